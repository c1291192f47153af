package org.vesselight.vessels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vesselight.vessels.Shapes.at;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class StenosesTest {
    private static final Vec3 BOX = at(76, 36, 84);

    private static List<Stenosis> stenoses(Volume volume) {
        return Shapes.analyse(volume).stenoses(StenosisSettings.DEFAULTS);
    }

    private static Stenosis only(List<Stenosis> found) {
        assertEquals(1, found.size(), found::toString);
        return found.get(0);
    }

    @ParameterizedTest
    @CsvSource({"0.8, 4", "0.8, 9", "0.8, 20", "2, 4", "2, 9", "2, 20"})
    void everyPointOfAHealthyTubeHasItsDiameter(double sliceMm, double diameterMm) {
        TubePhantom tube = diameterMm == 9 ? TubePhantom.oblique(diameterMm) : TubePhantom.curved(diameterMm);
        VesselAnalysis analysis = Shapes.analyse(
                tube.withSpacing(at(0.8, 0.8, sliceMm)).withSeed(11).generate().volume());
        assertEquals(1, analysis.segments().size());
        assertTrue(analysis.vessel(1).lengthMm() > 60);
        for (CentrelinePoint point : analysis.vessel(1).points()) {
            assertEquals(diameterMm, point.minDiameterMm(), sliceMm > 1 ? 0.6 : 0.3);
            assertEquals(diameterMm, point.meanDiameterMm(), sliceMm > 1 ? 0.6 : 0.3);
        }
        assertEquals(List.of(), analysis.stenoses(StenosisSettings.DEFAULTS));
    }

    @ParameterizedTest
    @CsvSource({
        "0.8, 30, false",
        "0.8, 70, false",
        "0.8, 30, true",
        "0.8, 70, true",
        "2, 30, false",
        "2, 70, false",
        "2, 30, true",
        "2, 70, true"
    })
    void aStenosisIsGradedWithinFivePoints(double sliceMm, double percent, boolean flattened) {
        TubePhantom tube = TubePhantom.oblique(7)
                .withSpacing(at(0.8, 0.8, sliceMm))
                .withLength(70)
                .withSeed(12);
        Stenosis found = only(stenoses((flattened ? tube.withFlattenedStenosis(percent) : tube.withStenosis(percent))
                .generate()
                .volume()));
        assertEquals(percent, found.percent(), 5);
        assertTrue(found.throat().lps().length() < 2.5);
        assertEquals(percent == 70, found.uncertain());
    }

    @ParameterizedTest
    @CsvSource({"0.8, 88", "2, 88", "0.8, 99"})
    void theCentrelineIsCarriedThroughAStenosisThatBreaksTheMask(double sliceMm, double percent) {
        Volume volume = new Shapes()
                .tube(at(-33, -3, -9), at(33, 3, 9), Shapes.narrowed(6, percent, 34, 16))
                .scan(at(84, 28, 40), at(0.8, 0.8, sliceMm));
        VesselAnalysis analysis = Shapes.analyse(volume);
        assertEquals(1, analysis.vessels().size());
        Stenosis found = only(analysis.stenoses(StenosisSettings.DEFAULTS));
        assertEquals(percent, found.percent(), 10);
        assertTrue(found.uncertain());
    }

    @ParameterizedTest
    @CsvSource({"0.8, 60, 11", "2, 60, 11", "0.8, 50, 14", "2, 70, 15", "0.8, 90, 12"})
    void aStenosisAtAnOstiumIsHeldAgainstItsOwnVessel(double sliceMm, double percent, double atMm) {
        Volume volume = new Shapes()
                .tube(at(-22, 0, -50), at(-22, 0, 50), along -> 18)
                .tube(at(-22, 0, 0), at(32, 4, -10), Shapes.narrowed(6, percent, atMm, 12))
                .scan(BOX, at(0.8, 0.8, sliceMm));
        Stenosis found = only(stenoses(volume));
        assertEquals(6, found.referenceDiameterMm(), 0.4);
        assertEquals(percent, found.percent(), percent > 70 ? 10 : 5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 2})
    void taperingEndsAndForksAreNoStenoses(double sliceMm) {
        Volume volume = new Shapes()
                .tube(at(0, 0, 50), at(0, 0, 5), along -> 16 - along / 10)
                .tube(at(0, 0, 5), at(-20, 3, -36), along -> 8.5 - along / 9)
                .tube(at(0, 0, 5), at(14, -2, -34), along -> 7)
                .tube(at(0, 0, 26), at(32, 5, 12), along -> 5)
                .scan(BOX, at(0.8, 0.8, sliceMm));
        VesselAnalysis analysis = Shapes.analyse(volume);
        assertEquals(List.of(), analysis.stenoses(StenosisSettings.DEFAULTS));
        assertEquals(3, analysis.vessels().size());
        List<Segment> segments = analysis.segments();
        assertEquals(5, segments.size());
        assertTrue(segments.get(0).points().get(0).lps().z() > 20, "the root is the wide end");
        for (Segment segment : segments.subList(1, 5)) {
            List<CentrelinePoint> above =
                    segments.get(segment.parent().orElseThrow() - 1).points();
            assertTrue(above.get(above.size() - 1)
                            .lps()
                            .distanceTo(segment.points().get(0).lps())
                    < 1);
        }
    }

    @Test
    void anAneurysmIsMeasuredAndMakesNoStenosisOfItsNeck() {
        Volume volume = new Shapes()
                .tube(at(-4, 0, -50), at(4, 0, 50), along -> 9)
                .ball(Vec3.ZERO, 13, 1000)
                .scan(at(44, 44, 90), Shapes.FINE);
        VesselAnalysis analysis = Shapes.analyse(volume);
        assertEquals(List.of(), analysis.stenoses(StenosisSettings.DEFAULTS));
        assertEquals(26, analysis.vessel(1).nearest(Vec3.ZERO).meanDiameterMm(), 1);
    }

    @Test
    void aHealthyBranchIntoAnAneurysmIsNoStenosis() {
        Volume volume = new Shapes()
                .tube(at(-34, 0, -50), at(-34, 0, 50), along -> 16)
                .tube(at(-34, 0, 0), at(20, 0, 0), along -> 6)
                .ball(at(24, 0, 0), 17, 1000)
                .scan(at(96, 44, 84), at(1, 1, 1));
        assertEquals(List.of(), stenoses(volume));
    }

    @Test
    void aTiltedGantryChangesNoDiameter() {
        Grid sheared = new Grid(40, 90, 50, at(-16, -52, -34), at(0.8, 0, 0), at(0, 0.8, 0), at(0, 0.7, 1.4));
        VesselAnalysis analysis = Shapes.analyse(new Shapes()
                .tube(at(-3, 4, -45), at(3, -4, 45), Shapes.narrowed(12, 70, 45, 20))
                .scan(sheared));
        Stenosis found = only(analysis.stenoses(StenosisSettings.DEFAULTS));
        assertEquals(12, found.referenceDiameterMm(), 0.3);
        assertEquals(70, found.percent(), 3);
        assertEquals(12, analysis.vessel(1).nearest(at(0, 0, 22)).meanDiameterMm(), 0.3);
    }

    @Test
    void aLongStenosisAndTwoInARowAreFound() {
        DoubleUnaryOperator first = Shapes.narrowed(8, 40, 35, 44);
        DoubleUnaryOperator second = Shapes.narrowed(8, 65, 78, 14);
        Volume volume = new Shapes()
                .tube(
                        at(-4, 0, -55),
                        at(4, 0, 55),
                        along -> Math.min(first.applyAsDouble(along), second.applyAsDouble(along)))
                .scan(at(34, 28, 124), Shapes.FINE);
        List<Stenosis> found = stenoses(volume);
        assertEquals(2, found.size(), found::toString);
        assertEquals(65, found.get(0).percent(), 3);
        assertEquals(40, found.get(1).percent(), 3);
        assertEquals(22, found.get(1).lengthMm(), 3);
    }

    @Test
    void theReferenceCanBeChosen() {
        DoubleUnaryOperator dip = Shapes.narrowed(1, 50, 40, 16);
        Volume volume = new Shapes()
                .tube(at(0, 0, 40), at(3, 0, -40), along -> (along < 40 ? 10 : 8.5) * dip.applyAsDouble(along))
                .scan(at(30, 30, 76), Shapes.FINE);
        VesselAnalysis analysis = Shapes.analyse(volume);
        StenosisSettings settings = StenosisSettings.DEFAULTS;
        assertEquals(
                10,
                only(analysis.stenoses(settings.withRule(ReferenceRule.PROXIMAL)))
                        .referenceDiameterMm(),
                0.2);
        assertEquals(
                8.5,
                only(analysis.stenoses(settings.withRule(ReferenceRule.DISTAL))).referenceDiameterMm(),
                0.2);
        assertEquals(
                9.25,
                only(analysis.stenoses(settings.withRule(ReferenceRule.VESSEL_MEAN)))
                        .referenceDiameterMm(),
                0.3);
        Stenosis found = only(analysis.stenoses(settings));
        assertEquals(9.25, found.referenceDiameterMm(), 0.3);
        StenosisSettings own = settings.withReference(
                found, OptionalDouble.of(2 * found.throat().minDiameterMm()));
        assertEquals(50, only(analysis.stenoses(own)).percent(), 1e-9);
        assertEquals(settings, own.withReference(found, OptionalDouble.empty()));
        assertEquals(List.of(), analysis.stenoses(settings.withLeastPercent(70)));
    }
}
