package org.vesselight.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.UsageException;
import org.vesselight.cli.VolumeOptions;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.render.FrameFiles;
import org.vesselight.stacks.Agreement;
import org.vesselight.stacks.HistogramStack;
import org.vesselight.stacks.ReferenceMask;
import org.vesselight.stacks.Selection;
import org.vesselight.stacks.StackSpec;
import org.vesselight.text.CsvFiles;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;
import picocli.CommandLine;

@Component(service = Command.class, property = Command.NAME + "stack")
@CommandLine.Command(
        name = "stack",
        description = "Pick out an organ with a histogram stack, and score it against a reference.")
public final class StackCommand implements Command {
    @CommandLine.Mixin
    private VolumeOptions source = new VolumeOptions();

    @CommandLine.Mixin
    private StackOptions options = new StackOptions();

    @CommandLine.Option(
            names = "--reference",
            paramLabel = "MASK",
            description = "A mask or label map to compare with.")
    private @Nullable Path reference;

    @CommandLine.Option(
            names = "--label",
            paramLabel = "N",
            description = "The organ's label in the reference (default: the one that overlaps the region most).")
    private @Nullable Integer label;

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "MASK",
            description = "Write the region on the volume's grid, as .nii, .nii.gz or .nrrd.")
    private @Nullable Path output;

    @CommandLine.Option(
            names = "--overlay",
            paramLabel = "OUT.png",
            description = "Draw the region on three slices: false positives yellow, false negatives red.")
    private @Nullable Path overlay;

    @CommandLine.Option(names = "--counts", paramLabel = "OUT.csv", description = "Write the stack's histograms.")
    private @Nullable Path counts;

    private final VolumeLibrary library;

    @Activate
    public StackCommand(@Reference VolumeLibrary library) {
        this.library = library;
    }

    @Override
    public void run(Terminal terminal) {
        StackSpec spec = options.spec();
        Optional<Selection> given = options.range();
        Optional<SliceRange> slices = options.slices();
        checkFiles();
        Volume volume = source.load(library, terminal).volume();
        HistogramStack stack = HistogramStack.of(volume, spec, terminal.progress());
        if (slices.isPresent() && slices.get().last() > stack.sliceCount()) {
            throw new BadInputException("The stack has only " + stack.sliceCount() + " slices.");
        }
        Selection range = given.orElse(stack.proposal().selection());
        Selection selection = new Selection(range.low(), range.high(), slices);
        Mask region = HistogramStack.pick(volume, spec, selection, options.cleanUp(), terminal.progress());
        if (region.isEmpty()) {
            throw new BadInputException(stack.explainEmpty(selection));
        }
        StackReport report = new StackReport(stack, selection, given.isEmpty(), options.cleanUp(), region);
        Stream.concat(
                        given.isEmpty() ? doubtAboutProposal(stack).stream() : Stream.empty(),
                        HistogramStack.doubtAbout(region, spec).stream())
                .forEach(report::warn);
        Optional<Mask> truth = optional(reference).map(file -> readReference(file, region, terminal));
        truth.ifPresent(report::compareWith);
        optional(output).ifPresent(file -> {
            VolumeFiles.write(region.toVolume(), file);
            report.written("output", file);
        });
        optional(overlay).ifPresent(file -> {
            FrameFiles.writePng(report.overlay(volume, Agreement.overlay(region, truth.orElse(region))), file);
            report.written("overlay", file);
        });
        optional(counts).ifPresent(file -> {
            writeCounts(stack, file);
            report.written("counts", file);
        });
        report.print(terminal);
    }

    private void checkFiles() {
        if (label != null && reference == null) {
            throw new UsageException("--label needs --reference");
        }
        optional(output)
                .ifPresent(file -> VolumeOutput.requireWritable(
                        file, source.path(), optional(reference).orElse(source.path())));
        optional(overlay).ifPresent(file -> requireEnding(file, ".png"));
        optional(counts).ifPresent(file -> requireEnding(file, ".csv"));
    }

    private static void requireEnding(Path file, String ending) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
            throw new UsageException("The name '" + file + "' must end in " + ending);
        }
    }

    private static Optional<String> doubtAboutProposal(HistogramStack stack) {
        if (stack.spec().cylinder().isEmpty()) {
            return Optional.of(
                    "Without --cylinder, the proposed range is that of whatever fills the middle of the volume.");
        }
        return stack.proposal().isDistinct()
                ? Optional.empty()
                : Optional.of(
                        "No lobe stands out from the cylinder's edge, so the proposed range may not be the organ's.");
    }

    private Mask readReference(Path file, Mask region, Terminal terminal) {
        Volume labels = library.openLikeliest(file, Progress.NONE).volume();
        Integer wanted = label;
        try {
            ReferenceMask found = wanted == null
                    ? ReferenceMask.matching(labels, region)
                    : ReferenceMask.withLabel(labels, wanted, region.grid());
            found.notes().forEach(terminal::note);
            return found.mask();
        } catch (BadInputException e) {
            throw new BadInputException(file, e.reason(), e);
        }
    }

    private static void writeCounts(HistogramStack stack, Path file) {
        List<List<?>> rows = new ArrayList<>();
        for (int slice = 0; slice < stack.sliceCount(); slice++) {
            double position = stack.slice(slice).position();
            for (int bin = 0; bin < stack.bins().count(); bin++) {
                rows.add(List.of(slice + 1, position, stack.bins().centre(bin), stack.count(slice, bin)));
            }
        }
        CsvFiles.write(file, List.of("slice", "position", "value", "count"), rows);
    }

    private static Optional<Path> optional(@Nullable Path file) {
        return file == null ? Optional.empty() : Optional.of(file);
    }
}
