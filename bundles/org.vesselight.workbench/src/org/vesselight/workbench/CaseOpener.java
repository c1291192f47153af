package org.vesselight.workbench;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.cases.CaseFiles;
import org.vesselight.demo.DemoScan;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.LoadedVolume;
import org.vesselight.volume.Progress;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.volume.VolumeRef;
import org.vesselight.workbench.internal.CaseDocument;
import org.vesselight.workbench.internal.CaseReopening;
import org.vesselight.workbench.internal.GrowingListing;

/**
 * The service that brings data into the {@link CaseModel}. Call it on the UI thread; it returns at once and works in a
 * cancellable job. After a failure the user gets a message and the open case stays. Before a case with unsaved work is
 * replaced, the user is asked.
 */
@Component(service = CaseOpener.class)
public final class CaseOpener {
    private record Opened(LoadedVolume loaded, Estimate estimate) {}

    private final CaseModel model;
    private final VolumeLibrary library;
    private final TransferMethods methods;
    private final LatestJob opening = LatestJob.visible("Opening");
    private final LatestJob estimating = LatestJob.visible("Estimating");

    @Activate
    public CaseOpener(
            @Reference CaseModel model, @Reference VolumeLibrary library, @Reference TransferMethods methods) {
        this.model = model;
        this.library = library;
        this.methods = methods;
        model.openVolume().onChange(estimating::cancel);
        opening.running().onChange(() -> {
            if (!opening.running().get()) {
                model.listing().update(shown -> shown.map(listing -> new FolderListing(listing.catalog(), false)));
            }
        });
    }

    /** The job that scans and loads, for showing that it runs and for cancelling it. */
    public LatestJob opening() {
        return opening;
    }

    /** Lists a folder or file. If it holds just one volume or is a saved case, that opens; otherwise the browser shows. */
    public void browse(Path path) {
        openPath(path, false);
    }

    /** Opens a saved case, or lists a folder or file and opens its likeliest angiogram. */
    public void open(Path path) {
        openPath(path, true);
    }

    /** Opens the synthetic renal angiogram, which is made the first time. */
    public void openDemo() {
        scan(DemoScan::folder, true);
    }

    /** Opens a volume of a listed folder, estimates it with the default method and shows it. */
    public void open(Catalog catalog, VolumeRef ref) {
        opening.submit(
                progress -> {
                    LoadedVolume loaded = library.open(catalog, ref, progress.part(0, 0.7));
                    return new Opened(
                            loaded,
                            methods.defaultMethod()
                                    .estimate(loaded.volume(), Settings.DEFAULTS, progress.part(0.7, 1)));
                },
                opened -> {
                    if (Services.get(CaseDocument.class).mayLeave()) {
                        model.open(opened.loaded(), opened.estimate(), Settings.DEFAULTS);
                        Perspectives.show(Perspectives.TUNING);
                    }
                });
    }

    /** Runs a method on the open volume and applies the result. */
    public void estimate(String methodId, Settings settings) {
        model.volume()
                .ifPresent(volume -> estimating.submit(
                        progress -> methods.estimate(methodId, settings, volume, progress),
                        estimate -> model.apply(estimate, settings)));
    }

    private void openPath(Path path, boolean openLikeliest) {
        if (CaseFiles.hasCaseName(path)) {
            new CaseReopening(path, library, methods, opening).start();
        } else {
            scan(progress -> path, openLikeliest);
        }
    }

    private void scan(Function<Progress, Path> source, boolean openLikeliest) {
        opening.submit(
                progress -> {
                    Path path = source.apply(progress);
                    Catalog catalog = library.scan(path, new GrowingListing(model, opening, path, progress), progress);
                    catalog.requireAny();
                    return catalog;
                },
                catalog -> {
                    model.listing().set(Optional.of(new FolderListing(catalog, false)));
                    if (openLikeliest || catalog.entries().size() == 1) {
                        open(catalog, VolumeRef.of(catalog, catalog.likeliestAngiogram()));
                    } else {
                        Perspectives.show(Perspectives.LOADING);
                    }
                });
    }
}
