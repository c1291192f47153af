package org.vesselight.vessels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vesselight.vessels.Shapes.at;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.phantom.Truth;
import org.vesselight.testing.TestData;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;

class ScansTest {
    @Test
    void theRenalPhantomHasOneStenosisAndNoKidneys() {
        Phantom phantom = RenalPhantom.standard().generate();
        VesselAnalysis analysis = Shapes.analyse(phantom.volume());
        List<Stenosis> found = analysis.stenoses(StenosisSettings.DEFAULTS);
        assertEquals(1, found.size(), found::toString);
        assertEquals(phantom.truth().stenoses().get(0).percent(), found.get(0).percent(), 5);
        assertTrue(found.get(0)
                        .throat()
                        .lps()
                        .distanceTo(phantom.truth().stenoses().get(0).lps())
                < 2);
        Mask mask = analysis.mask();
        assertTrue(shareIn(mask, phantom.truth().vesselMask()) > 0.9);
        assertTrue(shareIn(mask, phantom.truth().mask(Truth.LEFT_KIDNEY)) < 0.05);
        assertTrue(shareIn(phantom.truth().vesselMask(), mask) > 0.7);
    }

    private static double shareIn(Mask whole, Mask part) {
        return part.indices().filter(whole::contains).count() / (double) part.count();
    }

    @Test
    void theRealAortaIsTracedWithItsIliacAndRenalArteries() {
        VesselAnalysis analysis = Shapes.analyse(VolumeFiles.read(TestData.require("angio/vmtk_aorta_mra/aorta.mha")));
        // Columns and rows of the vessels in a MIP along k, model-labelled, and the range of their diameters.
        int[][] places = {
            {70, 330, 17, 24},
            {74, 180, 13, 18},
            {62, 95, 7, 11},
            {87, 95, 7, 11},
            {38, 20, 4, 8},
            {126, 20, 4, 8},
            {36, 227, 3, 7},
            {103, 229, 3, 7}
        };
        Grid grid = analysis.volume().grid();
        for (int[] place : places) {
            boolean traced = analysis.vessels().stream()
                    .filter(vessel -> vessel.id() == 1
                            || vessel.fork().filter(fork -> fork.vessel() == 1).isPresent())
                    .flatMap(vessel -> vessel.points().stream())
                    .filter(point ->
                            point.measured() && point.meanDiameterMm() > place[2] && point.meanDiameterMm() < place[3])
                    .map(point -> grid.toIndex(point.lps()))
                    .anyMatch(index ->
                            at(index.x() - place[0], index.y() - place[1], 0).length() < 4);
            assertTrue(traced, Arrays.toString(place));
        }
        assertTrue(analysis.stenoses(StenosisSettings.DEFAULTS).stream().allMatch(Stenosis::uncertain));
    }

    @Test
    void aScanWithAHeartInItCarriesAWarning() {
        VesselAnalysis analysis =
                Shapes.analyse(VolumeFiles.read(TestData.require("angio/vmr0066_rabbit_aorta_mra/image.mha")));
        assertTrue(
                analysis.warnings().stream().anyMatch(warning -> warning.contains("heart")),
                analysis.warnings()::toString);
    }
}
