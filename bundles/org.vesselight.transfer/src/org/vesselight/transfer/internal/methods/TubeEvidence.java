package org.vesselight.transfer.internal.methods;

import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.internal.tubes.SignalScale;
import org.vesselight.transfer.internal.tubes.VesselSurvey;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/**
 * Weighs a {@link VesselSurvey}. It decides the automatic method's verdict, and gives the methods that see only
 * histograms a second opinion, which changes their verdicts and never their numbers.
 */
final class TubeEvidence {
    private static final double CLEAR_CONTRAST_TO_NOISE = 4;

    /** Against the spread of the surroundings, since noise that runs in streaks is smooth along a tube. */
    private static final double CLEAR_CONTRAST_TO_SPREAD = 2.5;

    /** Less than this could be a chance streak of fat, unless little else in the scan is as bright. */
    private static final double LEAST_DIAMETERS = 10;

    /** In volumes of the traced tubes. Heart and lungs reach a few; a streak of fat in a plain scan has dozens. */
    private static final double MOST_AS_BRIGHT = 20;

    /** In volumes of the traced tubes. Walls and untraced branches make a true class of vessels up to three. */
    private static final double LARGEST_CLASS = 4;

    /** Wider than a healthy aorta. */
    private static final double WIDEST_MM = 40;

    /** With fewer lines of sight clear than this, the vessels cannot be seen. */
    private static final double HIDDEN_SHARE = 0.25;

    /** As a share of the way from surroundings to lumen: the middle of the highest ramp that would still show them. */
    private static final double HIGHEST_WALL = 0.8;

    private static final double MOST_BONE = 0.1;

    /** As a share of the lumen's contrast. Kidneys differ from the lumen by more. */
    private static final double MOST_DISAGREEMENT = 0.2;

    private static final String NO_TUBES =
            "Nothing in the scan has the shape of a bright vessel, so this value may belong to other tissue.";

    private TubeEvidence() {}

    static double shareOfScan(VesselSurvey survey, Volume volume) {
        return survey.volumeMm3()
                / volume.grid().voxelVolumeMm3()
                / volume.grid().voxelCount();
    }

    /** Adds what speaks against taking the tubes for clearly visible arteries. */
    static void addDoubts(VesselSurvey survey, Volume volume, Findings findings) {
        Levels levels = new Levels(volume);
        double tubes = shareOfScan(survey, volume);
        Tissue lumen = survey.lumen();
        double asBright = levels.shareAbove(lumen.mean());
        if (SignalScale.of(volume).hounsfield()) {
            // The lumen's own spread is no yardstick here: it is wide when some of the tubes are ribs.
            if (levels.shareAbove(lumen.mean() + Math.max(survey.contrast() / 2, 4 * survey.noise()))
                    > MOST_BONE * tubes) {
                findings.doubt(
                        "Bone competes with the vessels: bone, calcium or metal is as bright as the tubes found ("
                                + Math.round(lumen.mean())
                                + " HU) and may be among them. No ramp can hide it; crop it away.");
            }
        } else if (levels.shareAbove(lumen.mean() + Math.max(survey.contrast() / 2, 3 * lumen.sd())) > tubes
                || asBright > MOST_AS_BRIGHT * tubes) {
            findings.doubt(
                    "Far more of the scan is as bright as its tubes than lies inside them, so they may not be arteries.");
        }
        if (survey.lengthMm() < LEAST_DIAMETERS * survey.diameterMm() && asBright > 2 * tubes) {
            findings.doubt("Only a short stretch looks like a vessel, so the lumen value rests on little.");
        }
        if (survey.diameterMm() > WIDEST_MM) {
            findings.doubt("The tubes found are " + Findings.millimetres(survey.diameterMm())
                    + " wide, so they may be limbs and not vessels.");
        }
        if (survey.sightLines().shareClearAt(survey.surround().mean() + HIGHEST_WALL * survey.contrast())
                < HIDDEN_SHARE) {
            findings.doubt(
                    "Tissue as bright as the vessels hides them from most directions. Crop it away, or subtract a pre-contrast series.");
        }
        if (survey.contrast()
                < Math.max(
                        CLEAR_CONTRAST_TO_NOISE * survey.noise(),
                        CLEAR_CONTRAST_TO_SPREAD * survey.surround().sd())) {
            findings.doubt("The vessels stand barely clear of the noise, so their walls are uncertain.");
        }
    }

    /** Doubts a lumen value unless the scan's tubes bear it out. */
    static void confirm(double lumen, Volume volume, Findings findings, Progress progress) {
        if (VesselSurvey.of(volume, progress).isEmpty()) {
            findings.doubt(NO_TUBES);
        }
        compare(new Tissue(lumen, 0), volume, findings, progress);
    }

    /** As {@link #confirm}, for a model of the histogram, which bright voxels that lie scattered can satisfy too. */
    static void confirmClass(Tissue vessel, double border, Volume volume, Findings findings, Progress progress) {
        if (VesselSurvey.of(volume, progress).isEmpty()) {
            if (liesTogether(volume, border)) {
                findings.doubt(NO_TUBES);
            } else {
                findings.note("The bright voxels lie scattered, so only the histogram speaks for this fit.");
            }
        }
        compare(vessel, volume, findings, progress);
    }

    private static boolean liesTogether(Volume volume, double border) {
        char[] codes = volume.codes();
        double lowest = volume.scale().toCode(border);
        long bright = 0;
        long paired = 0;
        for (int at = 1; at < codes.length; at++) {
            if (codes[at] > lowest) {
                bright++;
                paired += codes[at - 1] > lowest ? 1 : 0;
            }
        }
        return 2 * paired > bright;
    }

    /** Doubts a class of vessels if the scan has tubes and they hold something else. A broad class may lie further off. */
    private static void compare(Tissue vessel, Volume volume, Findings findings, Progress progress) {
        VesselSurvey.of(volume, progress).ifPresent(survey -> {
            double least = MOST_DISAGREEMENT * survey.contrast();
            double allowed = Math.max(least, Math.min(1.5 * least, 1.5 * vessel.sd()));
            String tubes = "The bright tubes in the scan hold about "
                    + Numbers.brief(survey.lumen().mean());
            if (Math.abs(vessel.mean() - survey.lumen().mean()) > allowed) {
                findings.doubt(tubes + ", not " + Numbers.brief(vessel.mean())
                        + ", so this method has probably missed the lumen.");
            } else {
                findings.note(tubes + ", which agrees.");
            }
            addDoubts(survey, volume, findings);
        });
    }

    /** Doubts a class of vessels that has far more voxels than the scan's tubes. */
    static void compareSize(double voxels, Volume volume, Findings findings, Progress progress) {
        VesselSurvey.of(volume, progress)
                .map(survey -> voxels * volume.grid().voxelVolumeMm3() / survey.volumeMm3())
                .filter(times -> times > LARGEST_CLASS)
                .ifPresent(times -> findings.doubt("The brighter class is " + Math.round(times)
                        + " times as large as the bright tubes in the scan, so it holds other tissue too."));
    }
}
