package org.vesselight.stacks;

import java.util.Optional;
import org.vesselight.render.GreyWindow;
import org.vesselight.stacks.internal.Lobes;
import org.vesselight.stacks.internal.Picker;
import org.vesselight.stacks.internal.Scope;
import org.vesselight.stacks.internal.Slicing;
import org.vesselight.stacks.internal.Tally;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/**
 * The histograms of a series of slices, side by side, in which an organ is a lobe (Selver, Özdemir and Selvi,
 * "Interactive Radial Volume Histogram Stacks for Visualization of Kidneys from CT and MRI"). Slices count from 0.
 * Immutable, and holds no voxels.
 */
public final class HistogramStack {
    private static final double FULLEST_RIM = 0.15;

    private final StackSpec spec;
    private final Slicing slicing;
    private final Tally tally;
    private final Proposal proposal;

    private HistogramStack(StackSpec spec, Slicing slicing, Tally tally) {
        this.spec = spec;
        this.slicing = slicing;
        this.tally = tally;
        proposal = Lobes.propose(tally);
    }

    /**
     * Blocks, and polls for cancellation.
     *
     * @throws BadInputException if the cylinder holds no voxel
     */
    public static HistogramStack of(Volume volume, StackSpec spec, Progress progress) {
        Scope scope = new Scope(volume.grid(), spec.cylinder());
        Slicing slicing = Slicing.of(volume.grid(), spec, scope);
        return new HistogramStack(
                spec,
                slicing,
                Tally.of(volume, slicing, spec.cylinder().isPresent(), progress).orElseThrow(scope::missed));
    }

    /**
     * The voxels that a selection on a stack stands for, which may be none. Blocks, and polls for cancellation.
     *
     * @throws BadInputException if the cylinder lies outside the volume
     */
    public static Mask pick(Volume volume, StackSpec spec, Selection selection, CleanUp cleanUp, Progress progress) {
        return new Picker(volume, spec, progress).pick(selection, cleanUp);
    }

    /**
     * A warning for the user if a region fills much of its cylinder's rim, which an organ that was drawn round does not.
     * Blocks briefly.
     */
    public static Optional<String> doubtAbout(Mask region, StackSpec spec) {
        return spec.cylinder().isPresent() && new Scope(region.grid(), spec.cylinder()).rimShare(region) > FULLEST_RIM
                ? Optional.of(
                        "The region reaches far into the cylinder's rim: it has spread into its neighbours, or the cylinder cuts the organ.")
                : Optional.empty();
    }

    public StackSpec spec() {
        return spec;
    }

    /** At most 256, over a range that stray values do not set. */
    public Bins bins() {
        return tally.bins();
    }

    /** A window over the stack's own values, which shows an organ better than one for the whole volume. */
    public GreyWindow window() {
        return new GreyWindow(bins().centre((bins().count() - 1) / 2.0), bins().count() * bins().width());
    }

    public int sliceCount() {
        return slicing.count();
    }

    public StackSlice slice(int index) {
        return slicing.slice(index);
    }

    public int count(int slice, int bin) {
        return tally.all()[slice][bin];
    }

    /** The range of the lobe that persists through the slices and is commoner in their middle than at their edge. */
    public Proposal proposal() {
        return proposal;
    }

    /** Why a selection gave no voxel, for the user. */
    public String explainEmpty(Selection selection) {
        return "The selection is empty: no voxel in its slices lies from " + Numbers.brief(selection.low()) + " to "
                + Numbers.brief(selection.high()) + ". The stack's values run from " + Numbers.brief(bins().centre(0))
                + " to " + Numbers.brief(bins().centre(bins().count() - 1)) + ".";
    }
}
