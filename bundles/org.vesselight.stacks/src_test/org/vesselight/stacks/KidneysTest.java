package org.vesselight.stacks;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.NoisePhantom;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.phantom.Truth;
import org.vesselight.render.SlicePlane;
import org.vesselight.testing.TestData;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** With only a cylinder round it, however loosely drawn, a kidney is found. */
class KidneysTest {
    private static final double[] MARGINS_MM = {0, 5, 10};

    @Test
    void inRealCt() {
        Volume ct = VolumeFiles.read(TestData.require("abdomen/totalseg_ct_3mm/example_ct.nii.gz"));
        Volume labels =
                VolumeFiles.read(TestData.require("abdomen/totalseg_ct_3mm/example_seg_fast_force_split.nii.gz"));
        assertFound(ct, ReferenceMask.withLabel(labels, 2, ct.grid()).mask(), 0.7);
        assertFound(ct, ReferenceMask.withLabel(labels, 3, ct.grid()).mask(), 0.7);
    }

    @Test
    void inTheRenalPhantom() {
        Phantom phantom = RenalPhantom.standard().generate();
        assertFound(phantom.volume(), phantom.truth().mask(Truth.LEFT_KIDNEY), 0.9);
        assertFound(phantom.volume(), phantom.truth().mask(Truth.RIGHT_KIDNEY), 0.9);
    }

    @Test
    void aRegionThatSpreadsIntoItsNeighboursIsDoubted() {
        Volume mr = VolumeFiles.read(TestData.require("abdomen/ukat_kidney_ge_01/image.nii.gz"));
        Volume outline = VolumeFiles.read(TestData.require("abdomen/ukat_kidney_ge_01/roi-R.nii.gz"));
        Mask kidney = ReferenceMask.withLabel(outline, 1, mr.grid()).mask();
        StackSpec spec = StackSpec.radial(Cylinder.around(kidney, 5));
        Selection proposed =
                HistogramStack.of(mr, spec, Progress.NONE).proposal().selection();
        assertTrue(
                HistogramStack.doubtAbout(HistogramStack.pick(mr, spec, proposed, CleanUp.SMOOTH, Progress.NONE), spec)
                        .isPresent());
        assertTrue(HistogramStack.doubtAbout(kidney, spec).isEmpty());
    }

    @Test
    void noiseGivesNoDistinctLobe() {
        StackSpec spec = StackSpec.radial(new Cylinder(SlicePlane.AXIAL, Vec3.ZERO, 30, 50));
        assertFalse(HistogramStack.of(NoisePhantom.generate(1).volume(), spec, Progress.NONE)
                .proposal()
                .isDistinct());
    }

    private static void assertFound(Volume volume, Mask kidney, double leastDice) {
        for (double margin : MARGINS_MM) {
            StackSpec spec = StackSpec.radial(Cylinder.around(kidney, margin));
            Proposal proposal = HistogramStack.of(volume, spec, Progress.NONE).proposal();
            double dice = Agreement.of(
                            HistogramStack.pick(volume, spec, proposal.selection(), CleanUp.SMOOTH, Progress.NONE),
                            kidney)
                    .dice();
            assertTrue(
                    dice >= leastDice && proposal.isDistinct(),
                    "Dice " + dice + " with a margin of " + margin + " and " + proposal);
        }
    }
}
