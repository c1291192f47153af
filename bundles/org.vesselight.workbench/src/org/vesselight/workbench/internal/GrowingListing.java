package org.vesselight.workbench.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ScanListener;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.FolderListing;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.UiThread;

/** Passes a running scan's finds on to the model, with at most one update waiting for the UI thread. */
public final class GrowingListing implements ScanListener {
    private final CaseModel model;
    private final LatestJob job;
    private final Path root;
    private final Progress progress;
    private final Map<String, VolumeEntry> entries = new LinkedHashMap<>();
    private final List<SkippedFile> skipped = new ArrayList<>();
    private List<VolumeEntry> previewed = List.of();
    private boolean updateWaiting;

    public GrowingListing(CaseModel model, LatestJob job, Path root, Progress progress) {
        this.job = job;
        this.model = model;
        this.root = root.toAbsolutePath().normalize();
        this.progress = progress;
    }

    @Override
    public synchronized void found(VolumeEntry entry) {
        entries.put(entry.info().key(), entry);
        previewed = List.of();
        requestUpdate();
    }

    @Override
    public synchronized void preview(List<VolumeEntry> soFar) {
        previewed = List.copyOf(soFar);
        requestUpdate();
    }

    private void requestUpdate() {
        if (!updateWaiting) {
            updateWaiting = true;
            UiThread.later(this::publish);
        }
    }

    @Override
    public synchronized void skipped(SkippedFile file) {
        skipped.add(file);
    }

    private void publish() {
        Catalog catalog = snapshot();
        // Cancelling a job that has just returned does not reach its progress.
        if (!progress.isCancelled() && job.running().get()) {
            model.listing().set(Optional.of(new FolderListing(catalog, true)));
        }
    }

    private synchronized Catalog snapshot() {
        updateWaiting = false;
        List<VolumeEntry> shown = new ArrayList<>(entries.values());
        shown.addAll(previewed);
        return new Catalog(root, shown, skipped);
    }
}
