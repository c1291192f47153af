package org.vesselight.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vesselight.formats.internal.NiftiFields.Field;
import org.vesselight.volume.Vec3;

/** Places a NIfTI image by its sform, failing that by its qform, and failing that by its spacing alone. */
final class NiftiGeometry {
    private static final int METRES = 1;
    private static final int MICROMETRES = 3;

    /** In RAS and the file's units. */
    private record Affine(Vec3 origin, List<Vec3> steps) {
        boolean isUsable() {
            return Placement.spansVolume(origin, steps);
        }
    }

    private NiftiGeometry() {}

    static Placement place(NiftiFields fields, int[] size) {
        List<String> warnings = new ArrayList<>();
        Affine affine = choose(fields, size, warnings);
        double toMm = switch ((int) fields.number(Field.UNITS, 0) & 7) {
            case METRES -> 1000;
            case MICROMETRES -> 0.001;
            default -> 1;
        };
        List<Vec3> steps = affine.steps().stream()
                .map(step -> Placement.swapRas(step).times(toMm))
                .toList();
        return Placement.of(size, Placement.swapRas(affine.origin()).times(toMm), steps, warnings);
    }

    private static Affine choose(NiftiFields fields, int[] size, List<String> warnings) {
        List<String> spacingWarnings = new ArrayList<>();
        List<Vec3> scaled = IntStream.range(0, 3)
                .mapToObj(axis -> Placement.axis(axis)
                        .times(Math.abs(Placement.spacingOrOne(
                                fields.number(Field.PIXDIM, axis + 1), size[axis], spacingWarnings))))
                .toList();
        Affine qform = qform(fields, scaled);
        boolean hasQform = fields.number(Field.QFORM_CODE, 0) > 0 && qform.isUsable();
        if (fields.number(Field.SFORM_CODE, 0) > 0) {
            Affine sform = sform(fields, size);
            if (sform.isUsable()) {
                if (hasQform && Placement.handedness(sform.steps()) * Placement.handedness(qform.steps()) < 0) {
                    warnings.add("The file's sform and qform are mirror images of each other. The sform is used;"
                            + " check left and right.");
                }
                return sform;
            }
            warnings.add("The file's sform does not span a volume and is ignored.");
        }
        warnings.addAll(spacingWarnings);
        if (hasQform) {
            return qform;
        }
        warnings.add(Placement.NO_ORIENTATION);
        return new Affine(Vec3.ZERO, scaled);
    }

    private static Affine sform(NiftiFields fields, int[] size) {
        Vec3 stepI = fields.vector(Field.SFORM, 0, 4);
        Vec3 stepJ = fields.vector(Field.SFORM, 1, 4);
        Vec3 stepK = fields.vector(Field.SFORM, 2, 4);
        boolean flat = size[2] == 1 && stepK.length() == 0;
        return new Affine(
                fields.vector(Field.SFORM, 3, 4),
                List.of(stepI, stepJ, flat ? stepI.cross(stepJ).unit() : stepK));
    }

    private static Affine qform(NiftiFields fields, List<Vec3> scaled) {
        Vec3 axis = fields.vector(Field.QUATERNION, 0, 1);
        // Rounding to floats leaves a half turn's quaternion a little short or long.
        double realSquared = 1 - axis.dot(axis);
        double angle = 2 * Math.atan2(axis.length(), realSquared < 1e-7 ? 0 : Math.sqrt(realSquared));
        double sliceSign = fields.number(Field.PIXDIM, 0) < 0 ? -1 : 1;
        return new Affine(
                fields.vector(Field.QUATERNION, 3, 1),
                List.of(
                        scaled.get(0).rotated(axis, angle),
                        scaled.get(1).rotated(axis, angle),
                        scaled.get(2).times(sliceSign).rotated(axis, angle)));
    }
}
