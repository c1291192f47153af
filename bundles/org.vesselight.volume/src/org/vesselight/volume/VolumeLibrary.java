package org.vesselight.volume;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.vesselight.volume.internal.FolderScan;

/**
 * The service that finds and opens volumes through every registered {@link VolumeSource}. Its methods block, poll for
 * cancellation and throw {@link BadInputException}.
 */
@Component(service = VolumeLibrary.class)
public final class VolumeLibrary {
    private final List<VolumeSource> sources;

    @Activate
    public VolumeLibrary(@Reference(policyOption = ReferencePolicyOption.GREEDY) List<VolumeSource> sources) {
        this.sources = sources.stream()
                .sorted(Comparator.comparingInt(VolumeSource::priority)
                        .reversed()
                        .thenComparing(source -> source.getClass().getName()))
                .toList();
    }

    public Catalog scan(Path path, Progress progress) {
        return scanExcept(path, Set.of(), progress);
    }

    /** Leaves out some folders, given as absolute, normalised paths. */
    public Catalog scanExcept(Path path, Set<Path> excludedFolders, Progress progress) {
        return new FolderScan(path, excludedFolders, List.of()).run(sources, progress);
    }

    /** Also tells the listener of each find as it is made. */
    public Catalog scan(Path path, ScanListener listener, Progress progress) {
        return new FolderScan(path, Set.of(), List.of(listener)).run(sources, progress);
    }

    public LoadedVolume openLikeliest(Path path, Progress progress) {
        Catalog catalog = scan(path, progress.part(0, 0.3));
        return open(catalog, VolumeRef.of(catalog, catalog.likeliestAngiogram()), progress.part(0.3, 1));
    }

    public LoadedVolume open(VolumeRef ref, Progress progress) {
        return open(scan(ref.path(), progress.part(0, 0.3)), ref, progress.part(0.3, 1));
    }

    /** Opens from a scan that was already made. */
    public LoadedVolume open(Catalog catalog, VolumeRef ref, Progress progress) {
        VolumeEntry entry = find(catalog, ref.key());
        Progress reading = progress.part(0, ref.subtractedKey().isPresent() ? 0.4 : 1);
        Volume volume = ref.slices().isPresent() ? entry.load(ref.slices().get(), reading) : entry.load(reading);
        if (ref.subtractedKey().isPresent()) {
            VolumeEntry preContrast = find(catalog, ref.subtractedKey().get());
            if (preContrast == entry) {
                throw new BadInputException(catalog.root(), "a series cannot be subtracted from itself");
            }
            volume = Subtraction.of(volume, preContrast.load(progress.part(0.4, 0.8)), progress.part(0.8, 1));
        }
        return new LoadedVolume(ref, entry.info(), volume);
    }

    private static VolumeEntry find(Catalog catalog, String key) {
        return catalog.withKey(key)
                .orElseThrow(() -> new BadInputException(catalog.root(), "the series is no longer there"));
    }
}
