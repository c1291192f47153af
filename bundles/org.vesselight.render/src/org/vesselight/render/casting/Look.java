package org.vesselight.render.casting;

import java.util.function.IntPredicate;
import org.vesselight.render.FrameOptions;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Volume;

/** A preset prepared for one volume: its table, and the blocks in which it shows nothing. */
public sealed interface Look {
    SkipMap skipMap();

    /** For the composite and isosurface modes. */
    record Composite(SegmentTable table, SkipMap skipMap) implements Look {}

    /** For the modes that show one sample of each ray. */
    record Projection(ProjectionTable table, SkipMap skipMap) implements Look {}

    /** All that a look depends on, beside the volume. */
    record Key(TransferFunction function, RenderMode mode, double unitDistanceMm, double stepMm, boolean plain) {
        static Key of(Preset preset, FrameOptions options) {
            return switch (preset.mode()) {
                case COMPOSITE ->
                    new Key(
                            preset.function(),
                            preset.mode(),
                            preset.unitDistanceMm(),
                            options.stepMm(),
                            options.plain());
                // A unit far below the step makes the surface opaque at once.
                case ISOSURFACE -> new Key(preset.function(), preset.mode(), 0.1, 1, options.plain());
                case MIP, SLAB_MIP, CLOSEST_VESSEL -> new Key(preset.function(), RenderMode.MIP, 1, 1, options.plain());
            };
        }
    }

    static Look of(Key key, Volume volume, BlockRanges ranges) {
        Curves given = Curves.of(key.function(), ranges.levels());
        Curves curves = key.mode() == RenderMode.ISOSURFACE ? given.asSurface() : given;
        if (key.mode() == RenderMode.MIP) {
            ProjectionTable table = key.plain()
                    ? ProjectionTable.plain(curves)
                    : ProjectionTable.windowed(curves, new Exposure(curves, volume, ranges.levels()));
            return new Projection(table, SkipMap.of(ranges.blocks(), block -> ranges.highest()[block] > table.floor()));
        }
        double gain = key.plain() ? 1 : new Exposure(curves, volume, ranges.levels()).gain(key.unitDistanceMm());
        SegmentTable table = new SegmentTable(curves, key.stepMm() / key.unitDistanceMm(), gain);
        IntPredicate shown = block -> table.showsAnyOf(ranges.lowest()[block], ranges.highest()[block]);
        return new Composite(table, SkipMap.of(ranges.blocks(), shown));
    }
}
