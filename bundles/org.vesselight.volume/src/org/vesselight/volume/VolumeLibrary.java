package org.vesselight.volume;

import java.nio.file.Path;
import java.util.ArrayList;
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
    /** A shift of a voxel or so between the phases loses an edge, which deserves no warning. */
    private static final double WHOLLY_COVERED = 0.98;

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
        LoadedVolume loaded = new LoadedVolume(ref, entry.info(), volume);
        return ref.subtractedKey()
                .map(key -> subtract(loaded, find(catalog, key), progress.part(0.4, 1)))
                .orElse(loaded);
    }

    /** The result carries the pre-contrast volume's warnings too. */
    private static LoadedVolume subtract(LoadedVolume contrast, VolumeEntry preContrast, Progress progress) {
        VolumeInfo info = contrast.info();
        String otherPatient = preContrast.info().patient();
        if (preContrast.info().key().equals(info.key())) {
            throw new BadInputException(contrast.ref().path(), "a series cannot be subtracted from itself");
        }
        if (!info.patient().isEmpty()
                && !otherPatient.isEmpty()
                && !info.patient().equals(otherPatient)) {
            throw new BadInputException(contrast.ref().path(), "the series to subtract belongs to another patient");
        }
        Subtraction.Result result =
                Subtraction.of(contrast.volume(), preContrast.load(progress.part(0, 0.7)), progress.part(0.7, 1));
        List<String> warnings = new ArrayList<>(info.warnings());
        preContrast.info().warnings().forEach(warning -> warnings.add("Pre-contrast: " + warning));
        if (result.coveredShare() < WHOLLY_COVERED) {
            warnings.add("The pre-contrast volume covers only " + (int) (100 * result.coveredShare())
                    + " % of this one. The rest is blank, so vessels may seem to end there.");
        }
        return new LoadedVolume(
                contrast.ref(),
                new VolumeInfo(
                        info.key(),
                        info.patient(),
                        info.study(),
                        info.description(),
                        info.modality(),
                        info.grid(),
                        warnings,
                        info.angiogramScore()),
                result.difference());
    }

    private static VolumeEntry find(Catalog catalog, String key) {
        return catalog.withKey(key)
                .orElseThrow(() -> new BadInputException(catalog.root(), "the series is no longer there"));
    }
}
