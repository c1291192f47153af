package org.vesselight.transfer.internal.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Bright things that are not vessels, and vessels inside them. */
class LookalikesTest {
    private static final int SIDE = 56;

    /** A limb 60 mm wide and 200 mm long in 2 mm voxels, with a 6 mm rod of another value inside it. */
    private static Volume limb(double rod) {
        Random random = new Random(5);
        return Scans.of(Grid.axial(SIDE, SIDE, 100, new Vec3(2, 2, 2)), index -> {
            double xMm = 2 * (index % SIDE) - SIDE;
            double yMm = 2 * (index / SIDE % SIDE) - SIDE;
            double inRod = Math.max(0, Math.min(1, (4 - Math.hypot(xMm - 8, yMm)) / 2));
            double tissue = Math.hypot(xMm, yMm) < 30 ? 300 : 0;
            return Math.rint(Math.abs(tissue + inRod * (rod - tissue) + 15 * random.nextGaussian()));
        });
    }

    @Test
    void aLimbIsNotAVessel() {
        assertNotEquals(
                Verdict.GOOD, Scans.estimate(new AutoMethod(), limb(300)).verdict());
    }

    @Test
    void aLumenOnlyTwiceAsBrightAsItsMuscleIsMeasuredInsideTheWall() {
        assertEquals(600, Scans.estimate(new AutoMethod(), limb(600)).vessel().mean(), 60);
    }

    @Test
    void aBrightBallIsNoGoodFitForTwoGammas() {
        Random random = new Random(5);
        Volume ball = Scans.of(
                48,
                48,
                48,
                index -> new Vec3(index % 48 - 24, index / 48 % 48 - 24, index / 48 / 48 - 24).length() < 10
                        ? Scans.gamma(random, 25, 40)
                        : Scans.gamma(random, 4, 50));
        assertEquals(Verdict.DOUBTFUL, Scans.estimate(new MlVrtMethod(), ball).verdict());
    }
}
