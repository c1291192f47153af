package org.vesselight.dicom.internal.series;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vesselight.dicom.internal.part10.Attributes;
import org.vesselight.dicom.internal.part10.DicomFile;
import org.vesselight.dicom.internal.part10.FileLocation;
import org.vesselight.dicom.internal.part10.Frames;
import org.vesselight.dicom.internal.part10.Tag;
import org.vesselight.volume.Vec3;

/** One frame of one file, with all that assembly and loading need to know about it. */
public record Slice(
        SeriesHeader series,
        Frames frames,
        int frame,
        String instanceUid,
        Plane plane,
        Vec3 position,
        double nominalStepMm,
        ImageKind kind,
        Acquisition acquisition,
        ValueMapping values) {
    private static final double MAX_COORDINATE_MM = 1e5;
    private static final double MIN_STEP_MM = 1e-4;
    private static final double MAX_STEP_MM = 1e3;
    private static final Set<String> NOT_SCANS = Set.of("SEG", "RTDOSE");

    /** Classes of object that hold no image, by the start of what follows the storage root in their UID. */
    private static final Map<String, String> OTHER_OBJECTS = Map.of(
            "88.",
            "a structured report",
            "11.",
            "a presentation state",
            "104.",
            "an embedded document",
            "66",
            "raw, spatial or surface data",
            "4.2",
            "MR spectroscopy",
            "9.",
            "a waveform",
            "481.",
            "a radiotherapy object");

    private static final String STORAGE_ROOT = "1.2.840.10008.5.1.4.1.1.";

    /** @throws IOException with a reason fit for a user, if the file gives no slices */
    public static List<Slice> allOf(DicomFile file) throws IOException {
        Attributes attributes = file.attributes();
        Frames frames = file.frames().orElseThrow(() -> new IOException(whyNoImage(attributes)));
        SeriesHeader series = SeriesHeader.of(attributes);
        if (NOT_SCANS.contains(series.modality())) {
            throw new IOException("a segmentation or a dose map, not a scan");
        }
        int described = attributes.items(Tag.PER_FRAME_GROUPS).size();
        if (described > 0 && described != frames.count()) {
            throw new IOException("it describes " + described + " frames but holds " + frames.count());
        }
        List<Slice> slices = new ArrayList<>(frames.count());
        for (int frame = 0; frame < frames.count(); frame++) {
            slices.add(of(series, frames, new FrameAttributes(attributes, frame)));
        }
        return slices;
    }

    private static Slice of(SeriesHeader series, Frames frames, FrameAttributes frame) throws IOException {
        Attributes placed = frame.holding(Tag.PLANE_POSITION, Tag.IMAGE_POSITION);
        double[] stated = placed.numbers(Tag.IMAGE_POSITION);
        if (stated.length > 0
                && (stated.length != 3 || !Arrays.stream(stated).allMatch(mm -> Math.abs(mm) < MAX_COORDINATE_MM))) {
            throw new IOException("its position is not three coordinates");
        }
        boolean positioned = stated.length > 0 && (frames.count() == 1 || placed != frame.file());
        Plane plane = Plane.of(frame, frames.format(), positioned);
        Acquisition acquisition = Acquisition.of(frame);
        double stepMm = nominalStepMm(frame);
        Vec3 position = stated.length == 0 ? Vec3.ZERO : new Vec3(stated[0], stated[1], stated[2]);
        if (!positioned) {
            double place = frames.count() > 1 ? frame.frame() : (int) acquisition.instance() - 1.0;
            position = position.plus(plane.normal().times(place * stepMm));
        }
        return new Slice(
                series,
                frames,
                frame.frame(),
                frame.file().text(Tag.SOP_INSTANCE),
                plane,
                position,
                stepMm,
                ImageKind.of(frame),
                acquisition,
                ValueMapping.of(frame, frames.format()));
    }

    /** Used only where positions cannot give the step: for a lone slice, and in files that have none. */
    private static double nominalStepMm(FrameAttributes frame) {
        for (Tag tag : List.of(Tag.SPACING_BETWEEN_SLICES, Tag.SLICE_THICKNESS)) {
            double mm = Math.abs(frame.number(Tag.PIXEL_MEASURES, tag, tag));
            if (mm >= MIN_STEP_MM && mm <= MAX_STEP_MM) {
                return mm;
            }
        }
        return 1;
    }

    private static String whyNoImage(Attributes file) {
        String sopClass =
                file.text(Tag.SOP_CLASS).isEmpty() ? file.text(Tag.MEDIA_SOP_CLASS) : file.text(Tag.SOP_CLASS);
        for (String start : OTHER_OBJECTS.keySet()) {
            if (sopClass.startsWith(STORAGE_ROOT + start)) {
                return OTHER_OBJECTS.get(start) + ", not an image";
            }
        }
        return "it has no pixel data; it is not an image, or it is truncated";
    }

    public FileLocation location() {
        return frames.location();
    }

    @Override
    public String toString() {
        return "Frame " + (frame + 1) + " at " + position;
    }
}
