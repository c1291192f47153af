package org.vesselight.phantom.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vesselight.phantom.Stenosis;
import org.vesselight.phantom.Vessel;
import org.vesselight.volume.Vec3;

/** The abdominal aorta and its branches, in LPS millimetres. Every number after a position is a diameter. */
final class Arteries {
    private static final Vec3 STENOSIS_NEAR = new Vec3(27, -7, 69);
    private static final double STENOSIS_LENGTH_MM = 15;

    private final double calibre;
    private final List<Vessel> vessels = new ArrayList<>();
    private final List<Stenosis> stenoses;

    /** The calibre scales every diameter. */
    Arteries(double calibre, double stenosisPercent) {
        this.calibre = calibre;
        Vessel aorta = add(new Course("aorta")
                .to(17, 22, 240, 17.4)
                .to(14, 12, 190, 17)
                .to(7, -3, 135, 16.4)
                .to(3, -11, 85, 15.6)
                .to(5, -15, 50, 14)
                .to(9, -19, 12, 13)
                .to(6, -19, -18, 12.3)
                .to(3, -18, -32, 11.2));
        addCoeliac(aorta);
        addMesenteric(aorta);
        addLumbar(aorta);
        addLeftIliac(aorta);
        addRightIliac(aorta);
        Vessel right = add(branch("right renal", aorta, 3, -12, 74, 6.4)
                .to(-10, -15, 73, 6)
                .to(-24, -10, 66, 5.8)
                .to(-36, -1, 56, 5.6)
                .to(Kidney.RIGHT.toPatient(-29, 0, 0), 5.3));
        addSegmental(right, Kidney.RIGHT);
        Vessel left = branch("left renal", aorta, 4, -13, 67, 6.6)
                .to(16, -11, 68, 6.4)
                .to(STENOSIS_NEAR, 6.3)
                .to(39, 2, 65, 6.2)
                .to(Kidney.LEFT.toPatient(-27, 0, 1), 5.8)
                .lay(calibre);
        Narrowing narrowing = new Narrowing(STENOSIS_NEAR, stenosisPercent, STENOSIS_LENGTH_MM, Optional.empty());
        vessels.add(narrowing.applyTo(left));
        stenoses = narrowing.truthIn(left);
        addSegmental(left, Kidney.LEFT);
    }

    List<Vessel> vessels() {
        return vessels;
    }

    List<Stenosis> stenoses() {
        return stenoses;
    }

    private void addCoeliac(Vessel aorta) {
        Vessel trunk =
                add(branch("coeliac", aorta, 5, -7, 114, 7).to(5, -21, 113, 6.6).to(4, -32, 111, 6.2));
        add(onFrom("splenic", trunk, 5.2)
                .to(15, -36, 117, 5)
                .to(28, -28, 128, 4.8)
                .to(41, -22, 121, 4.6)
                .to(53, -12, 129, 4.4)
                .to(61, -3, 143, 4.2)
                .to(74, 6, 138, 3.9)
                .to(86, 16, 147, 3.4)
                .to(102, 24, 156, 1.6));
        Vessel hepatic = add(onFrom("hepatic", trunk, 4.8)
                .to(-10, -38, 108, 4.6)
                .to(-26, -39, 110, 4.3)
                .to(-38, -35, 122, 3.8)
                .to(-50, -26, 133, 3.2)
                .to(-69, -18, 139, 2.4)
                .to(-92, -8, 154, 1.2));
        add(branch("left hepatic", hepatic, -38, -35, 122, 2.6)
                .to(-36, -42, 138, 2.2)
                .to(-24, -49, 158, 1.1));
        add(branch("gastroduodenal", hepatic, -24, -39, 109, 2.8)
                .to(-29, -43, 94, 2.4)
                .to(-28, -46, 76, 1.9)
                .to(-36, -48, 58, 1.1));
        add(branch("left gastric", trunk, 5, -25, 112, 2.8)
                .to(9, -29, 130, 2.4)
                .to(22, -31, 150, 1.8)
                .to(38, -36, 156, 1.1));
    }

    private void addMesenteric(Vessel aorta) {
        Vessel superior = add(branch("superior mesenteric", aorta, 3, -10, 94, 7)
                .to(2, -27, 91, 6.6)
                .to(-1, -40, 76, 6.2)
                .to(-6, -46, 50, 5.4)
                .to(-14, -48, 20, 4.4)
                .to(-24, -48, -8, 3.3)
                .to(-40, -46, -38, 2.2)
                .to(-52, -44, -62, 1.2));
        add(branch("first jejunal", superior, -4, -45, 58, 3)
                .to(14, -48, 52, 2.7)
                .to(27, -48, 38, 2.3)
                .to(41, -47, 38, 1.8)
                .to(58, -49, 24, 1.1));
        add(branch("second jejunal", superior, -9, -47, 38, 2.9)
                .to(8, -50, 25, 2.6)
                .to(21, -50, 7, 2.2)
                .to(38, -49, 3, 1.7)
                .to(54, -47, -14, 1.1));
        add(branch("ileal", superior, -17, -48, 10, 2.6)
                .to(-11, -51, -10, 2.2)
                .to(-6, -50, -38, 1.7)
                .to(4, -48, -62, 1.1));
        add(branch("ileocolic", superior, -11, -47, 30, 2.9)
                .to(-28, -46, 20, 2.5)
                .to(-41, -44, 0, 2.1)
                .to(-60, -42, -11, 1.6)
                .to(-72, -40, -32, 1.1));
        add(branch("inferior mesenteric", aorta, 9, -19, 6, 3.4)
                .to(17, -29, -2, 3.1)
                .to(25, -31, -24, 2.7)
                .to(27, -29, -50, 2.1)
                .to(16, -16, -92, 1.1));
    }

    private void addLumbar(Vessel aorta) {
        for (int level = 0; level < 2; level++) {
            double z = 28 - 35 * level;
            for (int side : new int[] {1, -1}) {
                add(branch((side > 0 ? "left" : "right") + " lumbar " + (level + 3), aorta, 7, -17, z, 2)
                        .to(4 + 12 * side, -5, z + 2, 1.8)
                        .to(22 * side, 10, z + 1, 1.5)
                        .to(27 * side, 32, z - 4, 1));
            }
        }
    }

    private void addLeftIliac(Vessel aorta) {
        Vessel iliac = add(onFrom("left iliac", aorta, 10.2)
                .to(13, -15, -52, 8.3)
                .to(29, -6, -80, 7.8)
                .to(41, -3, -106, 6.7)
                .to(55, -14, -140, 6.3)
                .to(66, -31, -178, 6.1)
                .to(71, -35, -210, 5.9)
                .to(72, -32, -240, 5.6));
        Vessel internal = add(branch("left internal iliac", iliac, 31, -5, -85, 5.4)
                .to(31, 9, -104, 4.9)
                .to(35, 23, -126, 4.1)
                .to(40, 27, -152, 2.7)
                .to(36, 24, -184, 1.2));
        add(branch("left gluteal", internal, 34, 21, -122, 3.2)
                .to(49, 34, -128, 2.6)
                .to(72, 44, -122, 1.2));
        add(branch("left deep femoral", iliac, 69, -34, -196, 4.4)
                .to(80, -25, -216, 4.1)
                .to(86, -16, -240, 3.8));
    }

    private void addRightIliac(Vessel aorta) {
        Vessel iliac = add(onFrom("right iliac", aorta, 10.2)
                .to(-9, -18, -51, 8.4)
                .to(-27, -11, -76, 7.9)
                .to(-37, -4, -104, 6.8)
                .to(-54, -13, -136, 6.3)
                .to(-63, -30, -176, 6.1)
                .to(-69, -35, -209, 5.9)
                .to(-71, -32, -240, 5.6));
        Vessel internal = add(branch("right internal iliac", iliac, -31, -8, -86, 5.4)
                .to(-28, 7, -106, 4.9)
                .to(-32, 22, -129, 4.1)
                .to(-39, 27, -155, 2.7)
                .to(-33, 23, -186, 1.2));
        add(branch("right gluteal", internal, -31, 20, -125, 3.2)
                .to(-47, 33, -130, 2.6)
                .to(-70, 44, -126, 1.2));
        add(branch("right deep femoral", iliac, -67, -34, -195, 4.4)
                .to(-78, -25, -215, 4.1)
                .to(-85, -16, -240, 3.8));
    }

    private void addSegmental(Vessel renal, Kidney kidney) {
        String name = kidney.side() + " renal, ";
        Vessel upper = add(onFrom(name + "upper", renal, 3.9)
                .to(kidney.toPatient(-18, -2, 9), 3.4)
                .to(kidney.toPatient(-10, -2, 20), 2.6)
                .to(kidney.toPatient(-6, -1, 38), 1.2));
        Vessel lower = add(onFrom(name + "lower", renal, 3.9)
                .to(kidney.toPatient(-18, -3, -8), 3.4)
                .to(kidney.toPatient(-10, -2, -20), 2.6)
                .to(kidney.toPatient(-6, 0, -38), 1.2));
        add(onFrom(name + "posterior", renal, 3.2)
                .to(kidney.toPatient(-15, 4, 1), 2.8)
                .to(kidney.toPatient(-2, 5, -1), 2.1)
                .to(kidney.toPatient(15, 3, -2), 1.1));
        for (int sign : new int[] {1, -1}) {
            Vec3 fork = (sign > 0 ? upper : lower)
                    .nearest(kidney.toPatient(-17, -2, 10 * sign))
                    .lps();
            add(new Course(name + (sign > 0 ? "upper" : "lower") + " anterior")
                    .to(fork, 2.6)
                    .to(kidney.toPatient(-4, -4, 12 * sign), 2.1)
                    .to(kidney.toPatient(12, -4, 20 * sign), 1.1));
        }
    }

    /** Starts at the parent's point nearest to a position. */
    private static Course branch(String name, Vessel parent, double x, double y, double z, double diameterMm) {
        return new Course(name).to(parent.nearest(new Vec3(x, y, z)).lps(), diameterMm);
    }

    /** Starts at the parent's end. */
    private static Course onFrom(String name, Vessel parent, double diameterMm) {
        return new Course(name)
                .to(parent.points().get(parent.points().size() - 1).lps(), diameterMm);
    }

    private Vessel add(Course course) {
        Vessel vessel = course.lay(calibre);
        vessels.add(vessel);
        return vessel;
    }
}
