package org.vesselight.formats;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;

/** The files that make_fixtures.py wrote, and ways to make variants of them. */
final class Samples {
    private Samples() {}

    static Path fixture(String name) {
        return Path.of(URI.create(
                        Samples.class.getResource("fixtures/expected.csv").toString()))
                .resolveSibling(name);
    }

    static Catalog scan(Path path) {
        return new VolumeLibrary(VolumeFiles.sources()).scan(path, Progress.NONE);
    }

    /** A copy of a fixture with pairs of old and new text replaced. */
    static Path edited(String fixture, Path folder, String... pairs) throws IOException {
        String text = Files.readString(fixture(fixture), StandardCharsets.ISO_8859_1);
        for (int at = 0; at < pairs.length; at += 2) {
            String changed = text.replaceFirst(pairs[at], pairs[at + 1]);
            assertNotEquals(text, changed, pairs[at]);
            text = changed;
        }
        return Files.writeString(folder.resolve(fixture), text, StandardCharsets.ISO_8859_1);
    }

    /** A copy of a little-endian fixture with some bytes changed. */
    static Path patched(String fixture, Path folder, Consumer<ByteBuffer> change) throws IOException {
        byte[] bytes = Files.readAllBytes(fixture(fixture));
        change.accept(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
        return Files.write(folder.resolve(fixture), bytes);
    }

    static double[] values(Volume volume) {
        return IntStream.range(0, volume.grid().voxelCount())
                .mapToDouble(volume::value)
                .toArray();
    }
}
