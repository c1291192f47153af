package org.vesselight.dicom.internal.series;

import java.nio.file.Path;
import java.util.List;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeInfo;

/** One stack of a DICOM series, ready to be read. */
record DicomEntry(VolumeInfo info, SliceLayout layout) implements VolumeEntry {
    private static final double READING_SHARE = 0.7;

    DicomEntry rescored(double bonus) {
        return new DicomEntry(
                new VolumeInfo(
                        info.key(),
                        info.patient(),
                        info.study(),
                        info.description(),
                        info.modality(),
                        info.grid(),
                        info.warnings(),
                        info.angiogramScore() + bonus),
                layout);
    }

    @Override
    public List<Path> files() {
        return layout.stack().slices().stream()
                .map(slice -> slice.location().file())
                .distinct()
                .toList();
    }

    @Override
    public Volume load(Progress progress) {
        return load(new SliceRange(1, info.grid().nz()), progress);
    }

    @Override
    public Volume load(SliceRange range, Progress progress) {
        if (range.last() > info.grid().nz()) {
            throw new BadInputException("There is no slice " + range.last() + "; the volume has "
                    + info.grid().nz());
        }
        int firstPlane = range.first() - 1;
        int lastPlane = range.last() - 1;
        int first = layout.sliceBefore(firstPlane);
        int last = layout.sliceBefore(lastPlane);
        List<Slice> slices = layout.stack().slices().subList(first, last + (layout.planeOf(last) < lastPlane ? 2 : 1));
        SliceLoader loader = new SliceLoader(slices);
        boolean direct = layout.isDirect();
        loader.requireMemory(direct ? 0 : range.count());
        Grid target = planes(firstPlane, range.count());
        if (direct) {
            return loader.load(target, progress).withModality(info.modality());
        }
        Volume read = loader.load(planes(0, slices.size()), progress.part(0, READING_SHARE));
        return new Resampler(layout, read, first)
                .resample(target, firstPlane, progress.part(READING_SHARE, 1))
                .withModality(info.modality());
    }

    private Grid planes(int first, int count) {
        Grid grid = info.grid();
        return new Grid(
                grid.nx(), grid.ny(), count, grid.toPatient(0, 0, first), grid.stepI(), grid.stepJ(), grid.stepK());
    }

    @Override
    public String toString() {
        return info.key();
    }
}
