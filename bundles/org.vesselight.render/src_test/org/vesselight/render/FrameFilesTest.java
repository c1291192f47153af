package org.vesselight.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrameFilesTest {
    @TempDir
    Path folder;

    /** Thousands of warm shades on a black background, shifted by the index. */
    private static Frame shades(int index) {
        int[] pixels = new int[200 * 100];
        Arrays.setAll(
                pixels,
                at -> at / 200 < 50
                        ? 0
                        : (at % 200 + 20 * index) << 16 | at % 200 * (at / 200) / 150 << 8 | at % 200 / 4);
        return new Frame(200, 100, pixels, "cpu");
    }

    @Test
    void aPngHoldsExactlyThePixels() throws IOException {
        Path file = folder.resolve("new folder/picture.png");
        FrameFiles.writePng(shades(0), file);
        int[] read = ImageIO.read(file.toFile()).getRGB(0, 0, 200, 100, null, 0, 200);
        assertArrayEquals(
                shades(0).pixels(),
                Arrays.stream(read).map(pixel -> pixel & 0xffffff).toArray());
        assertArrayEquals(Files.readAllBytes(file), FrameFiles.png(shades(0)));
    }

    @Test
    void aGifLoopsAndKeepsEveryFramesShadesAndItsBlack() throws IOException {
        Path file = folder.resolve("orbit.gif");
        FrameFiles.writeGif(FrameFilesTest::shades, 3, 80, file);
        assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).contains("NETSCAPE2.0"));
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            assertEquals(3, reader.getNumImages(true));
            for (int index = 0; index < 3; index++) {
                BufferedImage image = reader.read(index);
                int[] expected = shades(index).pixels();
                assertEquals(0, image.getRGB(5, 5) & 0xffffff);
                for (int at = 0; at < expected.length; at++) {
                    for (int shift = 0; shift <= 16; shift += 8) {
                        assertEquals(expected[at] >> shift & 255, image.getRGB(at % 200, at / 200) >> shift & 255, 8);
                    }
                }
                IIOMetadataNode tree =
                        (IIOMetadataNode) reader.getImageMetadata(index).getAsTree("javax_imageio_gif_image_1.0");
                assertEquals(
                        "8",
                        ((IIOMetadataNode) tree.getElementsByTagName("GraphicControlExtension")
                                        .item(0))
                                .getAttribute("delayTime"));
            }
        }
    }

    @Test
    void aCancelledGifLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("orbit.gif"), "old");
        IntFunction<Frame> cancelling = index -> {
            if (index == 1) {
                throw new CancellationException();
            }
            return shades(index);
        };
        assertThrows(CancellationException.class, () -> FrameFiles.writeGif(cancelling, 3, 80, file));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"orbit.gif"}, folder.toFile().list());
    }
}
