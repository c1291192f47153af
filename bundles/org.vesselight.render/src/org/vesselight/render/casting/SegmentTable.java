package org.vesselight.render.casting;

import java.util.stream.IntStream;

/**
 * Pre-integrated classification (Engel, Kraus and Ertl 2001): what one step of a ray adds, given the bins at its two
 * ends and a level that runs linearly between them. A wall thinner than the step is still integrated in full, so there
 * is no wood grain and no need for jitter. An entry's number is {@code front·256 + back}.
 */
public final class SegmentTable {
    public static final int SIDE = Binning.BINS;

    private static final int PIECES = 6;
    private static final double THIN_DEPTH = 0.05;
    private static final double DENSEST_OPACITY = 1 - 1e-6;

    private final byte[] binOfLevel;
    private final int bins;
    private final double stepUnits;
    private final float[] colours = new float[SIDE * SIDE * 4];
    private final float[] details = new float[SIDE * SIDE * 2];

    // Node 2b is the start of bin b and node 2b + 1 its centre.
    private final int[] nodeLevels;
    private final double[] depthIntegral;
    private final double[] colourIntegral;
    private final int[] shownFrom;
    private final int[] shownUpTo;

    /** @param stepUnits the step over the unit distance */
    SegmentTable(Curves curves, double stepUnits, double gain) {
        Binning binning = Binning.of(curves);
        this.stepUnits = stepUnits;
        binOfLevel = binning.binOfLevel();
        bins = binning.count();
        nodeLevels = new int[2 * bins + 1];
        for (int node = 0; node < nodeLevels.length; node++) {
            nodeLevels[node] = (binning.starts()[node / 2] + binning.starts()[(node + 1) / 2]) / 2;
        }
        depthIntegral = new double[nodeLevels.length];
        colourIntegral = new double[nodeLevels.length * 3];
        for (int node = 1; node < nodeLevels.length; node++) {
            integrateUpTo(node, curves, gain);
        }
        shownFrom = new int[bins];
        shownUpTo = new int[bins];
        findShownBins();
        IntStream.range(0, bins).parallel().forEach(front -> {
            for (int back = 0; back < bins; back++) {
                fill(front, back);
            }
        });
    }

    /** Unsigned. */
    public byte[] binOfLevel() {
        return binOfLevel;
    }

    /** Four to an entry: red, green and blue, each times the opacity, and the opacity. */
    public float[] colours() {
        return colours;
    }

    /** Two to an entry: how many steps before the back end its light comes from, and its opacity per unit distance. */
    public float[] details() {
        return details;
    }

    /** The last bin before any that shows, or -1. */
    public int floorBin() {
        return shownFrom[0] - 1;
    }

    /** The last level of {@link #floorBin}, or -1. */
    public int floorLevel() {
        return nodeLevels[2 * shownFrom[0]] - 1;
    }

    boolean showsAnyOf(int lowLevel, int highLevel) {
        return shownFrom[binOfLevel[lowLevel] & 255] <= (binOfLevel[highLevel] & 255);
    }

    private void integrateUpTo(int node, Curves curves, double gain) {
        double depth = depthIntegral[node - 1];
        double red = 0;
        double green = 0;
        double blue = 0;
        float opacity = 0;
        double density = 0;
        for (int level = nodeLevels[node - 1]; level < nodeLevels[node]; level++) {
            if (curves.opacity()[level] != opacity) {
                opacity = curves.opacity()[level];
                density = -stepUnits * Math.log(1 - Math.min(opacity, DENSEST_OPACITY));
            }
            depth += density;
            red += density * curves.red()[level];
            green += density * curves.green()[level];
            blue += density * curves.blue()[level];
        }
        depthIntegral[node] = depth;
        colourIntegral[3 * node] = colourIntegral[3 * node - 3] + gain * red;
        colourIntegral[3 * node + 1] = colourIntegral[3 * node - 2] + gain * green;
        colourIntegral[3 * node + 2] = colourIntegral[3 * node - 1] + gain * blue;
    }

    private void findShownBins() {
        int below = -1;
        int above = bins;
        for (int bin = 0; bin < bins; bin++) {
            below = shows(bin) ? bin : below;
            shownUpTo[bin] = below;
            int mirrored = bins - 1 - bin;
            above = shows(mirrored) ? mirrored : above;
            shownFrom[mirrored] = above;
        }
    }

    private boolean shows(int bin) {
        return depthIntegral[2 * bin + 2] > depthIntegral[2 * bin];
    }

    private void fill(int front, int back) {
        int low = Math.min(front, back);
        int high = Math.max(front, back);
        if (shownFrom[low] > high) {
            return;
        }
        int lowNode = front == back ? 2 * low : 2 * low + 1;
        int highNode = front == back ? 2 * high + 2 : 2 * high + 1;
        int first = Math.max(lowNode, 2 * shownFrom[low]);
        int last = Math.min(highNode, 2 * shownUpTo[high] + 2);
        double length = nodeLevels[highNode] - nodeLevels[lowNode];
        if (front <= back) {
            composite(front * SIDE + back, first, last, nodeLevels[highNode], length);
        } else {
            composite(front * SIDE + back, last, first, nodeLevels[lowNode], length);
        }
    }

    /** A dense segment is composited in pieces, because its front hides its back. */
    private void composite(int entry, int firstNode, int lastNode, int backLevel, double length) {
        double wholeDepth = Math.abs(depthIntegral[lastNode] - depthIntegral[firstNode]) / length;
        int pieces = wholeDepth < THIN_DEPTH ? 1 : Math.min(PIECES, Math.abs(lastNode - firstNode));
        double clear = 1;
        double lag = 0;
        for (int piece = 0; piece < pieces; piece++) {
            int from = firstNode + (lastNode - firstNode) * piece / pieces;
            int to = firstNode + (lastNode - firstNode) * (piece + 1) / pieces;
            double integral = depthIntegral[to] - depthIntegral[from];
            if (integral != 0) {
                double depth = Math.abs(integral) / length;
                double share = clear * (1 - Math.exp(-depth));
                for (int channel = 0; channel < 3; channel++) {
                    double sum = colourIntegral[3 * to + channel] - colourIntegral[3 * from + channel];
                    colours[4 * entry + channel] += (float) (share * sum / integral);
                }
                // Close to the mean of an exponential cut off at this depth: a half when thin, 1 / depth when dense.
                double centre = 1 / (2 + depth * depth / (depth + 3));
                lag += share * Math.abs(backLevel - nodeLevels[from] - centre * (nodeLevels[to] - nodeLevels[from]));
                clear -= share;
            }
        }
        if (clear < 1) {
            colours[4 * entry + 3] = (float) (1 - clear);
            details[2 * entry] = (float) (lag / length / (1 - clear));
            details[2 * entry + 1] = (float) (1 - Math.exp(-wholeDepth / stepUnits));
        }
    }
}
