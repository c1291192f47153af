package org.vesselight.ui.viewer.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.vesselight.render.Annotations;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.Pen;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/** The crop box and the clip plane as things to see and take hold of. */
record ClipHandles(Grid grid, Clipping clipping, Viewport viewport, boolean showsCrop) {
    private static final Rgb BOX = Rgb.of(0x58a6ff);
    private static final Rgb PLANE = Rgb.of(0x5fc77e);
    private static final double THINNEST_CROP = 0.02;
    private static final double ARROW_POINTS = 64;
    private static final double TILT_RING = 15;

    /** A direction that shows at less than this share of its length points too much at the viewer to drag along. */
    private static final double END_ON = 0.25;

    /** Gives the clipping after the pointer has moved, right and down, from where it took hold. */
    @FunctionalInterface
    interface Pull {
        Clipping by(double dx, double dy);
    }

    record Handle(Vec3 lps, Rgb colour, boolean ring, Pull pull) {}

    static boolean isCropped(Clipping clipping) {
        return !clipping.cropFrom().equals(Clipping.NONE.cropFrom())
                || !clipping.cropTo().equals(Clipping.NONE.cropTo());
    }

    List<Handle> handles() {
        List<Handle> handles = new ArrayList<>();
        for (int face = 0; showsCrop && face < 6; face++) {
            cropHandle(face / 2, face % 2 == 1).ifPresent(handles::add);
        }
        clipping.plane().ifPresent(plane -> handles.addAll(planeHandles(plane)));
        return handles;
    }

    /** A dot comes before the ring that may lie round it. */
    Optional<Handle> at(Point pointer) {
        return handles().stream()
                .filter(handle ->
                        viewport.distance(pointer, handle.lps()) <= (handle.ring() ? TILT_RING + 5 : Viewport.REACH))
                .min(Comparator.comparingDouble(
                        handle -> viewport.distance(pointer, handle.lps()) + (handle.ring() ? Viewport.REACH : 0)));
    }

    void paint(Pen pen, Optional<Point> pointer) {
        Camera camera = viewport.camera();
        if (showsCrop) {
            edges().forEach(edge -> Marks.paintLine(pen, camera, edge, BOX, 1.1));
        }
        clipping.plane().ifPresent(plane -> {
            Marks.paintLine(pen, camera, section(plane), PLANE, 1.1);
            Marks.paintLine(pen, camera, List.of(plane.point(), tip(plane)), PLANE, 1.6);
        });
        Optional<Handle> hot = pointer.flatMap(this::at);
        for (Handle handle : handles()) {
            boolean lit = hot.filter(other -> other.lps().equals(handle.lps())).isPresent();
            Rgb colour = lit ? Rgb.WHITE : handle.colour();
            Annotations.place(pen, camera, handle.lps()).ifPresent(at -> {
                if (handle.ring()) {
                    pen.edgedStroke(colour, 2, Pen.circle(at.x(), at.y(), TILT_RING));
                } else {
                    pen.fill(Rgb.BLACK, 1, Pen.circle(at.x(), at.y(), 6.5));
                    pen.fill(colour, 1, Pen.circle(at.x(), at.y(), 5));
                }
            });
        }
    }

    private Optional<Handle> cropHandle(int axis, boolean high) {
        Vec3 from = clipping.cropFrom();
        Vec3 to = clipping.cropTo();
        double start = (high ? to : from).get(axis);
        Vec3 middle = from.plus(to).times(0.5);
        Vec3 lps = inPatient(with(middle, axis, start));
        Vec3 whole = inPatient(with(middle, axis, 1)).minus(inPatient(with(middle, axis, 0)));
        if (isEndOn(whole)) {
            return Optional.empty();
        }
        return Optional.of(new Handle(lps, BOX, false, (dx, dy) -> {
            double share = start + mmAlong(lps, whole.unit(), dx, dy) / whole.length();
            return high
                    ? clipping.withCrop(
                            from, with(to, axis, Math.min(1, Math.max(from.get(axis) + THINNEST_CROP, share))))
                    : clipping.withCrop(
                            with(from, axis, Math.max(0, Math.min(to.get(axis) - THINNEST_CROP, share))), to);
        }));
    }

    private List<Handle> planeHandles(Clipping.Plane plane) {
        Vec3 point = plane.point();
        Vec3 normal = plane.normal().unit();
        Camera camera = viewport.camera();
        Pull slide = (dx, dy) -> {
            double mm = isEndOn(normal) ? dy * viewport.mmPerPoint() : mmAlong(point, normal, dx, dy);
            return clipping.withPlane(Optional.of(new Clipping.Plane(Positions.slid(grid, point, normal, mm), normal)));
        };
        Pull tilt = (dx, dy) -> {
            Vec3 pulled = normal.times(ARROW_POINTS)
                    .plus(camera.right().times(dx))
                    .minus(camera.up().times(dy));
            // The tip stays under the pointer, on its own side of a ball round the plane's point.
            double depth = pulled.dot(camera.forward());
            Vec3 flat = pulled.minus(camera.forward().times(depth));
            double rise = Math.sqrt(Math.max(0, ARROW_POINTS * ARROW_POINTS - flat.dot(flat)));
            Vec3 tilted = flat.plus(camera.forward().times(depth > 1e-6 ? rise : -rise))
                    .unit();
            return clipping.withPlane(Optional.of(new Clipping.Plane(point, tilted)));
        };
        return List.of(new Handle(point, PLANE, false, slide), new Handle(tip(plane), PLANE, true, tilt));
    }

    private Vec3 tip(Clipping.Plane plane) {
        return plane.point().plus(plane.normal().unit().times(ARROW_POINTS * viewport.mmPerPoint()));
    }

    private boolean isEndOn(Vec3 direction) {
        return direction.unit().cross(viewport.camera().forward()).length() < END_ON;
    }

    /** How far a position must go in a direction to keep up with the pointer. */
    private double mmAlong(Vec3 lps, Vec3 direction, double dx, double dy) {
        double probeMm = viewport.mmPerPoint();
        Vec3 shown = viewport.place(lps.plus(direction.times(probeMm))).minus(viewport.place(lps));
        return probeMm * shown.dot(new Vec3(dx, dy, 0)) / Math.max(1e-3, shown.dot(shown));
    }

    private List<List<Vec3>> edges() {
        List<List<Vec3>> edges = new ArrayList<>();
        for (int bits = 0; bits < 8; bits++) {
            for (int axis = 0; axis < 3; axis++) {
                if ((bits >> axis & 1) == 0) {
                    edges.add(List.of(corner(bits), corner(bits | 1 << axis)));
                }
            }
        }
        return edges;
    }

    /** The closed outline in which the plane cuts the box. */
    private List<Vec3> section(Clipping.Plane plane) {
        List<Vec3> cuts = new ArrayList<>();
        for (List<Vec3> edge : edges()) {
            double start = edge.get(0).minus(plane.point()).dot(plane.normal());
            double end = edge.get(1).minus(plane.point()).dot(plane.normal());
            if (start > 0 != end > 0) {
                cuts.add(edge.get(0).plus(edge.get(1).minus(edge.get(0)).times(start / (start - end))));
            }
        }
        if (!cuts.isEmpty()) {
            Vec3 middle = cuts.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / cuts.size());
            Vec3 across = cuts.get(0).minus(middle);
            Vec3 upward = plane.normal().unit().cross(across);
            cuts.sort(Comparator.comparingDouble(cut ->
                    Math.atan2(cut.minus(middle).dot(upward), cut.minus(middle).dot(across))));
            cuts.add(cuts.get(0));
        }
        return cuts;
    }

    private Vec3 corner(int bits) {
        Vec3 shares = clipping.cropFrom();
        for (int axis = 0; axis < 3; axis++) {
            shares = (bits >> axis & 1) == 0
                    ? shares
                    : with(shares, axis, clipping.cropTo().get(axis));
        }
        return inPatient(shares);
    }

    private Vec3 inPatient(Vec3 shares) {
        return grid.toPatient(shares.x() * (grid.nx() - 1), shares.y() * (grid.ny() - 1), shares.z() * (grid.nz() - 1));
    }

    private static Vec3 with(Vec3 vector, int axis, double value) {
        double[] parts = vector.toArray();
        parts[axis] = value;
        return new Vec3(parts[0], parts[1], parts[2]);
    }
}
