package org.vesselight.render.gl.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.LabelStyle;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.ColourMap;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Grid;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Small volumes, presets and scenes whose pictures can be worked out by hand. */
final class Specimens {
    static final Vec3 ORGAN = new Vec3(16, 4, -8);
    static final Preset RAMP = Preset.of("Ramp", TransferFunction.thesisRamp(new Breakpoints(450, 900)));
    static final Preset FOG = Preset.of("Fog", TransferFunction.thesisRamp(new Breakpoints(130, 900)))
            .withUnitDistanceMm(6);
    static final Preset WARM = RAMP.withFunction(RAMP.function().withColours(ColourMap.ANGIOGRAPHY.points(450, 1300)))
            .withLighting(Lighting.GLOSSY);

    /** A winding vessel, a thin branch and a dimmer organ in noisy tissue, on unequal voxels. */
    static final Volume ANGIOGRAM = angiogram();

    private Specimens() {}

    static Volume volume(Grid grid, ToDoubleFunction<Vec3> field) {
        char[] codes = new char[grid.voxelCount()];
        for (int at = 0; at < codes.length; at++) {
            codes[at] = (char) Math.round(field.applyAsDouble(position(grid, at)));
        }
        return Volume.ofCodes(grid, codes, ValueScale.IDENTITY);
    }

    /** From -20 to 20 mm on every axis. */
    static Volume cube(ToDoubleFunction<Vec3> field) {
        return volume(Grid.axial(41, 41, 41, new Vec3(1, 1, 1)), field);
    }

    /** 1 well inside a surface and 0 outside it, with a wall of 2 mm. */
    static double inside(double radiusMm, double distanceMm) {
        return Math.max(0, Math.min(1, 0.5 + (radiusMm - distanceMm) / 2));
    }

    static LabelLayer layer(Grid grid, ToIntFunction<Vec3> label, boolean hides, LabelStyle... styles) {
        byte[] labels = new byte[grid.voxelCount()];
        for (int at = 0; at < labels.length; at++) {
            labels[at] = (byte) label.applyAsInt(position(grid, at));
        }
        return new LabelLayer(labels, List.of(styles), hides, Optional.empty());
    }

    /** White, and equally opaque from a value on. */
    static Preset white(double from, double opacity) {
        return Preset.of(
                "White",
                new TransferFunction(
                        List.of(new OpacityPoint(from, 0), new OpacityPoint(from, opacity)),
                        List.of(new ColourPoint(0, Rgb.WHITE)),
                        List.of()));
    }

    /** A plain projection shows a value from 0 to 1020 as a quarter of it. */
    static Preset quarterGrey(RenderMode mode) {
        TransferFunction function =
                new TransferFunction(List.of(new OpacityPoint(0, 1)), ColourMap.GREY.points(0, 1020), List.of());
        return Preset.of("Grey", function).withMode(mode);
    }

    static Scene fromFront(Volume volume, Preset preset, double fieldMm) {
        return Scene.of(
                volume,
                preset,
                Camera.fitting(volume.grid(), StandardView.ANTERIOR).withFieldMm(fieldMm));
    }

    /** The angiogram from an oblique direction in every way that the renderers can draw it. */
    static Map<String, Scene> everyKind() {
        Grid grid = ANGIOGRAM.grid();
        Camera camera = Camera.fitting(grid, StandardView.ANTERIOR).orbited(new Vec3(0.4, 0.1, 1), 2.4);
        Scene warm = Scene.of(ANGIOGRAM, WARM, camera);
        LabelLayer organ = layer(
                grid,
                lps -> lps.distanceTo(ORGAN) < 10 ? 1 : 0,
                false,
                new LabelStyle(new Rgb(0.2, 0.5, 1), OptionalDouble.of(0.2)));
        LabelLayer vessel = layer(
                grid,
                lps -> fromVessel(lps) > 5.5 ? 0 : lps.z() > 0 ? 1 : 2,
                true,
                new LabelStyle(new Rgb(1, 1, 0), OptionalDouble.empty()),
                new LabelStyle(new Rgb(0, 1, 0.5), OptionalDouble.of(0.9)));
        Map<String, Scene> scenes = new LinkedHashMap<>();
        for (RenderMode mode : RenderMode.values()) {
            Scene scene = warm.withPreset(WARM.withMode(mode));
            scenes.put(mode.id(), scene);
            scenes.put(mode.id() + " in perspective", scene.withCamera(camera.withPerspective(true)));
            scenes.put(mode.id() + " with a region", scene.withLayers(List.of(organ)));
            scenes.put(mode.id() + " of labels alone", scene.withLayers(List.of(vessel, organ)));
        }
        scenes.put("fog", warm.withPreset(FOG));
        scenes.put("lit fog", warm.withPreset(FOG.withLighting(Lighting.GLOSSY)));
        scenes.put("unlit region", warm.withPreset(RAMP).withLayers(List.of(organ)));
        scenes.put("along the grid", fromFront(ANGIOGRAM, WARM, 96 * 0.9));
        scenes.put("eye inside", warm.withCamera(camera.withPerspective(true).withFieldMm(8)));
        scenes.put(
                "cut",
                warm.withClipping(Clipping.NONE
                        .withCrop(new Vec3(0.1, 0.2, 0.15), new Vec3(0.8, 0.7, 0.9))
                        .withPlane(Optional.of(new Clipping.Plane(ORGAN, new Vec3(0.3, 1, 0.2))))));
        List<OpacityPoint> band =
                List.of(new OpacityPoint(300, 0), new OpacityPoint(320, 0.6), new OpacityPoint(340, 0));
        scenes.put(
                "narrow band", warm.withPreset(WARM.withFunction(WARM.function().withOpacity(band))));
        List<OpacityPoint> edges = List.of(new OpacityPoint(60, 0), new OpacityPoint(200, 1));
        scenes.put(
                "gradient opacity",
                warm.withPreset(WARM.withFunction(new TransferFunction(
                        FOG.function().opacity(), WARM.function().colours(), edges))));
        return scenes;
    }

    private static Volume angiogram() {
        Random noise = new Random(5);
        return volume(Grid.axial(72, 50, 44, new Vec3(0.9, 0.9, 1.5)), lps -> {
            double branch = inside(1.5, Math.hypot(lps.y() + 0.3 * lps.x(), lps.z() - 15));
            double lumen = Math.max(inside(4.5, fromVessel(lps)), branch);
            double signal = 120 + Math.max(880 * lumen, 480 * inside(10, lps.distanceTo(ORGAN)));
            return Math.abs(signal + 25 * noise.nextGaussian());
        });
    }

    private static double fromVessel(Vec3 lps) {
        return Math.hypot(lps.x() + 10 - 6 * Math.sin(lps.z() / 12), lps.y() - 0.15 * lps.z());
    }

    private static Vec3 position(Grid grid, int index) {
        return grid.toPatient(index % grid.nx(), index / grid.nx() % grid.ny(), index / grid.nx() / grid.ny());
    }
}
