package org.vesselight.dicom.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.vesselight.dicom.internal.part10.DicomFile;
import org.vesselight.dicom.internal.part10.FileLocation;
import org.vesselight.dicom.internal.part10.OpenFiles;
import org.vesselight.dicom.internal.part10.Part10Reader;
import org.vesselight.dicom.internal.series.Assembly;
import org.vesselight.dicom.internal.series.Slice;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ScanListener;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeInfo;
import org.vesselight.volume.VolumeSource;

/** DICOM files, in folders or ZIP archives. They need no extension, so this source opens every file that is left. */
@Component(service = VolumeSource.class)
public final class DicomSource implements VolumeSource {
    @Override
    public int priority() {
        return -10;
    }

    @Override
    public void scan(Path root, List<Path> files, ScanListener listener, Progress progress) {
        Optional<DicomFile> chosen = files.equals(List.of(root)) ? header(root) : Optional.empty();
        if (chosen.isPresent() && DicomDirectory.isOne(chosen.get())) {
            DicomDirectory directory = new DicomDirectory(root, chosen.get());
            directory.missing().forEach(listener::skipped);
            list(directory.present(), List.of(root), listener, progress);
        } else if (chosen.isEmpty() || !listWithNeighbours(root, chosen.get(), listener, progress)) {
            list(files, List.of(), listener, progress);
        }
    }

    private static Optional<DicomFile> header(Path file) {
        try (OpenFiles files = new OpenFiles()) {
            return Part10Reader.read(FileLocation.of(file), files);
        } catch (IOException e) {
            // The scan meets the same fault and reports it.
            return Optional.empty();
        }
    }

    private static void list(List<Path> files, List<Path> index, ScanListener listener, Progress progress) {
        HeaderScan scan = new HeaderScan(new Previews(listener, progress)::offer);
        scan.read(files.stream().map(FileLocation::of).toList(), progress);
        Assembly assembly = new Assembly(scan.slices(), true, progress);
        assembly.rankedEntries(progress)
                .forEach(entry -> listener.found(index.isEmpty() ? entry : new Indexed(entry, index)));
        Stream.concat(scan.skipped().stream(), assembly.skipped().stream())
                .sorted(Comparator.comparing(SkippedFile::file))
                .forEach(listener::skipped);
        Set<Path> unused = new TreeSet<>(scan.archivesWithImages());
        assembly.entries().forEach(entry -> entry.files().forEach(unused::remove));
        unused.forEach(
                archive -> listener.skipped(new SkippedFile(archive, "the images in this archive give no volume")));
    }

    /** One slice stands for its stack. Returns whether the files beside it made one. */
    private static boolean listWithNeighbours(Path file, DicomFile header, ScanListener listener, Progress progress) {
        if (header.frames().filter(frames -> frames.count() == 1).isEmpty()) {
            return false;
        }
        HeaderScan scan = new HeaderScan(soFar -> {});
        try (Stream<Path> beside = Files.list(file.getParent())) {
            Stream<Path> others = beside.filter(other -> !other.equals(file)
                            && Files.isRegularFile(other)
                            && !other.toString().toLowerCase(Locale.ROOT).endsWith(".zip"))
                    .sorted();
            // The chosen file goes first, so that it is the one kept among copies.
            scan.read(
                    Stream.concat(Stream.of(file), others).map(FileLocation::of).toList(), progress);
        } catch (IOException | UncheckedIOException unlistable) {
            return false;
        }
        List<Slice> slices = scan.slices();
        List<Slice> series = slices.stream()
                .filter(slice ->
                        slice.series().identity().equals(slices.get(0).series().identity()))
                .toList();
        Optional<VolumeEntry> stack = new Assembly(series, true, progress)
                .entries().stream()
                        .filter(entry -> entry.files().contains(file))
                        .findFirst();
        stack.ifPresent(listener::found);
        if (stack.isPresent() && stack.get().info().grid().nz() > 1) {
            // A damaged neighbour may have been one of its slices.
            scan.skipped().forEach(listener::skipped);
        }
        return stack.isPresent();
    }

    /** An entry that was found through a DICOMDIR, which therefore counts among its files. */
    private record Indexed(VolumeEntry entry, List<Path> index) implements VolumeEntry {
        @Override
        public VolumeInfo info() {
            return entry.info();
        }

        @Override
        public List<Path> files() {
            return Stream.concat(index.stream(), entry.files().stream()).toList();
        }

        @Override
        public Volume load(Progress progress) {
            return entry.load(progress);
        }

        @Override
        public Volume load(SliceRange slices, Progress progress) {
            return entry.load(slices, progress);
        }
    }
}
