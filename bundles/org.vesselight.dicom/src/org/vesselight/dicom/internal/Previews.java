package org.vesselight.dicom.internal;

import java.util.List;
import org.vesselight.dicom.internal.series.Assembly;
import org.vesselight.dicom.internal.series.Slice;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ScanListener;

/** Shows a listener the volumes found so far, as often as that costs no more than a small share of the scan. */
final class Previews {
    private static final long MIN_PAUSE_NANOS = 200_000_000;
    private static final int PAUSE_PER_COST = 10;

    private final ScanListener listener;
    private final Progress progress;
    private long dueNanos = System.nanoTime();

    Previews(ScanListener listener, Progress progress) {
        this.listener = listener;
        this.progress = progress;
    }

    void offer(List<Slice> soFar) {
        long start = System.nanoTime();
        if (start - dueNanos >= 0 && !soFar.isEmpty()) {
            listener.preview(new Assembly(soFar, false, progress).entries());
            long end = System.nanoTime();
            dueNanos = end + Math.max(MIN_PAUSE_NANOS, PAUSE_PER_COST * (end - start));
        }
    }
}
