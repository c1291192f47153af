package org.vesselight.volume.internal;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ScanListener;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeSource;

/** One walk of a folder, offering its files to each source in turn. */
public final class FolderScan implements ScanListener {
    private final Path root;
    private final Set<Path> excludedFolders;
    private final List<ScanListener> listeners;
    private final Map<String, VolumeEntry> entries = new LinkedHashMap<>();
    private final List<SkippedFile> skipped = new ArrayList<>();
    private final Set<Path> unclaimed = new TreeSet<>();

    public FolderScan(Path root, Set<Path> excludedFolders, List<ScanListener> listeners) {
        this.excludedFolders = excludedFolders;
        this.root = root.toAbsolutePath().normalize();
        this.listeners = listeners;
    }

    public Catalog run(List<VolumeSource> sources, Progress progress) {
        walk(progress);
        for (VolumeSource source : sources) {
            if (!unclaimed.isEmpty()) {
                source.scan(root, List.copyOf(unclaimed), this, progress);
            }
        }
        for (Path file : List.copyOf(unclaimed)) {
            skipped(new SkippedFile(file, SkippedFile.UNSUPPORTED));
        }
        return new Catalog(root, List.copyOf(entries.values()), skipped);
    }

    private void walk(Progress progress) {
        try {
            Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Walker(progress));
        } catch (IOException e) {
            throw BadInputException.of(root, e);
        }
    }

    @Override
    public synchronized void preview(List<VolumeEntry> soFar) {
        listeners.forEach(listener -> listener.preview(soFar));
    }

    @Override
    public synchronized void found(VolumeEntry entry) {
        entries.put(entry.info().key(), entry);
        entry.files().forEach(unclaimed::remove);
        listeners.forEach(listener -> listener.found(entry));
    }

    @Override
    public synchronized void skipped(SkippedFile file) {
        skipped.add(file);
        unclaimed.remove(file.file());
        listeners.forEach(listener -> listener.skipped(file));
    }

    @NonNullByDefault({})
    private final class Walker extends SimpleFileVisitor<Path> {
        private final Progress progress;

        Walker(Progress progress) {
            this.progress = progress;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return excludedFolders.contains(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            progress.checkCancelled();
            if (attributes.isRegularFile()) {
                unclaimed.add(file);
            } else {
                skipped(new SkippedFile(file, "a broken link or a special file"));
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
            if (file.equals(root)) {
                throw cause;
            }
            if (!(cause instanceof FileSystemLoopException) && !excludedFolders.contains(file)) {
                skipped(new SkippedFile(file, BadInputException.of(file, cause).reason()));
            }
            return FileVisitResult.CONTINUE;
        }
    }
}
