package org.vesselight.dicom.internal.series;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeInfo;

/** The volumes that a set of slices makes, in the order of a listing, and the files that are in none of them. */
public final class Assembly {
    private static final String UNFINISHED = "The folder was not listed to its end, so slices may be missing.";

    private final SetAside setAside = new SetAside();
    private final List<DicomEntry> entries = new ArrayList<>();
    private final Map<String, Integer> keyUses = new HashMap<>();
    private final boolean finished;

    /** @param finished whether these are all the slices there are */
    public Assembly(List<Slice> slices, boolean finished, Progress progress) {
        this.finished = finished;
        Map<SeriesHeader.Identity, List<Slice>> bySeries = slices.stream()
                .collect(Collectors.groupingBy(
                        slice -> slice.series().identity(), LinkedHashMap::new, Collectors.toList()));
        List<List<Slice>> ordered = new ArrayList<>(bySeries.values());
        ordered.sort(Comparator.comparing(series -> series.get(0).series(), SeriesHeader.LISTING_ORDER));
        for (List<Slice> series : ordered) {
            progress.checkCancelled();
            new SeriesAssembler(setAside).assemble(series).forEach(this::add);
        }
    }

    public List<VolumeEntry> entries() {
        return List.copyOf(entries);
    }

    /** The entries with a tie for the likeliest angiogram broken, which reads a few slices. */
    public List<VolumeEntry> rankedEntries(Progress progress) {
        return List.copyOf(Enhancement.favourBrightest(entries, progress));
    }

    public List<SkippedFile> skipped() {
        return setAside.files();
    }

    private void add(Stack stack) {
        SliceLayout layout;
        try {
            layout = new SliceLayout(stack);
        } catch (IllegalArgumentException impossibleGrid) {
            setAside.add(stack.slices(), "its series gives no volume: " + impossibleGrid.getMessage());
            return;
        }
        SeriesHeader series = stack.first().series();
        String labels = String.join(", ", stack.origin().labels());
        List<String> warnings = finished ? StackWarnings.of(layout) : List.of(UNFINISHED);
        String description = labels.isEmpty() ? series.description() : series.description() + " (" + labels + ")";
        entries.add(new DicomEntry(
                new VolumeInfo(
                        key(series, labels),
                        series.patient(),
                        series.study(),
                        description,
                        series.modality(),
                        layout.grid(),
                        warnings,
                        AngiogramScore.of(stack)),
                layout));
    }

    /** Studies and cases store keys, so what goes into one, the labels included, must never change. */
    private String key(SeriesHeader series, String labels) {
        SeriesHeader.Identity identity = series.identity();
        String source = String.join(
                "\n", identity.studyUid(), identity.seriesUid(), Integer.toString(identity.number()), labels);
        String key = "dicom:" + UUID.nameUUIDFromBytes(source.getBytes(StandardCharsets.UTF_8));
        int use = keyUses.merge(key, 1, Integer::sum);
        return use == 1 ? key : key + ":" + use;
    }
}
