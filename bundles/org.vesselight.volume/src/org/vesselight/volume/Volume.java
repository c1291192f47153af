package org.vesselight.volume;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.volume.internal.Quantiser;

/**
 * An immutable scalar volume in the scanner's units. Every volume offers unsigned 16-bit {@link #codes()} with a
 * {@link #scale()}, so that hot loops and textures need one path. Data that 16 bits cannot hold keeps its exact values
 * beside them. Equality is identity, which makes a volume a cheap cache key. Safe on any thread.
 */
public final class Volume {
    private final Grid grid;
    private final char[] codes;
    private final ValueScale scale;
    private final float @Nullable [] exactValues;
    private final String modality;
    private volatile @Nullable CodeCounts codeCounts;

    private Volume(Grid grid, char[] codes, ValueScale scale, float @Nullable [] exactValues, String modality) {
        if (codes.length != grid.voxelCount()) {
            throw new IllegalArgumentException(codes.length + " values for " + grid.voxelCount() + " voxels");
        }
        this.grid = grid;
        this.codes = codes;
        this.scale = scale;
        this.exactValues = exactValues;
        this.modality = modality;
    }

    /** Takes over the array. Signed data is stored as {@code value + 32768} with the intercept lowered to match. */
    public static Volume ofCodes(Grid grid, char[] codes, ValueScale scale) {
        return new Volume(grid, codes, scale, null, "");
    }

    /**
     * Takes over the array. NaN and infinities become the nearest end of the finite range (NaN the lowest). Whole
     * numbers that span 16 bits or less are kept as codes alone.
     */
    public static Volume ofValues(Grid grid, float[] values) {
        Quantiser.Result result = Quantiser.quantise(values);
        return new Volume(grid, result.codes(), result.scale(), result.lossless() ? null : values, "");
    }

    public Volume withModality(String dicomModality) {
        return new Volume(grid, codes, scale, exactValues, dicomModality);
    }

    /** The same voxels placed elsewhere. */
    public Volume withGrid(Grid placed) {
        return new Volume(placed, codes, scale, exactValues, modality);
    }

    public Grid grid() {
        return grid;
    }

    /** The backing array, indexed by {@link Grid#index}. It is shared for speed: never write to it. */
    public char[] codes() {
        return codes;
    }

    public ValueScale scale() {
        return scale;
    }

    /** Whether the codes hold the values without loss. */
    public boolean codesAreExact() {
        return exactValues == null;
    }

    /** "MR", "CT" and so on, or empty where the file does not say. */
    public String modality() {
        return modality;
    }

    public double value(int index) {
        float[] exact = exactValues;
        return exact == null ? scale.toValue(codes[index]) : exact[index];
    }

    public double value(int i, int j, int k) {
        return value(grid.index(i, j, k));
    }

    /** The trilinear value at a fractional index; beyond the edge, the edge's value. */
    public double interpolate(double i, double j, double k) {
        double x = Math.max(0, Math.min(i, grid.nx() - 1));
        double y = Math.max(0, Math.min(j, grid.ny() - 1));
        double z = Math.max(0, Math.min(k, grid.nz() - 1));
        int at = grid.index((int) x, (int) y, (int) z);
        double near = bilinear(at, x - (int) x, y - (int) y);
        double fz = z - (int) z;
        return fz == 0 ? near : near + fz * (bilinear(at + grid.nx() * grid.ny(), x - (int) x, y - (int) y) - near);
    }

    private double bilinear(int at, double fx, double fy) {
        double near = linear(at, fx);
        return fy == 0 ? near : near + fy * (linear(at + grid.nx(), fx) - near);
    }

    private double linear(int at, double fx) {
        double near = value(at);
        return fx == 0 ? near : near + fx * (value(at + 1) - near);
    }

    /** The trilinear value at a patient position, or NaN more than half a voxel outside the volume. */
    public double valueAt(Vec3 lps) {
        Vec3 at = grid.toIndex(lps);
        boolean inside = grid.contains((int) Math.round(at.x()), (int) Math.round(at.y()), (int) Math.round(at.z()));
        return inside ? interpolate(at.x(), at.y(), at.z()) : Double.NaN;
    }

    /** Counted on the first call, in one pass over the voxels, and kept. */
    public CodeCounts codeCounts() {
        CodeCounts counts = codeCounts;
        if (counts == null) {
            counts = CodeCounts.of(codes, scale);
            codeCounts = counts;
        }
        return counts;
    }

    public double min() {
        return codeCounts().percentile(0);
    }

    public double max() {
        return codeCounts().percentile(100);
    }

    /** The slices of a range along k, each in its own place. */
    public Volume slices(SliceRange range) {
        if (range.last() > grid.nz()) {
            throw new BadInputException("Slices " + range.first() + " to " + range.last()
                    + " were asked for, but the volume has " + grid.nz());
        }
        Grid part = new Grid(
                grid.nx(),
                grid.ny(),
                range.count(),
                grid.toPatient(0, 0, range.first() - 1),
                grid.stepI(),
                grid.stepJ(),
                grid.stepK());
        int from = grid.index(0, 0, range.first() - 1);
        int to = from + part.voxelCount();
        float[] exact = exactValues;
        return new Volume(
                part,
                Arrays.copyOfRange(codes, from, to),
                scale,
                exact == null ? null : Arrays.copyOfRange(exact, from, to),
                modality);
    }

    /**
     * SHA-256, in hexadecimal, of the size and of the values as 32-bit floats. Stored files rely on it, so it depends
     * on neither the file format nor the codes. It leaves the position out: compare that with {@link Grid#matches}.
     */
    public String contentHash() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(ByteBuffer.allocate(12)
                    .putInt(grid.nx())
                    .putInt(grid.ny())
                    .putInt(grid.nz())
                    .array());
            ByteBuffer row = ByteBuffer.allocate(grid.nx() * Float.BYTES);
            for (int start = 0; start < codes.length; start += grid.nx()) {
                for (int i = 0; i < grid.nx(); i++) {
                    // Adding zero turns -0 into 0.
                    row.putFloat(i * Float.BYTES, (float) value(start + i) + 0f);
                }
                digest.update(row.array());
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
