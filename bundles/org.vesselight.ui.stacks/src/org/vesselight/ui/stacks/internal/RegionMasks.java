package org.vesselight.ui.stacks.internal;

import java.util.List;
import java.util.Optional;
import org.vesselight.render.LabelLayer;
import org.vesselight.stacks.Agreement;
import org.vesselight.stacks.Cylinder;
import org.vesselight.stacks.ReferenceMask;
import org.vesselight.stacks.Region;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Property;

/** Keeps the regions' voxels, their layer in the slice and 3D views and their comparison with a reference up to date. */
final class RegionMasks {
    private static final String LAYER = "org.vesselight.ui.stacks";
    /** Sorts after the regions' layer, and so covers it. */
    private static final String OVERLAY = LAYER + ".overlay";

    /** The agreement is over the region's cylinder, as in the paper, and Dice over the whole volume. */
    record Comparison(double dice, Agreement agreement, List<String> notes, LabelLayer overlay) {}

    private final CaseModel model;
    private final Property<RegionList> list;
    private final Property<Picked> picked = new Property<>(Picked.NONE);
    private final Property<Optional<Volume>> reference = new Property<>(Optional.empty());
    private final Property<Optional<Comparison>> comparison = new Property<>(Optional.empty());
    private final Property<String> problem = new Property<>("");
    private final LatestJob picking = LatestJob.quiet("Pick Regions");
    private final LatestJob comparing = LatestJob.quiet("Compare with Reference");
    private Optional<Mask> compared = Optional.empty();

    RegionMasks(CaseModel model, Property<RegionList> list) {
        this.model = model;
        this.list = list;
        list.onChange(this::refresh);
        reference.onChange(() -> {
            compared = Optional.empty();
            compare();
        });
    }

    Property<Picked> picked() {
        return picked;
    }

    /** The mask or label map that the selected region is compared with. */
    Property<Optional<Volume>> reference() {
        return reference;
    }

    Property<Optional<Comparison>> comparison() {
        return comparison;
    }

    /** Why the last piece of work failed, or empty. */
    Property<String> problem() {
        return problem;
    }

    Optional<Mask> current() {
        return list.get().current().flatMap(picked.get()::maskOf);
    }

    void reset() {
        picking.cancel();
        reference.set(Optional.empty());
        picked.set(Picked.NONE);
        problem.set("");
    }

    /** Running work is left to finish, since cancelling it at every move of a drag would show nothing until the end. */
    private void refresh() {
        Picked known = picked.get();
        List<Region> wanted = list.get().regions();
        if (wanted.equals(known.regions())) {
            compare();
        } else if (!picking.running().get()) {
            model.volume()
                    .ifPresent(volume ->
                            picking.submit(progress -> known.updated(volume, wanted, progress), this::show, message -> {
                                problem.set(message);
                                if (!wanted.equals(list.get().regions())) {
                                    refresh();
                                }
                            }));
        }
    }

    private void show(Picked result) {
        problem.set("");
        picked.set(result);
        model.setLayer(LAYER, result.layer());
        refresh();
    }

    private void compare() {
        Optional<Mask> mask = current().filter(any -> reference.get().isPresent());
        if (mask.isEmpty()) {
            comparing.cancel();
            showComparison(Optional.empty());
        } else if (!mask.equals(compared)) {
            Volume labels = reference.get().orElseThrow();
            Optional<Cylinder> cylinder =
                    list.get().current().flatMap(region -> region.spec().cylinder());
            comparing.submit(
                    progress -> compare(mask.get(), labels, cylinder),
                    result -> showComparison(Optional.of(result)),
                    message -> {
                        showComparison(Optional.empty());
                        problem.set(message);
                    });
        }
        compared = mask;
    }

    private static Comparison compare(Mask region, Volume labels, Optional<Cylinder> cylinder) {
        ReferenceMask truth = ReferenceMask.matching(labels, region);
        Agreement whole = Agreement.of(region, truth.mask());
        return new Comparison(
                whole.dice(),
                cylinder.map(crop -> Agreement.within(crop, region, truth.mask()))
                        .orElse(whole),
                truth.notes(),
                Agreement.overlay(region, truth.mask()));
    }

    private void showComparison(Optional<Comparison> result) {
        if (!compared.isEmpty()) {
            problem.set("");
        }
        comparison.set(result);
        model.setLayer(OVERLAY, result.map(Comparison::overlay));
    }
}
