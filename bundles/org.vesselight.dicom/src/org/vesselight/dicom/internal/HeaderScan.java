package org.vesselight.dicom.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.vesselight.dicom.internal.part10.DicomFile;
import org.vesselight.dicom.internal.part10.FileLocation;
import org.vesselight.dicom.internal.part10.Frames;
import org.vesselight.dicom.internal.part10.Limits;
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
    private static final String NOT_DICOM = "not DICOM; other formats and inner archives must be unpacked";

    /** What one file turned out to be. */
    private sealed interface Outcome {}

    private record Image(List<Slice> slices) implements Outcome {}

    private record Refused(String reason) implements Outcome {}

    private record Archive(List<FileLocation> entries) implements Outcome {}

    private record Foreign() implements Outcome {}

    private final List<Slice> slices = new ArrayList<>();
    private final List<SkippedFile> skipped = new ArrayList<>();
    private final AtomicLong framesLeft = new AtomicLong(Limits.framesInScan());
    private final Set<Path> archivesWithImages = new TreeSet<>();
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

    Set<Path> archivesWithImages() {
        return archivesWithImages;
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
            readArchive(location.file(), archive.entries(), progress);
        } else if (location.zipped()) {
            skipped.add(new SkippedFile(location.shown(), NOT_DICOM));
        }
    }

    /** An archive with no image, such as an office document, is one skipped file and not many. */
    private void readArchive(Path archive, List<FileLocation> entries, Progress progress) {
        int slicesBefore = slices.size();
        int skippedBefore = skipped.size();
        read(entries, progress);
        if (slices.size() > slicesBefore) {
            archivesWithImages.add(archive);
            return;
        }
        List<SkippedFile> inside = skipped.subList(skippedBefore, skipped.size());
        String example = inside.stream()
                .filter(file -> !file.reason().equals(NOT_DICOM))
                .findFirst()
                .map(file -> file.file().getFileName() + ": " + file.reason())
                .orElse("other formats must be unpacked first");
        inside.clear();
        skipped.add(new SkippedFile(archive, "an archive with no readable DICOM image; " + example));
    }

    private Outcome image(DicomFile file) throws IOException {
        int count = file.frames().map(Frames::count).orElse(0);
        if (framesLeft.addAndGet(-count) < 0) {
            framesLeft.addAndGet(count);
            return new Refused("with it the listing would pass the limit of " + Limits.framesInScan()
                    + " frames that the memory allows");
        }
        return new Image(Slice.allOf(file));
    }

    private Outcome examine(FileLocation location, OpenFiles files) {
        try {
            Optional<DicomFile> file = Part10Reader.read(location, files);
            if (file.isPresent()) {
                return DicomDirectory.isOne(file.get())
                        ? new Refused("a DICOMDIR index, not an image")
                        : image(file.get());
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
