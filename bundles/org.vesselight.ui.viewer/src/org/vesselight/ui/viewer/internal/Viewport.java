package org.vesselight.ui.viewer.internal;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.vesselight.render.Camera;
import org.vesselight.render.CameraMoves;
import org.vesselight.render.Ruler;
import org.vesselight.volume.Vec3;

/** A camera in a picture of a given size: where the pointer is in the patient, and the reverse. */
record Viewport(Camera camera, int width, int height) {
    /** How near to a handle, in points, the pointer takes hold of it. */
    static final double REACH = 8;

    static Viewport of(Camera camera, Control control) {
        Point size = control.getSize();
        return new Viewport(camera, Math.max(1, size.x), Math.max(1, size.y));
    }

    /** The position under the pointer, in the plane through the camera's target. */
    Vec3 at(Point pointer) {
        return camera.unproject(pointer.x + 0.5, pointer.y + 0.5, width, height);
    }

    /** The position under the pointer that is as deep as another. */
    Vec3 at(Point pointer, Vec3 asDeepAs) {
        Vec3 onTarget = at(pointer);
        Vec3 ray = camera.rayThrough(onTarget);
        return onTarget.plus(ray.times(asDeepAs.minus(onTarget).dot(camera.forward()) / ray.dot(camera.forward())));
    }

    /** The place in the picture, with z at 0. */
    Vec3 place(Vec3 lps) {
        Vec3 projected = camera.project(lps, width, height);
        return new Vec3(projected.x(), projected.y(), 0);
    }

    double distance(Point pointer, Vec3 lps) {
        return place(lps).distanceTo(new Vec3(pointer.x, pointer.y, 0));
    }

    double distance(Point pointer, Ruler ruler) {
        Vec3 from = place(ruler.from());
        Vec3 along = place(ruler.to()).minus(from);
        Vec3 offset = new Vec3(pointer.x, pointer.y, 0).minus(from);
        return offset.distanceTo(along.unit().times(Math.max(0, Math.min(along.length(), offset.dot(along.unit())))));
    }

    double mmPerPoint() {
        return camera.mmPerPixel(width, height);
    }

    CameraMoves moves() {
        return new CameraMoves(camera, width, height);
    }
}
