package org.vesselight.transfer.internal.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Parameter;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** The two opacity formulas of Falcão's lecture on volume rendering, which show boundaries within a range of values. */
@Component(service = TransferMethod.class)
public final class GradientMethod implements TransferMethod {
    private static final String RISING = "rising";
    private static final Parameter.Choice FORMULA = new Parameter.Choice(
            "formula",
            "Formula",
            "How opacity changes from the gradient threshold to the steepest gradient.",
            RISING,
            List.of(
                    new Parameter.Option(RISING, "Sharp edges opaque"),
                    new Parameter.Option("falling", "Soft edges opaque")));
    private static final Parameter.Numeric OPACITY =
            new Parameter.Numeric("opacity", "Most opacity", "The highest opacity of one voxel.", 1, 0.01, 1, 2);
    private static final Parameter.Numeric LOW = new Parameter.Numeric(
            "low",
            "Lowest value (%)",
            "Darker voxels are hidden; in percent of the range of values, outliers aside.",
            35,
            0,
            100,
            1);
    private static final Parameter.Numeric HIGH = new Parameter.Numeric(
            "high", "Highest value (%)", "Brighter voxels are hidden; at 100, none are.", 100, 0, 100, 1);
    private static final List<Rgb> COLOURS = List.of(
            Rgb.of(0xd8462f), Rgb.of(0xf5c84a), Rgb.of(0xfff6e5), Rgb.of(0x5fb8e8), Rgb.of(0x62c370), Rgb.of(0xb784e0));
    private static final Parameter.Numeric INTERVALS = new Parameter.Numeric(
            "intervals",
            "Colour intervals",
            "The values in between are cut into this many equal intervals, each with a colour.",
            3,
            1,
            COLOURS.size(),
            0);

    private static final double OTSU_SHARE = 0.9;

    @Override
    public String id() {
        return "gradient";
    }

    @Override
    public String label() {
        return "Gradient";
    }

    @Override
    public String description() {
        return "Shows boundaries: voxels within a range of values whose gradient exceeds 90 % of Otsu's threshold, "
                + "with a colour for each interval of values.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(FORMULA, OPACITY, LOW, HIGH, INTERVALS);
    }

    @Override
    public Estimate estimate(Volume volume, Settings settings, Progress progress) {
        Breakpoints bulk = new Levels(volume).bulk();
        double perPercent = (bulk.high() - bulk.low()) / 100;
        Optional<Breakpoints> shown = Levels.ordered(
                bulk.low() + settings.number(LOW) * perPercent, bulk.low() + settings.number(HIGH) * perPercent);
        if (shown.isEmpty() || volume.min() == volume.max()) {
            return Draft.failed(this, volume, "The lowest value must lie below the highest.");
        }
        progress.advance(0, "Measuring gradients");
        GradientSpread gradients = GradientSpread.of(volume, progress);
        double threshold = OTSU_SHARE * gradients.otsu();
        Breakpoints range = shown.get();
        TransferFunction function = new TransferFunction(
                window(range, settings),
                colours(range, (int) settings.number(INTERVALS)),
                edges(threshold, gradients.max(), settings));
        Preset preset = Preset.of(label(), function)
                .withLighting(Lighting.GLOSSY)
                .withUnitDistanceMm(Looks.voxelMm(volume.grid()));
        Findings findings = new Findings()
                .doubt("This method shows the boundaries of every tissue in the range; it does not look for vessels.")
                .note("Gradients count from " + Numbers.brief(threshold) + " to " + Numbers.brief(gradients.max())
                        + " per mm.");
        return Draft.splitAt(range.low(), volume, range, preset).judged(this, findings);
    }

    /** α_max from T_l to T_h. */
    private static List<OpacityPoint> window(Breakpoints range, Settings settings) {
        double opacity = settings.number(OPACITY);
        List<OpacityPoint> points = new ArrayList<>(List.of(
                new OpacityPoint(range.low(), 0),
                new OpacityPoint(range.low(), opacity),
                new OpacityPoint(range.high(), opacity)));
        if (settings.number(HIGH) < HIGH.max()) {
            points.add(new OpacityPoint(range.high(), 0));
        }
        return points;
    }

    /** (G - T_g) / (G_max - T_g), or one minus that, and nothing below T_g. */
    private static List<OpacityPoint> edges(double threshold, double max, Settings settings) {
        return RISING.equals(settings.text(FORMULA))
                ? List.of(new OpacityPoint(threshold, 0), new OpacityPoint(max, 1))
                : List.of(new OpacityPoint(threshold, 0), new OpacityPoint(threshold, 1), new OpacityPoint(max, 0));
    }

    private static List<ColourPoint> colours(Breakpoints range, int intervals) {
        List<ColourPoint> points = new ArrayList<>();
        double width = (range.high() - range.low()) / intervals;
        for (int interval = 0; interval < intervals; interval++) {
            points.add(new ColourPoint(range.low() + interval * width, COLOURS.get(interval)));
            points.add(new ColourPoint(range.low() + (interval + 1) * width, COLOURS.get(interval)));
        }
        return points;
    }
}
