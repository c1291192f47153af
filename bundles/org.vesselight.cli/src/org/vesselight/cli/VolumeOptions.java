package org.vesselight.cli;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.LoadedVolume;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.volume.VolumeRef;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A picocli mixin for {@code PATH} and the options that choose one volume there. */
public final class VolumeOptions {
    @Parameters(index = "0", paramLabel = "PATH", description = "A folder or file in any supported format.")
    private Path path = Path.of("");

    @Option(
            names = "--series",
            paramLabel = "N",
            description = "The volume's number in 'vesselight series' (default: the likeliest angiogram).")
    private @Nullable Integer series;

    @Option(names = "--subtract", paramLabel = "N", description = "Subtract this pre-contrast volume from it.")
    private @Nullable Integer subtract;

    @Option(names = "--slices", paramLabel = "FIRST,LAST", description = "Keep only these slices, counted from 1.")
    private @Nullable String slices;

    public Path path() {
        return path;
    }

    /** Loads the volume, naming it if there was a choice, and prints its warnings. */
    public LoadedVolume load(VolumeLibrary library, Terminal terminal) {
        Catalog catalog = library.scan(path, terminal.progress().part(0, 0.3));
        Integer number = series;
        VolumeEntry entry = number == null ? catalog.likeliestAngiogram() : catalog.numbered(number);
        if (number == null && catalog.entries().size() > 1) {
            terminal.note("Using series " + (catalog.entries().indexOf(entry) + 1) + " of "
                    + catalog.entries().size() + ": " + entry.info().description());
        }
        warnOfSkipped(catalog, entry, terminal);
        LoadedVolume loaded = library.open(
                catalog,
                narrowed(VolumeRef.of(catalog, entry), catalog),
                terminal.progress().part(0.3, 1));
        loaded.info().warnings().forEach(terminal::warn);
        return loaded;
    }

    /** Beside a volume in one file, other formats are harmless; beside a series, such a file may be a damaged slice. */
    private static void warnOfSkipped(Catalog catalog, VolumeEntry entry, Terminal terminal) {
        List<SkippedFile> skipped = catalog.skipped().stream()
                .filter(file -> entry.isSeriesOfFiles() || !file.reason().equals(SkippedFile.UNSUPPORTED))
                .toList();
        if (!skipped.isEmpty()) {
            terminal.warn(skipped.size() + " skipped ('vesselight series' lists them), such as "
                    + skipped.get(0).file() + ": " + skipped.get(0).reason());
        }
    }

    private VolumeRef narrowed(VolumeRef whole, Catalog catalog) {
        Integer preContrast = subtract;
        VolumeRef ref = preContrast == null ? whole : whole.subtracting(catalog.numbered(preContrast));
        String range = slices;
        if (range == null) {
            return ref;
        }
        double[] ends = NumberList.parse("--slices", range, 2);
        return ref.limitedTo(new SliceRange((int) ends[0], (int) ends[1]));
    }
}
