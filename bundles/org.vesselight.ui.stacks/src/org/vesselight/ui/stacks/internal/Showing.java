package org.vesselight.ui.stacks.internal;

import java.util.Optional;
import java.util.OptionalInt;
import org.vesselight.stacks.HistogramStack;
import org.vesselight.stacks.Region;
import org.vesselight.stacks.StackLayout;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Property;

/** What the panels of the stack view share. */
record Showing(
        CaseModel model, Regions regions, Property<Optional<Landscape>> landscape, Property<OptionalInt> hovered) {
    /** The selected region, unless the stack on show is not yet its own. */
    Optional<Region> region() {
        return regions.list()
                .get()
                .current()
                .filter(region -> landscape
                        .get()
                        .filter(shown -> shown.stack().spec().equals(region.spec()))
                        .isPresent());
    }

    /** A slice's position with its unit. */
    static String place(HistogramStack stack, int slice) {
        long position = Math.round(stack.slice(slice).position());
        return stack.spec().layout() == StackLayout.RADIAL ? position + "°" : position + " mm";
    }
}
