package org.vesselight.transfer.internal.tubes;

import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

/**
 * Where a scan's signal starts, and the values that contrast-filled blood can have in it.
 *
 * @param hounsfield whether the scan is a CT
 */
public record SignalScale(boolean hounsfield, double zero, double dimmestLumen, double brightestLumen) {
    /** Water is the zero. Above the range lie compact bone, metal, and undiluted contrast in the vein it entered by. */
    private static final SignalScale CT = new SignalScale(true, 0, 120, 900);

    public static SignalScale of(Volume volume) {
        CodeCounts counts = volume.codeCounts();
        if (isHounsfield(volume)) {
            return CT;
        }
        double zero = counts.percentile(1);
        if (zero < 0 && zero == volume.min()) {
            // A negative value that fills part of the volume is padding, unless nothing but vessels lies above it.
            double padding = 100.0 * counts.count(counts.percentileCode(0)) / counts.total();
            zero = padding < 70 ? counts.percentile(padding + 1) : zero;
        }
        return new SignalScale(false, zero, zero, Double.POSITIVE_INFINITY);
    }

    /** Files other than DICOM seldom name the modality, but only a CT has tissue just above 0, and air or fat far below. */
    private static boolean isHounsfield(Volume volume) {
        double tissue = share(volume, -150, 150);
        if (!volume.modality().isEmpty()) {
            return "CT".equals(volume.modality()) && tissue > 0.01;
        }
        double air = share(volume, -1050, -750);
        double fat = share(volume, -130, -70);
        boolean hasAir = air > 0.005 && air > 1.5 * share(volume, -600, -300);
        boolean hasFat = fat > 0.02 && fat > share(volume, -70, -10);
        return tissue > 0.05 && (hasAir || hasFat) && share(volume, 10, 70) > share(volume, -50, 10);
    }

    private static double share(Volume volume, double low, double high) {
        CodeCounts counts = volume.codeCounts();
        double voxels = 0;
        int last =
                (int) Math.min(ValueScale.CODES - 1, Math.floor(volume.scale().toCode(high)));
        for (int code = (int) Math.max(0, Math.ceil(volume.scale().toCode(low))); code <= last; code++) {
            voxels += counts.count(code);
        }
        return voxels / counts.total();
    }
}
