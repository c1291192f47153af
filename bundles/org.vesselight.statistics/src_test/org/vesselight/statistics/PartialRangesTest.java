package org.vesselight.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vesselight.phantom.SpiralPhantom;
import org.vesselight.phantom.YinYangPhantom;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

class PartialRangesTest {
    @Test
    void separatesOrgansWhoseValuesOverlap() {
        Volume volume = YinYangPhantom.generate(180, 1).volume();
        Bins bins = Bins.between(volume.codeCounts(), 1, 256, 256);
        List<PartialRanges.Part> parts = PartialRanges.of(volume, bins, BlockShape.STANDARD, 0.6, Progress.NONE)
                .parts();
        List<PartialRanges.Part> largest = parts.stream()
                .sorted(Comparator.comparingDouble(part -> -part.histogram().total()))
                .limit(2)
                .sorted(Comparator.comparingDouble(PartialRanges.Part::mean))
                .toList();

        assertEquals(
                Histogram.of(volume.codeCounts(), bins).total(),
                parts.stream().mapToDouble(part -> part.histogram().total()).sum());
        assertArrayEquals(
                new double[] {100, 180},
                largest.stream().mapToDouble(PartialRanges.Part::mean).toArray(),
                8);
    }

    @Test
    void findsTheSpiralAtTheTop() {
        Volume volume = SpiralPhantom.of(8).generate(2).volume();
        PartialRanges ranges = PartialRanges.of(
                volume, Bins.robust(volume.codeCounts(), 256), BlockShape.STANDARD, 0.6, Progress.NONE);

        assertEquals(SpiralPhantom.VESSEL_MEAN, ranges.topPeaks().get(0).apex(), 5);
    }
}
