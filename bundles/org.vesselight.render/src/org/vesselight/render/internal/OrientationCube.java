package org.vesselight.render.internal;

import org.vesselight.render.Annotations;
import org.vesselight.render.Camera;
import org.vesselight.render.Pen;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Vec3;

/** A cube that turns with the patient, each face lettered with the side that it points to. */
public final class OrientationCube {
    private static final double HALF_EDGE = 17;
    private static final double INSET = 38;
    private static final double LEGIBLE_FACING = 0.3;
    private static final Rgb UNLIT = Rgb.of(0x1b222c);
    private static final Rgb LIT = Rgb.of(0x41546c);
    private static final Rgb EDGE = Rgb.of(0x93a7bf);

    private OrientationCube() {}

    /** In the bottom right corner. */
    public static void draw(Pen pen, Camera camera) {
        for (StandardView side : StandardView.values()) {
            double facing = side.forward().dot(camera.forward());
            if (facing > 1e-6) {
                drawFace(pen, camera, side, facing);
            }
        }
    }

    private static void drawFace(Pen pen, Camera camera, StandardView side, double facing) {
        Vec3 outward = side.forward().times(-1);
        double[] xy = new double[10];
        Vec3 diagonal = side.up().plus(side.forward().cross(side.up()));
        for (int corner = 0; corner < 5; corner++) {
            Vec3 at = place(pen, camera, outward.plus(diagonal.rotated(outward, corner * Math.PI / 2)));
            xy[2 * corner] = at.x();
            xy[2 * corner + 1] = at.y();
        }
        pen.fill(UNLIT.mixed(LIT, facing), 1, xy);
        pen.stroke(EDGE, 1, xy);
        if (facing > LEGIBLE_FACING) {
            Vec3 middle = place(pen, camera, outward);
            Rgb colour = EDGE.mixed(Rgb.WHITE, facing);
            pen.text(colour, Annotations.letter(outward), middle.x(), middle.y(), Pen.Anchor.CENTRE);
        }
    }

    private static Vec3 place(Pen pen, Camera camera, Vec3 onCube) {
        return new Vec3(
                pen.width() - INSET + 0.5 + HALF_EDGE * onCube.dot(camera.right()),
                pen.height() - INSET + 0.5 - HALF_EDGE * onCube.dot(camera.up()),
                0);
    }
}
