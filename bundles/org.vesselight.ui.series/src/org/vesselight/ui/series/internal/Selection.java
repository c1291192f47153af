package org.vesselight.ui.series.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeRef;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.CaseOpener;
import org.vesselight.workbench.FolderListing;
import org.vesselight.workbench.Property;

/** The series that is chosen in the browser and how it is to be opened, shared by the browser and the preview. */
@Component(service = Selection.class)
public final class Selection {
    /** A volume of a listing, with the pre-contrast volume to subtract from it and the slices to keep. */
    record Choice(Catalog catalog, VolumeEntry entry, Optional<VolumeEntry> subtracted, SliceRange slices) {
        static Choice whole(Catalog catalog, VolumeEntry entry) {
            return new Choice(
                    catalog,
                    entry,
                    Optional.empty(),
                    new SliceRange(1, entry.info().grid().nz()));
        }

        Choice subtracting(Optional<VolumeEntry> preContrast) {
            return new Choice(catalog, entry, preContrast, slices);
        }

        Choice limitedTo(SliceRange range) {
            return new Choice(catalog, entry, subtracted, range);
        }

        VolumeRef ref() {
            VolumeRef whole = VolumeRef.of(catalog, entry);
            VolumeRef ref = subtracted.map(whole::subtracting).orElse(whole);
            return slices.count() == entry.info().grid().nz() ? ref : ref.limitedTo(slices);
        }
    }

    private final Property<Optional<Choice>> choice = new Property<>(Optional.empty());
    private final CaseOpener opener;

    @Activate
    public Selection(@Reference CaseModel model, @Reference CaseOpener opener) {
        this.opener = opener;
        model.listing().onChange(() -> follow(model));
        follow(model);
    }

    Property<Optional<Choice>> choice() {
        return choice;
    }

    void open() {
        choice.get().ifPresent(chosen -> opener.open(chosen.catalog(), chosen.ref()));
    }

    /** Nothing is chosen while a listing grows, since its entries still change; then the likeliest angiogram is. */
    private void follow(CaseModel model) {
        Optional<Catalog> catalog =
                model.listing().get().filter(listing -> !listing.scanning()).map(FolderListing::catalog);
        if (!catalog.equals(choice.get().map(Choice::catalog))) {
            choice.set(catalog.filter(found -> !found.entries().isEmpty())
                    .map(found -> Choice.whole(found, found.likeliestAngiogram())));
        }
    }
}
