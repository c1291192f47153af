package org.vesselight.ui.stacks.internal;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.render.SlicePlane;
import org.vesselight.stacks.CleanUp;
import org.vesselight.stacks.Cylinder;
import org.vesselight.stacks.HistogramStack;
import org.vesselight.stacks.Region;
import org.vesselight.stacks.RegionJson;
import org.vesselight.stacks.Selection;
import org.vesselight.stacks.StackLayout;
import org.vesselight.stacks.StackSpec;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.Rgb;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.CasePart;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Property;

/** The open case's regions, and the stack that is being looked at. The selected region follows that stack. */
@Component(service = {Regions.class, CasePart.class})
public final class Regions implements CasePart {
    private static final StackSpec FIRST_STACK = StackSpec.whole(SlicePlane.AXIAL);
    /** Apart from one another, and from the reds of the vessels. */
    private static final List<Rgb> COLOURS = Stream.of(0x35c4b5, 0x6f9bff, 0xb887f0, 0x9bd650, 0xf07fc0, 0x5fd4f5)
            .map(Rgb::of)
            .toList();

    private static final double FIRST_OPACITY = 0.12;

    private final CaseModel model;
    private final Property<StackSpec> spec = new Property<>(FIRST_STACK);
    private final Property<RegionList> list = new Property<>(RegionList.EMPTY);
    private final RegionMasks masks;
    private final LatestJob proposing = LatestJob.quiet("Propose a Range");

    @Activate
    public Regions(@Reference CaseModel model) {
        this.model = model;
        masks = new RegionMasks(model, list);
        model.openVolume().onChange(() -> {
            masks.reset();
            list.set(RegionList.EMPTY);
            spec.set(FIRST_STACK);
            proposing.cancel();
        });
        spec.onChange(proposing::cancel);
    }

    Property<StackSpec> spec() {
        return spec;
    }

    Property<RegionList> list() {
        return list;
    }

    RegionMasks masks() {
        return masks;
    }

    /** Selects a region and shows its stack; with -1, the next selection on the stack makes a new region. */
    void select(int index) {
        list.set(new RegionList(list.get().regions(), index));
        list.get().current().ifPresent(region -> spec.set(region.spec()));
    }

    void edit(UnaryOperator<Region> change) {
        list.update(now -> now.changed(now.selected(), change));
    }

    void remove() {
        list.update(RegionList::withoutCurrent);
        select(list.get().selected());
    }

    /** Cuts the same scope another way. Slices of one layout mean nothing in another, so a region then takes all. */
    void recut(StackLayout layout, boolean interpolated) {
        StackSpec next = new StackSpec(layout, spec.get().cylinder(), interpolated);
        spec.set(next);
        edit(region -> region.withSelection(
                next,
                region.spec().layout() == layout
                        ? region.selection()
                        : Selection.of(
                                region.selection().low(), region.selection().high())));
    }

    void clearCylinder() {
        select(-1);
        spec.update(now -> new StackSpec(
                now.layout() == StackLayout.RADIAL ? StackLayout.AXIAL : now.layout(),
                Optional.empty(),
                now.interpolated()));
    }

    /** A cylinder in the place of the selected region's corrects that region, and one elsewhere starts another. */
    void setCylinder(Cylinder cylinder) {
        Optional<Cylinder> earlier = spec.get().cylinder();
        if (earlier.filter(old -> old.centre().distanceTo(cylinder.centre()) < old.radiusMm())
                .isEmpty()) {
            select(-1);
        }
        spec.update(now -> new StackSpec(
                earlier.isEmpty() ? StackLayout.RADIAL : now.layout(), Optional.of(cylinder), now.interpolated()));
        propose();
    }

    void propose() {
        StackSpec wanted = spec.get();
        // The stack view says why there is no stack, so a failure needs no dialog here.
        model.volume()
                .ifPresent(volume -> proposing.submit(
                        progress -> HistogramStack.of(volume, wanted, progress)
                                .proposal()
                                .selection(),
                        this::choose,
                        message -> select(-1)));
    }

    /** Gives the selected region this selection on the present stack, or makes a region of it. */
    void choose(Selection selection) {
        StackSpec stack = spec.get();
        if (list.get().current().isPresent()) {
            edit(region -> region.withSelection(stack, selection));
        } else if (!list.get().isFull()) {
            list.update(now -> now.plus(new Region(
                    stack, selection, stack.cylinder().isPresent() ? CleanUp.SMOOTH : CleanUp.NONE, unusedLook())));
        }
    }

    private Region.Look unusedLook() {
        List<String> names = list.get().regions().stream()
                .map(region -> region.look().name())
                .toList();
        int number = names.size() + 1;
        while (names.contains("Region " + number)) {
            number++;
        }
        return new Region.Look("Region " + number, COLOURS.get((number - 1) % COLOURS.size()), FIRST_OPACITY, true);
    }

    @Override
    public String id() {
        return "stacks";
    }

    @Override
    public Optional<JsonObject> save() {
        List<Region> regions = list.get().regions();
        return regions.isEmpty() ? Optional.empty() : Optional.of(RegionJson.of(regions));
    }

    @Override
    public void restore(JsonValue section) {
        list.set(new RegionList(RegionJson.regions(section), -1));
        select(0);
    }
}
