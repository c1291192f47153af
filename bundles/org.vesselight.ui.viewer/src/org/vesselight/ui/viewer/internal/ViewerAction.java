package org.vesselight.ui.viewer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.RenderMode;
import org.vesselight.volume.Grid;
import org.vesselight.workbench.CaseModel;

/** What the user can ask of the views. The tool bars, the menus and the keys all come from this one list. */
enum ViewerAction {
    ANTERIOR("From the Front", "anterior", 'a'),
    POSTERIOR("From Behind", "posterior", 'p'),
    LEFT("From the Patient's Left", "left", 'l'),
    RIGHT("From the Patient's Right", "right", 'r'),
    SUPERIOR("From Above", "superior", 's'),
    INFERIOR("From Below", "inferior", 'i'),
    RESET("Reset the Camera", "reset", SWT.HOME),
    SHADING("Shading", "shading", 'h'),
    PERSPECTIVE("Perspective", "perspective", 'v'),
    CROP("Crop Box Handles", "crop", 'c'),
    CLIP("Clip Plane", "clip", 'x'),
    FLIP("Flip the Clip Plane", "flip", 'f'),
    UNCLIP("Remove Crop and Clip", "unclip", 'u'),
    RULER("Ruler", "ruler", 'm'),
    ERASE("Remove All Rulers", "erase", 0),
    OVERLAY("Tint Slices by the Transfer Function", "overlay", 'o'),
    PICTURE("Export Picture…", "picture", 0),
    ORBIT("Export Orbit…", "orbit", 0);

    private final String label;
    private final String icon;
    private final int keyCode;

    ViewerAction(String label, String icon, int keyCode) {
        this.label = label;
        this.icon = icon;
        this.keyCode = keyCode;
    }

    /** Runs the action of a key that was pressed with no modifier, if there is one. */
    static void runKey(ViewerState state, Event key) {
        for (ViewerAction action : values()) {
            if (key.keyCode != 0
                    && action.keyCode == key.keyCode
                    && (key.stateMask & SWT.MODIFIER_MASK) == 0
                    && action.isEnabled(state)) {
                action.run(state);
            }
        }
    }

    String label() {
        return label;
    }

    String icon() {
        return icon;
    }

    String toolTip() {
        String key = keyCode == SWT.HOME ? "Home" : Character.toString(Character.toUpperCase(keyCode));
        return keyCode == 0 ? label : label + " (" + key + ")";
    }

    /** Empty unless the action is a switch. */
    Optional<Boolean> isOn(ViewerState state) {
        CaseModel model = state.model();
        return switch (this) {
            case SHADING -> Optional.of(model.preset().get().lighting().shaded());
            case PERSPECTIVE -> Optional.of(model.camera().get().perspective());
            case CROP -> Optional.of(state.cropHandles().get());
            case CLIP -> Optional.of(model.clipping().get().plane().isPresent());
            case RULER -> Optional.of(RulerTool.inUse(model).isPresent());
            case OVERLAY -> Optional.of(state.functionOverlay().get());
            default -> Optional.empty();
        };
    }

    boolean isEnabled(ViewerState state) {
        CaseModel model = state.model();
        Clipping clipping = model.clipping().get();
        return model.volume().isPresent()
                && switch (this) {
                    case SHADING ->
                        List.of(RenderMode.COMPOSITE, RenderMode.ISOSURFACE)
                                .contains(model.preset().get().mode());
                    case FLIP -> clipping.plane().isPresent();
                    case UNCLIP -> clipping.plane().isPresent() || ClipHandles.isCropped(clipping);
                    case ERASE -> !model.rulers().get().isEmpty();
                    default -> true;
                };
    }

    void run(ViewerState state) {
        CaseModel model = state.model();
        Camera camera = model.camera().get();
        boolean on = !isOn(state).orElse(false);
        switch (this) {
            case RESET ->
                model.volume()
                        .ifPresent(volume -> model.camera()
                                .set(camera.lookingFrom(StandardView.firstFor(volume.grid()))
                                        .fitted(volume.grid())));
            case SHADING ->
                model.preset()
                        .update(preset -> preset.withLighting(preset.lighting().withShaded(on)));
            case PERSPECTIVE -> model.camera().set(camera.withPerspective(on));
            case CROP -> state.cropHandles().set(on);
            case CLIP ->
                model.clipping()
                        .update(clipping -> clipping.withPlane(
                                on
                                        ? Optional.of(new Clipping.Plane(
                                                camera.target(),
                                                camera.forward().times(-1)))
                                        : Optional.empty()));
            case FLIP ->
                state.changePlane(plane ->
                        new Clipping.Plane(plane.point(), plane.normal().times(-1)));
            case UNCLIP -> model.clipping().update(clipping -> Clipping.NONE.withSlabMm(clipping.slabMm()));
            case RULER -> model.tool().set(on ? Optional.of(new RulerTool(model)) : Optional.empty());
            case ERASE -> model.rulers().set(List.of());
            case OVERLAY -> state.functionOverlay().set(on);
            case PICTURE, ORBIT -> ExportDialog.ask(state, this == ORBIT);
            default ->
                model.volume()
                        .ifPresent(volume ->
                                model.camera().set(turned(camera, StandardView.valueOf(name()), volume.grid())));
        }
    }

    /** Keeps the user's zoom and pan; a camera that has neither goes on showing the whole volume. */
    private static Camera turned(Camera camera, StandardView view, Grid grid) {
        boolean untouched = Arrays.stream(StandardView.values())
                .map(any -> Camera.fitting(grid, any))
                .anyMatch(whole -> whole.target().equals(camera.target()) && whole.fieldMm() == camera.fieldMm());
        return untouched ? camera.lookingFrom(view).fitted(grid) : camera.lookingFrom(view);
    }
}
