package org.vesselight.vessels;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.vesselight.volume.Vec3;

/**
 * How stenoses are graded.
 *
 * @param leastPercent milder narrowings are not listed, whatever their reference
 * @param references diameters that the user gave for single stenoses; a later one counts over an earlier
 */
public record StenosisSettings(ReferenceRule rule, double leastPercent, List<Reference> references) {
    public static final int LOWEST_PERCENT = 10;
    public static final int HIGHEST_PERCENT = 95;
    public static final StenosisSettings DEFAULTS = new StenosisSettings(ReferenceRule.INTERPOLATED, 25, List.of());

    /** The reference diameter of the stenosis at a position. */
    public record Reference(Vec3 lps, double diameterMm) {
        public Reference {
            if (!(diameterMm > 0) || !Double.isFinite(diameterMm)) {
                throw new IllegalArgumentException("a reference diameter must be above 0 mm");
            }
        }

        /** Whether it lies in the narrowing, which moves a little when the other settings change. */
        public boolean appliesTo(Stenosis stenosis) {
            return lps.distanceTo(stenosis.throat().lps())
                    <= Math.max(stenosis.lengthMm() / 2, stenosis.throat().meanDiameterMm());
        }
    }

    public StenosisSettings {
        if (!(leastPercent >= LOWEST_PERCENT && leastPercent <= HIGHEST_PERCENT)) {
            throw new IllegalArgumentException(
                    "the least reduction must be from " + LOWEST_PERCENT + " to " + HIGHEST_PERCENT + " %");
        }
        references = List.copyOf(references);
    }

    public StenosisSettings withRule(ReferenceRule value) {
        return new StenosisSettings(value, leastPercent, references);
    }

    public StenosisSettings withLeastPercent(double value) {
        return new StenosisSettings(rule, value, references);
    }

    /** With one stenosis's reference set, or with an empty one back under the rule. */
    public StenosisSettings withReference(Stenosis stenosis, OptionalDouble diameterMm) {
        List<Reference> changed = new ArrayList<>(references);
        changed.removeIf(reference -> reference.appliesTo(stenosis));
        diameterMm.ifPresent(mm -> changed.add(new Reference(stenosis.throat().lps(), mm)));
        return new StenosisSettings(rule, leastPercent, changed);
    }
}
