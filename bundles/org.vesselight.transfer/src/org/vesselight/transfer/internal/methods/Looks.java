package org.vesselight.transfer.internal.methods;

import java.util.List;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.ColourMap;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.Landmarks;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Grid;

/** The presets that the methods place on a scan. */
final class Looks {
    /** The thesis names no distance for its opacities. At 1 mm the tissue hides the aorta; 4 to 8 mm shows it. */
    private static final double THESIS_UNIT_MM = 6;

    /** Keeps a scan of a small animal, or one whose header is in centimetres, from fading away. */
    private static final double THESIS_UNIT_VOXELS = 8;

    /** A wall lies half-way from background to lumen. A grazing ray turns opaque a little way up the ramp. */
    static final double WALL_START = 0.38;

    private static final double WALL_RAMP = 0.35;
    private static final double WALL_OPACITY = 0.9;

    private Looks() {}

    /** The edge of a cube as large as a voxel. */
    static double voxelMm(Grid grid) {
        return Math.cbrt(grid.voxelVolumeMm3());
    }

    static double thesisUnitMm(Grid grid) {
        return Math.min(THESIS_UNIT_MM, THESIS_UNIT_VOXELS * voxelMm(grid));
    }

    /** The ML-VRT thesis, section 3.3.2. */
    static Preset thesisRamp(String name, Breakpoints breakpoints, Grid grid) {
        return Preset.of(name, TransferFunction.thesisRamp(breakpoints)).withUnitDistanceMm(thesisUnitMm(grid));
    }

    /** The ML-VRT thesis, figure 21: opacity and grey both rise from 0 to 1. */
    static Preset diagonal(String name, Breakpoints range, Grid grid) {
        TransferFunction function = new TransferFunction(
                List.of(new OpacityPoint(range.low(), 0), new OpacityPoint(range.high(), 1)),
                List.of(new ColourPoint(range.low(), Rgb.BLACK), new ColourPoint(range.high(), Rgb.WHITE)),
                List.of());
        return Preset.of(name, function).withUnitDistanceMm(thesisUnitMm(grid));
    }

    /** The stretch from background to lumen over which a wall turns opaque, starting at a share of that way. */
    static Breakpoints wallRamp(Landmarks landmarks, double startShare) {
        double contrast = landmarks.lumen() - landmarks.background();
        return new Breakpoints(
                landmarks.background() + startShare * contrast,
                landmarks.background() + (startShare + WALL_RAMP) * contrast);
    }

    /**
     * Glossy, warm and nearly opaque within a voxel of the wall. Rays end before they reach the full lumen value, so the
     * colours are spent on the ramp: dim organs stay dark red, vessels turn warm, and calcium and bone ivory.
     */
    static Preset angiogram(String name, Breakpoints ramp, Grid grid) {
        // The map's upper half is stretched, to keep ivory for what is brighter than blood.
        List<ColourPoint> colours = ColourMap.ANGIOGRAPHY.points(0, 2).stream()
                .map(point -> new ColourPoint(
                        ramp.low()
                                + (ramp.high() - ramp.low()) * Math.max(point.value(), point.value() * point.value()),
                        point.colour()))
                .toList();
        TransferFunction function = new TransferFunction(
                List.of(new OpacityPoint(ramp.low(), 0), new OpacityPoint(ramp.high(), WALL_OPACITY)),
                colours,
                List.of());
        return Preset.of(name, function).withLighting(Lighting.GLOSSY).withUnitDistanceMm(voxelMm(grid));
    }
}
