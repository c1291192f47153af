package org.vesselight.workbench;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.swt.widgets.Widget;
import org.osgi.service.component.annotations.Component;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.GreyWindow;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.Ruler;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Grid;
import org.vesselight.volume.LoadedVolume;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** The service that holds everything the views share. They meet here and nowhere else. */
@Component(service = CaseModel.class)
public final class CaseModel {
    private static final Preset NO_PRESET = Preset.of("None", TransferFunction.thesisRamp(new Breakpoints(0, 1)));

    private final Property<Optional<FolderListing>> listing = new Property<>(Optional.empty());
    private final Property<Optional<LoadedVolume>> openVolume = new Property<>(Optional.empty());
    private final Property<Optional<Path>> caseFile = new Property<>(Optional.empty());
    private final Property<Optional<Estimate>> estimate = new Property<>(Optional.empty());
    private final Property<Settings> methodSettings = new Property<>(Settings.DEFAULTS);
    private final Property<Preset> preset = new Property<>(NO_PRESET);
    private final Property<Camera> camera =
            new Property<>(new Camera(Vec3.ZERO, Vec3.POSTERIOR, Vec3.SUPERIOR, 1, false));
    private final Property<Clipping> clipping = new Property<>(Clipping.NONE);
    private final Property<Vec3> crosshair = new Property<>(Vec3.ZERO);
    private final Property<Optional<GreyWindow>> greyWindow = new Property<>(Optional.empty());
    private final Property<List<Ruler>> rulers = new Property<>(List.of());
    private final Property<String> notes = new Property<>("");
    private final Property<Map<String, LabelLayer>> layers = new Property<>(Map.of());
    private final Property<Map<String, List<Outline>>> outlines = new Property<>(Map.of());
    private final Property<Optional<PointerTool>> tool = new Property<>(Optional.empty());

    /** The folder that is being browsed, which need not hold the open volume. */
    public Property<Optional<FolderListing>> listing() {
        return listing;
    }

    /** Changed through {@link #open}. */
    public Property<Optional<LoadedVolume>> openVolume() {
        return openVolume;
    }

    /** The file that the open case was last saved to or opened from. */
    public Property<Optional<Path>> caseFile() {
        return caseFile;
    }

    /** The last estimate of the open volume. Its preset is what Reset returns to. */
    public Property<Optional<Estimate>> estimate() {
        return estimate;
    }

    /** The settings that {@link #estimate()} was made with. */
    public Property<Settings> methodSettings() {
        return methodSettings;
    }

    public Property<Preset> preset() {
        return preset;
    }

    public Property<Camera> camera() {
        return camera;
    }

    public Property<Clipping> clipping() {
        return clipping;
    }

    /** The patient position where the slices cross. */
    public Property<Vec3> crosshair() {
        return crosshair;
    }

    /** Empty while the slices choose their own. */
    public Property<Optional<GreyWindow>> greyWindow() {
        return greyWindow;
    }

    public Property<List<Ruler>> rulers() {
        return rulers;
    }

    public Property<String> notes() {
        return notes;
    }

    /** By the id of the bundle that set each, and drawn in the order of those ids. */
    public Property<Map<String, LabelLayer>> layers() {
        return layers;
    }

    /** By the id of the bundle that set them. */
    public Property<Map<String, List<Outline>>> outlines() {
        return outlines;
    }

    /** What takes the left button in the slice and 3D views instead of its usual job. Escape clears it. */
    public Property<Optional<PointerTool>> tool() {
        return tool;
    }

    public Optional<Volume> volume() {
        return openVolume.get().map(LoadedVolume::volume);
    }

    /** What the 3D view shows. */
    public Optional<Scene> scene() {
        return volume().map(volume -> new Scene(
                volume,
                preset.get(),
                camera.get(),
                clipping.get(),
                List.copyOf(layers.get().values())));
    }

    /** Calls the listener whenever {@link #scene()} changes, until the owner is disposed. */
    public void onSceneChange(Widget owner, Runnable listener) {
        List.<Property<?>>of(openVolume, preset, camera, clipping, layers)
                .forEach(property -> property.onChange(owner, listener));
    }

    /** Sets one owner's layer, or with an empty one removes it. */
    public void setLayer(String owner, Optional<LabelLayer> layer) {
        Map<String, LabelLayer> changed = new TreeMap<>(layers.get());
        layer.ifPresentOrElse(present -> changed.put(owner, present), () -> changed.remove(owner));
        layers.set(Collections.unmodifiableMap(changed));
    }

    public void setOutlines(String owner, List<Outline> lines) {
        Map<String, List<Outline>> changed = new TreeMap<>(outlines.get());
        changed.put(owner, List.copyOf(lines));
        outlines.set(Collections.unmodifiableMap(changed));
    }

    /** Takes up an estimate of the open volume with its preset. The mode that the user chose stays. */
    public void apply(Estimate made, Settings settings) {
        change(
                methodSettings.stage(settings),
                estimate.stage(Optional.of(made)),
                preset.stage(made.preset().withMode(preset.get().mode())));
    }

    /** Replaces the case. Every property has its new value before the first listener runs. */
    public void open(LoadedVolume loaded, Estimate made, Settings settings) {
        Grid grid = loaded.volume().grid();
        replace(
                Optional.of(loaded),
                methodSettings.stage(settings),
                estimate.stage(Optional.of(made)),
                preset.stage(made.preset()),
                camera.stage(Camera.fitting(grid, StandardView.firstFor(grid))),
                crosshair.stage(grid.centre()));
    }

    public void close() {
        replace(Optional.empty(), estimate.stage(Optional.empty()), preset.stage(NO_PRESET));
    }

    private void replace(Optional<LoadedVolume> loaded, Runnable... staged) {
        change(
                caseFile.stage(Optional.empty()),
                tool.stage(Optional.empty()),
                layers.stage(Map.of()),
                outlines.stage(Map.of()),
                clipping.stage(Clipping.NONE),
                greyWindow.stage(Optional.empty()),
                rulers.stage(List.of()),
                notes.stage(""),
                openVolume.stage(loaded));
        change(staged);
    }

    private static void change(Runnable... staged) {
        for (Runnable telling : staged) {
            telling.run();
        }
    }
}
