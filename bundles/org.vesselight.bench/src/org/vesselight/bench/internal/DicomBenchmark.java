package org.vesselight.bench.internal;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.dicom.DicomSeriesWriter;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;

/** Loading and listing DICOM, warm, beside dcm2niix. The peer's time is its whole process, which also writes a file. */
@Component
public final class DicomBenchmark implements Benchmark {
    private static final int SIDE = 512;
    private static final int SLICES = 64;
    private static final int LISTED_SERIES = 20;
    private static final int LISTED_SLICES = 250;
    private static final double MEGABYTE = 1 << 20;

    private final VolumeLibrary library;

    @Activate
    public DicomBenchmark(@Reference VolumeLibrary library) {
        this.library = library;
    }

    @Override
    public String name() {
        return "dicom";
    }

    @Override
    public void run(Bench bench) {
        bench.row("Scan and load", "ms", "dcm2niix ms", "times the first", "peak heap MB", "voxels MB");
        double firstMs = 0;
        for (int slices : new int[] {SLICES, 10 * SLICES}) {
            Path folder = write(bench.scratch().resolve("load" + slices), "Load", SIDE, slices);
            Runnable load = () -> library.openLikeliest(folder, Progress.NONE);
            double ms = slices == SLICES ? Bench.medianMs(8, 9, load) : Bench.medianMs(1, 5, load);
            firstMs = slices == SLICES ? ms : firstMs;
            bench.row(
                    SIDE + " x " + SIDE + " x " + slices,
                    ms,
                    peerMs(bench, folder, "-b", "n", "-z", "n", "-w", "1"),
                    ms / firstMs,
                    peakHeapMb(load),
                    2.0 * SIDE * SIDE * slices / MEGABYTE);
        }
        Path many = bench.scratch().resolve("many");
        for (int series = 1; series <= LISTED_SERIES; series++) {
            write(many.resolve("series" + series), "List " + series, SIDE / 8, LISTED_SLICES);
        }
        bench.row();
        bench.row("List", "ms", "dcm2niix ms");
        bench.row(
                LISTED_SERIES * LISTED_SLICES + " files",
                Bench.medianMs(1, 3, () -> library.scan(many, Progress.NONE)),
                peerMs(bench, many, "-n", "-1", "-b", "n"));
    }

    private static Path write(Path folder, String description, int side, int slices) {
        Grid grid = Grid.axial(side, side, slices, new Vec3(0.7, 0.7, 1.2));
        char[] codes = new char[grid.voxelCount()];
        SplittableRandom random = new SplittableRandom(slices);
        for (int at = 0; at < codes.length; at++) {
            codes[at] = (char) random.nextInt(4096);
        }
        DicomSeriesWriter.write(Volume.ofCodes(grid, codes, ValueScale.IDENTITY), folder, description, Progress.NONE);
        return folder;
    }

    private static double peerMs(Bench bench, Path folder, String... options) {
        List<String> command = new ArrayList<>(List.of("dcm2niix"));
        command.addAll(List.of(options));
        command.addAll(List.of("-o", bench.scratch().toString(), folder.toString()));
        return bench.peer(command).isEmpty() ? Double.NaN : Bench.medianMs(0, 3, () -> bench.peer(command));
    }

    /** The peaks of all heap pools added up, garbage included, so it errs high. */
    private static double peakHeapMb(Runnable work) {
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        System.gc();
        pools.forEach(MemoryPoolMXBean::resetPeakUsage);
        work.run();
        return pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() / MEGABYTE;
    }
}
