package org.vesselight.render;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/**
 * Trilinear pictures of one plane through a volume: the plane through a camera's target that faces it, black outside
 * the volume. {@link SlicePlane} gives the usual cameras. Every method blocks briefly and is safe on any thread.
 */
public final class Slices {
    private static final String RENDERER = "slice";
    private static final double AIR_HU = -1000;
    private static final double LAYER_TINT = 0.45;
    private static final double FUNCTION_TINT = 0.6;

    /** One colour for all functions, since a grey function would not show on a grey slice. */
    private static final Rgb SHOWN = Rgb.of(0xff5a2b);

    @FunctionalInterface
    private interface Shader {
        int colour(double value, int nearestVoxel);
    }

    private Slices() {}

    /** A window over the bulk of the values, whatever their range; stray extremes do not darken it. */
    public static GreyWindow automaticWindow(Volume volume) {
        CodeCounts counts = volume.codeCounts();
        double low = counts.percentile(0.5);
        double high = counts.percentile(99.95);
        // NIfTI and its like name no modality, but only CT bottoms out at the value of air.
        boolean holdsAir = volume.modality().isEmpty()
                ? Math.abs(low - AIR_HU) < 100
                : "CT".equals(volume.modality()) && low < AIR_HU / 2;
        if (holdsAir && high > 200) {
            // Air and bone would leave soft tissue and contrast a few greys.
            return new GreyWindow(200, 800);
        }
        if (high <= low) {
            low = volume.min();
            high = volume.max();
        }
        return new GreyWindow((low + high) / 2, high > low ? high - low : 1);
    }

    /** In grey. */
    public static Frame draw(Volume volume, Camera camera, GreyWindow window, int width, int height) {
        return sample(volume, camera, width, height, (value, voxel) -> grey(window, value));
    }

    /**
     * Tinted by layers, of which the later counts.
     *
     * @param function if present, the intensities that it makes visible are tinted too
     */
    public static Frame draw(
            Volume volume,
            Camera camera,
            GreyWindow window,
            List<LabelLayer> layers,
            Optional<TransferFunction> function,
            int width,
            int height) {
        double peak = function.stream()
                .flatMap(shown -> shown.opacity().stream())
                .mapToDouble(OpacityPoint::opacity)
                .max()
                .orElse(0);
        return sample(volume, camera, width, height, (value, voxel) -> {
            int grey = grey(window, value);
            for (int at = layers.size() - 1; at >= 0; at--) {
                LabelLayer layer = layers.get(at);
                int label = layer.labels()[voxel] & 255;
                if (label > 0 && label <= layer.styles().size()) {
                    return tinted(grey, layer.styles().get(label - 1).colour(), LAYER_TINT);
                }
            }
            // The root lifts faint opacities, which add up along a ray to something plainly visible.
            return peak > 0
                    ? tinted(
                            grey,
                            SHOWN,
                            FUNCTION_TINT * Math.sqrt(function.get().opacityAt(value) / peak))
                    : grey;
        });
    }

    private static Frame sample(Volume volume, Camera camera, int width, int height, Shader shader) {
        Grid grid = volume.grid();
        Vec3 across = grid.toIndexDirection(camera.right().times(camera.mmPerPixel(width, height)));
        int[] pixels = new int[width * height];
        IntStream.range(0, height).parallel().forEach(y -> {
            Vec3 start = grid.toIndex(camera.unproject(0.5, y + 0.5, width, height));
            for (int x = 0; x < width; x++) {
                double i = start.x() + x * across.x();
                double j = start.y() + x * across.y();
                double k = start.z() + x * across.z();
                int nearI = (int) Math.floor(i + 0.5);
                int nearJ = (int) Math.floor(j + 0.5);
                int nearK = (int) Math.floor(k + 0.5);
                if (grid.contains(nearI, nearJ, nearK)) {
                    pixels[y * width + x] = shader.colour(volume.interpolate(i, j, k), grid.index(nearI, nearJ, nearK));
                }
            }
        });
        return new Frame(width, height, pixels, RENDERER);
    }

    private static int grey(GreyWindow window, double value) {
        int level = (int) (255 * ((value - window.level()) / window.width() + 0.5) + 0.5);
        return Math.max(0, Math.min(255, level)) * 0x010101;
    }

    private static int tinted(int grey, Rgb colour, double share) {
        return share > 0 ? Rgb.of(grey).mixed(colour, share).packed() : grey;
    }
}
