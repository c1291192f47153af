package org.vesselight.render.casting;

import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

/** Sets a picture's brightness from the function and the volume, never from the view, so that an orbit cannot flicker. */
final class Exposure {
    private static final double WALL_BRIGHTNESS = 0.95;
    /** Where half the volume shows, the picture is mostly tissue, which should be a middle tone. */
    private static final double TISSUE_BRIGHTNESS = 0.6;

    private static final double LARGEST_GAIN = 3;
    private static final double WALL_VOXELS = 2;
    private static final int WALL_STEPS = 32;
    private static final int LUMEN_STEPS = 128;
    private static final double LUMEN_QUANTILE = 0.75;
    private static final double WHITE_QUANTILE = 0.99;
    private static final double WHITEST_LUMENS = 2;

    private final Curves curves;
    private final Levels levels;
    private final CodeCounts counts;
    private final double wallMm;
    private final int wallLevel;

    /** The share of the voxels from where the opacity reaches half its peak. */
    private final double shownShare;

    Exposure(Curves curves, Volume volume, Levels levels) {
        this.curves = curves;
        this.levels = levels;
        counts = volume.codeCounts();
        wallMm = WALL_VOXELS * Math.cbrt(volume.grid().voxelVolumeMm3());
        wallLevel = curves.levelReaching(0.5f);
        long shown = 0;
        for (int code = levels.lowestCode() + (wallLevel + levels.gain() - 1) / levels.gain();
                code < ValueScale.CODES;
                code++) {
            shown += counts.count(code);
        }
        shownShare = (double) shown / counts.total();
    }

    /** The factor on the colours that makes a ray into a typical vessel come out bright. It never darkens. */
    double gain(double unitDistanceMm) {
        int foot = curves.levelReaching(0);
        int lumen = shownQuantile(LUMEN_QUANTILE);
        double clear = 1;
        double brightness = 0;
        for (int step = 0; step < WALL_STEPS + LUMEN_STEPS; step++) {
            int level = foot + (lumen - foot) * Math.min(step, WALL_STEPS) / WALL_STEPS;
            double share = clear * (1 - Math.pow(1 - curves.opacity()[level], wallMm / WALL_STEPS / unitDistanceMm));
            brightness += share * Math.max(curves.red()[level], Math.max(curves.green()[level], curves.blue()[level]));
            clear -= share;
        }
        double wanted = WALL_BRIGHTNESS + (TISSUE_BRIGHTNESS - WALL_BRIGHTNESS) * Math.min(1, 2 * shownShare);
        // Faintness is only half made up for, so that lowering the opacity still shows.
        return brightness > 0 ? Math.max(1, Math.min(LARGEST_GAIN, wanted * Math.sqrt(1 - clear) / brightness)) : 1;
    }

    /** A projection's black lies under the ramp's foot, so that branches too faint for the ramp still show. */
    int blackLevel() {
        int foot = curves.levelReaching(0);
        int median = levels.ofCode(counts.percentileCode(50));
        return curves.opacity()[foot] == 0 ? foot : Math.min(foot, (foot + 2 * median) / 3);
    }

    /** The top of the vessels, unless metal or bone would take it so high that they looked dim. */
    int whiteLevel() {
        int black = blackLevel();
        int highest = black + (int) (WHITEST_LUMENS * (shownQuantile(LUMEN_QUANTILE) - black));
        return Math.max(curves.levelReaching(0.75f), Math.min(highest, shownQuantile(WHITE_QUANTILE)));
    }

    private int shownQuantile(double share) {
        return shownShare == 0 ? wallLevel : levels.ofCode(counts.percentileCode(100 - 100 * (1 - share) * shownShare));
    }
}
