package org.vesselight.dicom.internal.series;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.vesselight.dicom.internal.part10.FileLocation;
import org.vesselight.dicom.internal.part10.Frames;
import org.vesselight.dicom.internal.part10.OpenFiles;
import org.vesselight.dicom.internal.part10.ReadBuffers;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.MemoryBudget;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

/** Reads slices into a volume, on several threads and straight into its array. */
final class SliceLoader {
    /** Codes alone take two bytes a voxel; exact values add four. */
    private static final int CODE_BYTES = 2;

    private static final int VALUE_BYTES = 6;

    /** The bytes, the samples and a codec's own copies of one frame. */
    private static final int WORKING_BYTES_PER_PIXEL = 20;

    private static final int FRAMES_PER_TASK = 4;

    /** Takes the samples of the slice with an index in the list. */
    private interface Target {
        void accept(int index, int[] samples);
    }

    private final List<Slice> slices;
    private final ValueMapping mapping;
    private final boolean oneScale;

    SliceLoader(List<Slice> slices) {
        this.slices = slices;
        mapping = slices.get(0).values();
        oneScale = mapping.fitsCodes()
                && slices.stream().allMatch(slice -> slice.values().equals(mapping));
    }

    /** Refuses before anything is allocated, counting further planes that the caller will make from the slices. */
    void requireMemory(int furtherPlanes) {
        double perPixel = (double) (slices.size() + furtherPlanes) * (oneScale ? CODE_BYTES : VALUE_BYTES)
                + Math.min(Workers.COUNT, slices.size()) * WORKING_BYTES_PER_PIXEL;
        MemoryBudget.require(
                slices.get(0).location().shown(), perPixel * mapping.format().pixelCount());
    }

    /** The grid has one plane for each slice. */
    Volume load(Grid grid, Progress progress) {
        int pixels = mapping.format().pixelCount();
        if (oneScale) {
            char[] codes = new char[grid.voxelCount()];
            read((index, samples) -> mapping.toLevels(samples, codes, index * pixels), progress);
            mapping.replacePadding(codes);
            return Volume.ofCodes(grid, codes, new ValueScale(mapping.slope(), mapping.intercept()));
        }
        float[] values = new float[grid.voxelCount()];
        read((index, samples) -> slices.get(index).values().toValues(samples, values, index * pixels), progress);
        return Volume.ofValues(grid, values);
    }

    private void read(Target target, Progress progress) {
        List<List<Integer>> tasks = tasks();
        AtomicInteger done = new AtomicInteger();
        Target counting = (index, samples) -> {
            target.accept(index, samples);
            synchronized (done) {
                progress.advance((double) done.incrementAndGet() / slices.size(), "Reading slices");
            }
        };
        progress.checkCancelled();
        try (OpenFiles files = new OpenFiles()) {
            Workers.run(tasks.size(), () -> {
                ReadBuffers buffers = new ReadBuffers();
                return task -> read(tasks.get(task), buffers, files, counting);
            });
        }
    }

    private void read(List<Integer> indices, ReadBuffers buffers, OpenFiles files, Target target) {
        Frames source = slices.get(indices.get(0)).frames();
        int[] frames =
                indices.stream().mapToInt(index -> slices.get(index).frame()).toArray();
        try {
            source.read(
                    frames,
                    buffers,
                    files,
                    (frame, samples) -> target.accept(indices.get(Arrays.binarySearch(frames, frame)), samples));
        } catch (IOException e) {
            throw BadInputException.of(source.location().shown(), e);
        }
    }

    /** Each task is some slices of one file, in the file's order. */
    private List<List<Integer>> tasks() {
        Map<FileLocation, List<Integer>> byFile = new LinkedHashMap<>();
        for (int index = 0; index < slices.size(); index++) {
            byFile.computeIfAbsent(slices.get(index).location(), file -> new ArrayList<>())
                    .add(index);
        }
        List<List<Integer>> tasks = new ArrayList<>();
        for (List<Integer> indices : byFile.values()) {
            indices.sort(Comparator.comparingInt(index -> slices.get(index).frame()));
            int share = slices.get(indices.get(0)).frames().seekable() ? FRAMES_PER_TASK : indices.size();
            for (int start = 0; start < indices.size(); start += share) {
                tasks.add(indices.subList(start, Math.min(indices.size(), start + share)));
            }
        }
        return tasks;
    }
}
