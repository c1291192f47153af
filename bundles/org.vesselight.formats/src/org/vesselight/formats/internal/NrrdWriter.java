package org.vesselight.formats.internal;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vesselight.volume.AtomicFiles;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Writes attached, gzipped NRRD in LPS space. */
public final class NrrdWriter {
    private NrrdWriter() {}

    public static void write(Volume volume, Path file, Progress progress) {
        SampleType type = VoxelWriter.typeFor(volume);
        AtomicFiles.write(file, plain -> {
            plain.write(header(volume, type).getBytes(StandardCharsets.US_ASCII));
            try (OutputStream out = VoxelWriter.gzip(plain)) {
                VoxelWriter.write(volume, type, out, progress);
            }
        });
    }

    private static String header(Volume volume, SampleType type) {
        Grid grid = volume.grid();
        List<String> lines = new ArrayList<>(List.of(
                "NRRD0004",
                "type: " + (type == SampleType.FLOAT32 ? "float" : type.name().toLowerCase(Locale.ROOT)),
                "dimension: 3",
                "space: left-posterior-superior",
                "sizes: " + grid.nx() + " " + grid.ny() + " " + grid.nz(),
                "space directions: " + vector(grid.stepI()) + " " + vector(grid.stepJ()) + " " + vector(grid.stepK()),
                "kinds: domain domain domain",
                "endian: little",
                "encoding: gzip",
                "space origin: " + vector(grid.origin())));
        if (volume.modality().matches("[A-Z]{2}")) {
            lines.add("modality:=" + volume.modality());
        }
        return String.join("\n", lines) + "\n\n";
    }

    private static String vector(Vec3 vector) {
        return "(" + vector.x() + "," + vector.y() + "," + vector.z() + ")";
    }
}
