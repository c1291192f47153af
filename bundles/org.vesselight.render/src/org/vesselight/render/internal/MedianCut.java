package org.vesselight.render.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.vesselight.render.Frame;

/**
 * Reduces a frame to 256 colours by splitting boxes of colours, after Heckbert's median cut. ImageIO's own palette
 * bands the smooth shading of a vessel, and tints the black background.
 */
final class MedianCut {
    private static final int COLOURS = 256;

    /** Distinct colours, each packed above its pixel count, with the channel in which they spread most. */
    private record Box(long[] entries, int shift, double error, int mean) {
        static Box of(long[] entries) {
            int widest = 0;
            double largest = 0;
            int mean = 0;
            for (int shift = 0; shift <= 16; shift += 8) {
                double count = 0;
                double sum = 0;
                double squares = 0;
                for (long entry : entries) {
                    double weight = (int) entry;
                    int level = level(entry, shift);
                    count += weight;
                    sum += weight * level;
                    squares += weight * level * level;
                }
                mean |= (int) Math.round(sum / count) << shift;
                double error = squares - sum * sum / count;
                if (error > largest) {
                    largest = error;
                    widest = shift;
                }
            }
            return new Box(entries, widest, entries.length > 1 ? largest : 0, mean);
        }

        List<Box> halves() {
            int top = Arrays.stream(entries)
                    .mapToInt(entry -> level(entry, shift))
                    .max()
                    .orElseThrow();
            int cut = Math.min(mean >> shift & 255, top - 1);
            return List.of(
                    of(Arrays.stream(entries)
                            .filter(entry -> level(entry, shift) <= cut)
                            .toArray()),
                    of(Arrays.stream(entries)
                            .filter(entry -> level(entry, shift) > cut)
                            .toArray()));
        }
    }

    private MedianCut() {}

    static BufferedImage indexed(Frame frame) {
        long[] entries = countColours(frame.pixels());
        List<Box> boxes = new ArrayList<>(List.of(Box.of(entries)));
        while (boxes.size() < COLOURS && boxes.get(0).error() > 0) {
            boxes.addAll(boxes.remove(0).halves());
            boxes.sort(Comparator.comparingDouble(box -> -box.error()));
        }
        int[] colours =
                Arrays.stream(entries).mapToInt(entry -> (int) (entry >> 32)).toArray();
        byte[] indexOfColour = new byte[colours.length];
        int[] palette = new int[COLOURS];
        for (int index = 0; index < boxes.size(); index++) {
            palette[index] = boxes.get(index).mean();
            for (long entry : boxes.get(index).entries()) {
                indexOfColour[Arrays.binarySearch(entries, entry)] = (byte) index;
            }
        }
        IndexColorModel model = new IndexColorModel(8, COLOURS, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int at = 0; at < indices.length; at++) {
            indices[at] = indexOfColour[Arrays.binarySearch(colours, frame.pixels()[at] & 0xffffff)];
        }
        return image;
    }

    private static long[] countColours(int[] pixels) {
        int[] sorted =
                Arrays.stream(pixels).map(pixel -> pixel & 0xffffff).sorted().toArray();
        long[] entries = new long[sorted.length];
        int last = -1;
        for (int at = 0; at < sorted.length; at++) {
            if (at == 0 || sorted[at] != sorted[at - 1]) {
                entries[++last] = (long) sorted[at] << 32;
            }
            entries[last]++;
        }
        return Arrays.copyOf(entries, last + 1);
    }

    private static int level(long entry, int shift) {
        return (int) (entry >> 32 + shift & 255);
    }
}
