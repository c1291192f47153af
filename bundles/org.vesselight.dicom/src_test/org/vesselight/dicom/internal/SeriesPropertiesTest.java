package org.vesselight.dicom.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.vesselight.dicom.internal.Scans.load;
import static org.vesselight.dicom.internal.Scans.only;
import static org.vesselight.dicom.internal.Scans.scan;
import static org.vesselight.dicom.internal.Scans.stack;
import static org.vesselight.dicom.internal.Scans.writeAll;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.vesselight.dicom.DicomSeriesWriter;
import org.vesselight.dicom.internal.part10.Tag;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Folders;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** What must hold for any volume and for any heap of slices. */
class SeriesPropertiesTest {
    @Property(tries = 25, seed = "1")
    void aWrittenVolumeReadsBackInPlace(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        double angle = random.nextDouble(6);
        Grid grid = new Grid(
                1 + random.nextInt(5),
                1 + random.nextInt(5),
                2 + random.nextInt(3),
                axis.times(100),
                new Vec3(0.7, 0, 0).rotated(axis, angle),
                new Vec3(0, 1.1, 0).rotated(axis, angle),
                new Vec3(random.nextInt(2), 0, random.nextBoolean() ? 2 : -2).rotated(axis, angle));
        char[] codes = new char[grid.voxelCount()];
        int top = random.nextBoolean() ? 4096 : 65536;
        IntStream.range(0, codes.length).forEach(at -> codes[at] = (char) random.nextInt(top));
        Volume written = Volume.ofCodes(
                grid, codes, new ValueScale(random.nextBoolean() ? 1 : 1.0 / 65535, -1024 * random.nextInt(2)));
        Path folder = Files.createTempDirectory("dicom");
        try {
            DicomSeriesWriter.write(
                    Volume.ofCodes(Grid.axial(1, 1, 6, new Vec3(1, 1, 1)), new char[6], ValueScale.IDENTITY),
                    folder,
                    "Njurartär",
                    Progress.NONE);
            DicomSeriesWriter.write(written, folder, "Njurartär", Progress.NONE);
            assertEquals("Njurartär", only(folder).info().description());
            Volume read = load(folder);
            for (int at = 0; at < codes.length; at++) {
                Vec3 lps = grid.toPatient(at % grid.nx(), at / grid.nx() % grid.ny(), at / grid.nx() / grid.ny());
                assertEquals(
                        written.value(at),
                        read.valueAt(lps),
                        1e-3 * written.scale().slope());
            }
        } finally {
            Folders.deleteTree(folder);
        }
    }

    @Property(tries = 150, seed = "2")
    void everyFileIsInOneVolumeOrSkippedAndEveryVolumeLoads(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Tag> varied = Stream.of(
                        Tag.ACQUISITION_NUMBER,
                        Tag.ECHO_TIME,
                        Tag.INSTANCE_NUMBER,
                        Tag.TEMPORAL_POSITION,
                        Tag.SLICE_THICKNESS,
                        Tag.RESCALE_SLOPE)
                .filter(tag -> random.nextInt(3) == 0)
                .toList();
        double[] oddOffsets = {0, 0, 0.015, 0.03, 0.7, 300};
        double odd = oddOffsets[random.nextInt(oddOffsets.length)];
        List<TestImage> images = stack(1 + random.nextInt(16), 0, (image, k) -> {
            varied.forEach(tag -> image.set(tag, random.nextInt(3)));
            image.set(
                    Tag.IMAGE_POSITION,
                    random.nextInt(8) == 0 ? odd : 0,
                    0,
                    random.nextInt(8) + odd * random.nextInt(3));
        });
        Path folder = Files.createTempDirectory("dicom");
        try {
            writeAll(folder, images);
            Catalog catalog = scan(folder);
            List<Path> files = Stream.concat(
                            catalog.entries().stream().flatMap(entry -> entry.files().stream()),
                            catalog.skipped().stream().map(SkippedFile::file))
                    .toList();
            assertEquals(images.size(), files.size());
            assertEquals(images.size(), Set.copyOf(files).size());
            assertFalse(catalog.skipped().toString().contains("supported format"));
            catalog.entries()
                    .forEach(entry -> assertEquals(
                            entry.info().grid(), entry.load(Progress.NONE).grid()));
        } finally {
            Folders.deleteTree(folder);
        }
    }
}
