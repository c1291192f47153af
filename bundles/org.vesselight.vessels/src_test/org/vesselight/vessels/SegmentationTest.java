package org.vesselight.vessels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.vesselight.vessels.Shapes.at;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesselight.phantom.NoisePhantom;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class SegmentationTest {
    private static final Vec3 TRUNK = at(-36, 0, 20);
    private static final Vec3 ARTERY = at(-18, 0, 0);
    private static final Vec3 FAINT = at(-18, 0, 27);
    private static final Vec3 ORGAN = at(24, 0, 0);
    private static final Volume ABDOMEN = new Shapes()
            .tube(at(-36, 0, -50), at(-36, 0, 50), along -> 16)
            .tube(at(-36, 0, 0), at(0, 0, 0), along -> 6)
            .tube(at(-36, 0, 22), at(0, 0, 32), along -> 4, 500)
            .ball(at(20, 0, 0), 22, 700)
            .scan(at(104, 54, 84), at(1, 1, 1.5));

    /** With the true values, since the organ is most of what is bright in so small a scan. */
    private static VesselAnalysis analyse(VesselSettings settings) {
        Breakpoints ramp = new Breakpoints(500, 900);
        Estimate truth = new Estimate(
                "truth",
                Verdict.GOOD,
                List.of(),
                new Tissue(125, 35),
                new Tissue(1000, 35),
                ramp,
                Preset.of("", TransferFunction.thesisRamp(ramp)),
                List.of(),
                List.of());
        return VesselAnalysis.of(ABDOMEN, truth, settings, Progress.NONE);
    }

    @Test
    void vesselnessKeepsAFaintBranchAndDropsAnOrgan() {
        VesselAnalysis with = analyse(VesselSettings.DEFAULTS);
        assertTrue(Shapes.inMask(with, FAINT) && Shapes.inMask(with, ARTERY));
        assertFalse(Shapes.inMask(with, ORGAN));
        assertEquals(List.of(), with.stenoses(StenosisSettings.DEFAULTS));
        VesselAnalysis without = analyse(VesselSettings.DEFAULTS.withVesselness(false));
        assertFalse(Shapes.inMask(without, FAINT));
        assertTrue(Shapes.inMask(without, ORGAN));
    }

    @Test
    void clicksKeepAndRemoveStructuresAndTheLaterOneCounts() {
        VesselSettings kept = VesselSettings.DEFAULTS.with(new StructureEdit(ORGAN, true));
        assertTrue(Shapes.inMask(analyse(kept), ORGAN.plus(at(8, 8, 0))));

        VesselSettings removed = kept.with(new StructureEdit(ORGAN, false)).with(new StructureEdit(FAINT, false));
        VesselAnalysis less = analyse(removed);
        assertFalse(Shapes.inMask(less, ORGAN.plus(at(8, 8, 0))) || Shapes.inMask(less, FAINT));
        assertTrue(Shapes.inMask(less, TRUNK) && Shapes.inMask(less, ARTERY));
        assertTrue(less.vesselAt(FAINT).isEmpty());

        assertTrue(analyse(removed.with(new StructureEdit(FAINT, true)))
                .vesselAt(FAINT)
                .isPresent());
    }

    @Test
    void removingTheTrunkLeavesAnEmptyResult() {
        VesselAnalysis none = analyse(VesselSettings.DEFAULTS.with(new StructureEdit(TRUNK, false)));
        assertEquals(List.of(), none.segments());
        assertTrue(DiameterColouring.DEFAULTS
                .layer(none, RenderMode.COMPOSITE, Progress.NONE)
                .legend()
                .isPresent());
    }

    @ParameterizedTest
    @CsvSource({"5000, Lower the threshold", "10, Raise the threshold"})
    void anEmptyOrFullMaskIsRefusedBeforeAnyWork(double threshold, String advice) {
        Progress none = progress(() -> fail("work started"));
        VesselSettings settings = VesselSettings.DEFAULTS.withThreshold(OptionalDouble.of(threshold));
        String message = assertThrows(
                        BadInputException.class,
                        () -> VesselAnalysis.of(ABDOMEN, Shapes.estimate(ABDOMEN), settings, none))
                .getMessage();
        assertTrue(message.contains(advice), message);
    }

    @Test
    void noiseAndFlatVolumesGetAMessage() {
        Grid grid = Grid.axial(48, 48, 32, at(1, 1, 1));
        assertThrows(
                BadInputException.class,
                () -> Shapes.analyse(NoisePhantom.generate(grid, 3).volume()));
        assertThrows(
                BadInputException.class, () -> Shapes.analyse(Volume.ofValues(grid, new float[grid.voxelCount()])));
    }

    @ParameterizedTest
    @CsvSource({"40, 40, 1", "1, 40, 40", "40, 2, 3", "1, 1, 9"})
    void aVolumeTooThinForAVesselHasNone(int nx, int ny, int nz) {
        Volume thin = new Shapes().tube(at(0, -30, 0), at(0, 30, 0), along -> 4).scan(at(nx, ny, nz), at(1, 1, 1));
        try {
            assertEquals(List.of(), Shapes.analyse(thin).vessels());
        } catch (BadInputException e) {
            assertTrue(e.getMessage().contains("threshold"), e.getMessage());
        }
    }

    @Test
    void theWorkStopsWhenCancelled() {
        AtomicInteger polls = new AtomicInteger();
        Progress cancelling = progress(() -> polls.incrementAndGet() > 100);
        assertThrows(
                CancellationException.class,
                () -> VesselAnalysis.of(ABDOMEN, Shapes.estimate(ABDOMEN), VesselSettings.DEFAULTS, cancelling));
    }

    @Test
    void positionsFollowAnObliqueLeftHandedGrid() {
        Volume plain = TubePhantom.straight(8)
                .withStenosis(50)
                .withLength(60)
                .generate()
                .volume();
        Grid grid = plain.grid();
        Vec3 axis = at(1, 2, 3);
        Grid turned = new Grid(
                grid.nx(),
                grid.ny(),
                grid.nz(),
                at(40, -70, 300),
                grid.stepJ().rotated(axis, 1),
                grid.stepI().rotated(axis, 1),
                grid.stepK().rotated(axis, 1));
        Stenosis found = Shapes.analyse(plain.withGrid(turned))
                .stenoses(StenosisSettings.DEFAULTS)
                .get(0);
        assertEquals(50, found.percent(), 2);
        assertTrue(found.throat().lps().distanceTo(turned.centre()) < 1.5);
    }

    private static Progress progress(BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public void report(double fraction, String activity) {
                assertTrue(fraction >= 0 && fraction <= 1);
            }

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }
}
