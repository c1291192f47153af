package org.vesselight.ui.transfer.internal.gallery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.render.Renderers;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.ui.transfer.internal.presets.PresetPlacer;
import org.vesselight.ui.transfer.internal.presets.PresetShelf;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.ModelView;

/** A thumbnail of the open scan for every variant of every method, and for each preset that the user has saved. */
public final class GalleryView extends ModelView {
    @Override
    protected void createContent(Composite parent, CaseModel model) {
        GalleryPanel panel = new GalleryPanel(parent, model, service(Renderers.class));
        PresetShelf shelf = service(PresetShelf.class);
        LatestJob listing = LatestJob.quiet("Listing presets").ownedBy(parent);
        Runnable refill = () -> {
            listing.cancel();
            panel.show(List.of());
            if (model.volume().isPresent()) {
                listing.submit(progress -> shelf.files(), files -> panel.show(offers(files)), message -> {
                    getViewSite().getActionBars().getStatusLineManager().setErrorMessage(message);
                    panel.show(offers(List.of()));
                });
            }
        };
        model.openVolume().onChange(parent, refill);
        shelf.saves().onChange(parent, refill);
        refill.run();
    }

    /** The user's own presets follow the default method, so that they need no scrolling. */
    private List<Offer> offers(List<Path> saved) {
        List<Offer> offers = new ArrayList<>();
        service(TransferMethods.class)
                .all()
                .forEach(method -> method.variants().forEach(variant -> offers.add(Offer.of(method, variant))));
        PresetPlacer placer = service(PresetPlacer.class);
        offers.addAll(
                Math.min(1, offers.size()),
                saved.stream().map(file -> Offer.of(file, placer)).toList());
        return offers;
    }
}
