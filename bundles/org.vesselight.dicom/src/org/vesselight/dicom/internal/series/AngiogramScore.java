package org.vesselight.dicom.internal.series;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.vesselight.dicom.internal.series.ImageKind.Role;

/** How likely a stack is to be the angiogram that the user came for. A plain 3D magnitude volume scores 0. */
final class AngiogramScore {
    private static final int THIN_STACK = 8;

    private record Hint(Pattern words, double score) {
        Hint(String words, double score) {
            this(Pattern.compile("(?<![a-z])(" + words + ")(?![a-z])"), score);
        }
    }

    private static final Hint ANGIOGRAPHY =
            new Hint("[a-z]*angio[a-z]*|(ce)?mra|cta|[a-z]?tof[a-z]?|twist|tricks|trak|inhance|trance|qiss|ce", 2);

    /** Matched against the description alone, since one protocol name covers all the steps of an examination. */
    private static final List<Hint> STEPS = List.of(
            new Hint("locali[sz]er|loc|scout|survey|pilot|topogram|calibration|bolus|carebolus|bolustrak|fluoro", -6),
            new Hint("mip|mips|pjn|col|projected|projection|vrt", -5),
            new Hint("pre|precontrast|mask|unenhanced|plain", -1.5),
            new Hint("post|art|arterial", 0.5),
            new Hint("venous|ven|late|delayed", -0.25),
            new Hint("mpr|reformat", -0.75));

    private AngiogramScore() {}

    static double of(Stack stack) {
        SeriesHeader series = stack.first().series();
        ImageKind kind = stack.first().kind();
        String description = series.description().toLowerCase(Locale.ROOT);
        String everything = (description + " " + series.names() + " " + kind.type()).toLowerCase(Locale.ROOT);
        double score =
                series.angioFlag() || ANGIOGRAPHY.words().matcher(everything).find() ? ANGIOGRAPHY.score() : 0;
        score += STEPS.stream()
                .filter(hint -> hint.words().matcher(description).find())
                .mapToDouble(Hint::score)
                .sum();
        score += series.contrast() ? 1 : 0;
        score += kind.role() == Role.SLICE ? 0 : -6;
        score += switch (kind.component()) {
            case MAGNITUDE, WATER -> 0;
            case FAT, PHASE, REAL, IMAGINARY -> -4;
        };
        return score + shape(stack);
    }

    private static double shape(Stack stack) {
        double size = stack.size() == 1 ? -8 : stack.size() < THIN_STACK ? -2 : 0;
        // The first phase of a dynamic series is taken before the contrast agent arrives.
        double phase = stack.origin().phase() == 1 ? -0.5 : 0;
        return size + phase + (stack.plane().assumed().isEmpty() ? 0 : -1);
    }
}
