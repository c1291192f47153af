package org.vesselight.dicom.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.vesselight.dicom.internal.part10.DicomFile;
import org.vesselight.dicom.internal.part10.FileLocation;
import org.vesselight.dicom.internal.part10.OpenFiles;
import org.vesselight.dicom.internal.part10.Part10Reader;
import org.vesselight.dicom.internal.series.Slice;
import org.vesselight.dicom.internal.series.Workers;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SkippedFile;

/** Reads the headers of many files, on several threads, into slices and the reasons why files gave none. */
final class HeaderScan {
    private static final int BATCH_FILES = 128;

    /** What one file turned out to be. */
    private sealed interface Outcome {}

    private record Image(List<Slice> slices) implements Outcome {}

    private record Refused(String reason) implements Outcome {}

    private record Archive(List<FileLocation> entries) implements Outcome {}

    private record Foreign() implements Outcome {}

    private final List<Slice> slices = new ArrayList<>();
    private final List<SkippedFile> skipped = new ArrayList<>();
    private final Consumer<List<Slice>> afterBatch;

    HeaderScan(Consumer<List<Slice>> afterBatch) {
        this.afterBatch = afterBatch;
    }

    List<Slice> slices() {
        return slices;
    }

    List<SkippedFile> skipped() {
        return skipped;
    }

    void read(List<FileLocation> locations, Progress progress) {
        double count = locations.size();
        for (int start = 0; start < locations.size(); start += BATCH_FILES) {
            progress.advance(start / count, "Reading headers");
            List<FileLocation> batch = locations.subList(start, Math.min(locations.size(), start + BATCH_FILES));
            try (OpenFiles files = new OpenFiles()) {
                Outcome[] outcomes = new Outcome[batch.size()];
                Workers.run(batch.size(), () -> at -> {
                    progress.checkCancelled();
                    outcomes[at] = examine(batch.get(at), files);
                });
                for (int at = 0; at < outcomes.length; at++) {
                    take(batch.get(at), outcomes[at], progress.part((start + at) / count, (start + at + 1) / count));
                }
            }
            if (start + BATCH_FILES < locations.size()) {
                afterBatch.accept(slices);
            }
        }
    }

    private void take(FileLocation location, Outcome outcome, Progress progress) {
        if (outcome instanceof Image image) {
            slices.addAll(image.slices());
        } else if (outcome instanceof Refused refused) {
            skipped.add(new SkippedFile(location.shown(), refused.reason()));
        } else if (outcome instanceof Archive archive) {
            read(archive.entries(), progress);
        } else if (location.zipped()) {
            skipped.add(
                    new SkippedFile(location.shown(), "not DICOM; other formats and inner archives must be unpacked"));
        }
    }

    private static Outcome examine(FileLocation location, OpenFiles files) {
        try {
            Optional<DicomFile> file = Part10Reader.read(location, files);
            if (file.isPresent()) {
                return DicomDirectory.isOne(file.get())
                        ? new Refused("a DICOMDIR index, not an image")
                        : new Image(Slice.allOf(file.get()));
            }
            return !location.zipped() && Part10Reader.isArchive(location.file())
                    ? new Archive(files.entries(location.file()))
                    : new Foreign();
        } catch (ZipException e) {
            return new Refused("the ZIP archive is damaged, incomplete or encrypted");
        } catch (IOException e) {
            return new Refused(BadInputException.of(location.shown(), e).reason());
        }
    }
}
