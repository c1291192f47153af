package org.vesselight.vessels;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.LabelStyle;
import org.vesselight.render.Legend;
import org.vesselight.render.Scene;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.vessels.internal.Voxels;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/**
 * How diameters become colours.
 *
 * @param metric counts only for {@link DiameterMeasure#DISTANCE}
 * @param maxMm the diameter at the end of the colour map; if empty, a round figure that holds the widest vessel
 * @param highlightMm the diameter that {@link DiameterPalette#HIGHLIGHT} marks; if empty, the maximum and above
 * @param opacity per millimetre, the same throughout the mask; if empty, the transfer function's at each grey value
 */
public record DiameterColouring(
        DiameterMeasure measure,
        DistanceMetric metric,
        DiameterPalette palette,
        OptionalDouble maxMm,
        OptionalDouble highlightMm,
        OptionalDouble opacity) {
    public static final DiameterColouring DEFAULTS = new DiameterColouring(
            DiameterMeasure.MIN,
            DistanceMetric.EUCLIDEAN,
            DiameterPalette.CONTINUOUS,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty());

    private static final int BANDS = 240;
    private static final byte UNMEASURED = (byte) (BANDS + 1);
    private static final Rgb UNMEASURED_COLOUR = Rgb.of(0x7d8a8c);
    private static final Rgb HIGHLIGHT_COLOUR = Rgb.of(0xff3b1f);
    private static final double HIGHLIGHT_SHARE = 0.05;
    private static final double KNEE_SHARE = 0.14;

    public DiameterColouring {
        if (!(maxMm.orElse(1) > 0)
                || !(highlightMm.orElse(1) > 0)
                || !Double.isFinite(maxMm.orElse(1) + highlightMm.orElse(1))) {
            throw new IllegalArgumentException("a diameter must be above 0 mm");
        }
        if (!(opacity.orElse(1) > 0 && opacity.orElse(1) <= 1)) {
            throw new IllegalArgumentException("the opacity must be above 0 and at most 1");
        }
    }

    public DiameterColouring withMeasure(DiameterMeasure value, DistanceMetric newMetric) {
        return new DiameterColouring(value, newMetric, palette, maxMm, highlightMm, opacity);
    }

    public DiameterColouring withPalette(DiameterPalette value) {
        return new DiameterColouring(measure, metric, value, maxMm, highlightMm, opacity);
    }

    public DiameterColouring withMaxMm(OptionalDouble value) {
        return new DiameterColouring(measure, metric, palette, value, highlightMm, opacity);
    }

    public DiameterColouring withHighlightMm(OptionalDouble value) {
        return new DiameterColouring(measure, metric, palette, maxMm, value, opacity);
    }

    public DiameterColouring withOpacity(OptionalDouble value) {
        return new DiameterColouring(measure, metric, palette, maxMm, highlightMm, value);
    }

    /** The colours from 0 mm to the maximum. */
    public Legend legend(VesselAnalysis analysis) {
        double topMm = maxMm.orElseGet(() -> roundMaximumMm(analysis));
        List<Rgb> colours = IntStream.range(0, BANDS)
                .mapToObj(band -> colour((band + 0.5) / BANDS, topMm))
                .toList();
        return new Legend(
                (measure == DiameterMeasure.DISTANCE ? "Ball diameter, " + metric.label() : measure.label()) + " (mm)",
                colours,
                0,
                topMm);
    }

    /**
     * The vessels in their colours, with everything else hidden. Blocks, and polls for cancellation.
     *
     * @param mode the mode that the layer will be drawn in
     */
    public LabelLayer layer(VesselAnalysis analysis, RenderMode mode, Progress progress) {
        Legend legend = legend(analysis);
        byte[] labels = new byte[analysis.volume().grid().voxelCount()];
        BitSet mask = analysis.territory().mask();
        BitSet shown = needsMargin(mode) ? withMargin(mask, analysis) : mask;
        if (measure == DiameterMeasure.DISTANCE) {
            Volume map = analysis.diameterMap(measure, metric, progress);
            shown.stream().forEach(voxel -> labels[voxel] = label(map.value(voxel), legend));
        } else {
            shown.stream().forEach(voxel -> labels[voxel] = UNMEASURED);
            analysis.territory().forEach((voxel, track, section, inLumen) -> {
                if (shown.get(voxel)) {
                    labels[voxel] = label(
                            measure.of(analysis.vessels().get(track).points().get(section)), legend);
                }
            });
        }
        List<LabelStyle> styles = Stream.concat(legend.colours().stream(), Stream.of(UNMEASURED_COLOUR))
                .map(colour -> new LabelStyle(colour, opacity))
                .toList();
        return new LabelLayer(labels, styles, true, Optional.of(legend));
    }

    /**
     * A scene of the analysed volume, coloured. A MIP by {@link DiameterMeasure#DISTANCE} projects the distances
     * themselves, as the thesis's section 3.7.2 does. Blocks, and polls for cancellation.
     */
    public Scene applyTo(Scene scene, VesselAnalysis analysis, Progress progress) {
        List<LabelLayer> layers = List.of(layer(analysis, scene.preset().mode(), progress));
        RenderMode mode = scene.preset().mode();
        if (measure != DiameterMeasure.DISTANCE || mode != RenderMode.MIP && mode != RenderMode.SLAB_MIP) {
            return scene.withLayers(layers);
        }
        TransferFunction solid = TransferFunction.thesisRamp(
                new Breakpoints(0, scene.volume().grid().smallestSpacingMm() / 2));
        return new Scene(
                analysis.diameterMap(measure, metric, progress),
                Preset.of("Distance", solid).withMode(mode),
                scene.camera(),
                scene.clipping(),
                layers);
    }

    /**
     * With a margin, the transfer function's smooth wall makes the surface and not the edge of the labels. A projection or a
     * uniform opacity shows every labelled voxel, so there a margin would widen the vessels.
     */
    private boolean needsMargin(RenderMode mode) {
        return opacity.isEmpty() && (mode == RenderMode.COMPOSITE || mode == RenderMode.ISOSURFACE);
    }

    /** Bright voxels beside the mask belong to something else, such as the kidney round a branch, and stay hidden. */
    private static BitSet withMargin(BitSet mask, VesselAnalysis analysis) {
        Volume volume = analysis.volume();
        BitSet shown = (BitSet) mask.clone();
        Voxels.grown(volume.grid(), mask).stream()
                .filter(voxel -> volume.value(voxel) < analysis.threshold())
                .forEach(shown::set);
        return shown;
    }

    private static byte label(double diameterMm, Legend legend) {
        return (byte) (1 + Math.min(BANDS - 1, (int) (BANDS * diameterMm / legend.max())));
    }

    private Rgb colour(double share, double topMm) {
        if (palette == DiameterPalette.STEPPED) {
            // Bands of whole millimetres where the maximum allows it.
            int steps = IntStream.of(8, 6, 5, 4)
                    .filter(count -> topMm % count == 0)
                    .findFirst()
                    .orElse(5);
            return palette.at(Math.floor(share * steps) / (steps - 1));
        }
        if (palette == DiameterPalette.CONTINUOUS) {
            // A stenosis is a ratio, so equal ratios take about equal steps of colour, in a renal artery as in the
            // aorta.
            return palette.at(Math.log1p(Math.pow(share / KNEE_SHARE, 2)) / Math.log1p(Math.pow(KNEE_SHARE, -2)));
        }
        boolean marked = Math.abs(share - Math.min(1, highlightMm.orElse(topMm) / topMm)) <= HIGHLIGHT_SHARE;
        return palette == DiameterPalette.HIGHLIGHT && marked ? HIGHLIGHT_COLOUR : palette.at(share);
    }

    private static double roundMaximumMm(VesselAnalysis analysis) {
        double[] diameters = analysis.vessels().stream()
                .flatMap(vessel -> vessel.points().stream())
                .filter(point -> point.measured() && !point.atFork())
                .mapToDouble(CentrelinePoint::meanDiameterMm)
                .sorted()
                .toArray();
        double wideMm = diameters.length == 0 ? 10 : diameters[(int) (0.97 * diameters.length)];
        double decade = Math.pow(10, Math.floor(Math.log10(wideMm)) - 1);
        return decade
                * IntStream.of(10, 12, 16, 20, 25, 30, 40, 50, 60, 80)
                        .filter(round -> round * decade >= 0.97 * wideMm)
                        .findFirst()
                        .orElse(100);
    }
}
