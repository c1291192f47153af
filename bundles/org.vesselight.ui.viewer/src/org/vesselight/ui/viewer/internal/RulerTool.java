package org.vesselight.ui.viewer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.vesselight.render.Ruler;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Outline;
import org.vesselight.workbench.PointerTool;

/** Makes one ruler, from a drag or from two clicks, and then puts itself away. */
final class RulerTool implements PointerTool {
    private static final String OWNER = "org.vesselight.ui.viewer";

    private final CaseModel model;
    private Optional<Vec3> firstClick = Optional.empty();
    private Optional<Ruler> growing = Optional.empty();

    RulerTool(CaseModel model) {
        this.model = model;
    }

    static Optional<RulerTool> inUse(CaseModel model) {
        return model.tool().get().filter(RulerTool.class::isInstance).map(RulerTool.class::cast);
    }

    /** Removes the ring at a first click. */
    static void clearMark(CaseModel model) {
        if (model.outlines().get().containsKey(OWNER)) {
            model.setOutlines(OWNER, List.of());
        }
    }

    /** Removes the shown ruler under the pointer, or else the newest shown one. */
    static void removeOne(CaseModel model, List<Ruler> shown, Viewport viewport, Optional<Point> pointer) {
        pointer.flatMap(at -> shown.stream()
                        .filter(ruler -> viewport.distance(at, ruler) < Viewport.REACH)
                        .findFirst())
                .or(() -> shown.stream().reduce((older, newer) -> newer))
                .ifPresent(gone -> model.rulers()
                        .update(all ->
                                all.stream().filter(ruler -> ruler != gone).toList()));
    }

    /** Takes hold of an end of a shown ruler, if the pointer is on one. */
    static Optional<Gesture> grabEnd(CaseModel model, List<Ruler> shown, Viewport viewport, Point pointer) {
        for (Ruler ruler : shown) {
            double toStart = viewport.distance(pointer, ruler.from());
            double toEnd = viewport.distance(pointer, ruler.to());
            if (Math.min(toStart, toEnd) < Viewport.REACH) {
                Vec3 fixed = toStart < toEnd ? ruler.to() : ruler.from();
                RulerTool editing = new RulerTool(model);
                editing.growing = Optional.of(ruler);
                return Optional.of(Gesture.dragging(
                        move -> editing.put(new Ruler(fixed, viewport.at(move.to(), fixed)))));
            }
        }
        return Optional.empty();
    }

    @Override
    public String hint() {
        return "Ruler: drag to measure across the picture, or click two points for their distance in 3D.";
    }

    @Override
    public void clicked(Vec3 lps) {
        if (firstClick.isEmpty()) {
            firstClick = Optional.of(lps);
            model.setOutlines(OWNER, List.of(new Outline(List.of(lps), Rgb.WHITE, "")));
        } else if (firstClick.get().distanceTo(lps) > 0) {
            put(new Ruler(firstClick.get(), lps));
            model.tool().set(Optional.empty());
        }
    }

    @Override
    public void dragged(Vec3 from, Vec3 to, Vec3 sliceNormal, boolean finished) {
        put(new Ruler(from, to));
        if (finished) {
            model.tool().set(Optional.empty());
        }
    }

    private void put(Ruler ruler) {
        if (ruler.lengthMm() > 0) {
            List<Ruler> rulers = new ArrayList<>(model.rulers().get());
            growing.ifPresent(rulers::remove);
            rulers.add(ruler);
            growing = Optional.of(ruler);
            model.rulers().set(List.copyOf(rulers));
        }
    }
}
