package org.vesselight.dicom.internal.series;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vesselight.dicom.internal.part10.Attributes;
import org.vesselight.dicom.internal.part10.Tag;

/**
 * What can tell apart images of one series that lie in the same place. A number that the file lacks is 0.
 *
 * @param clock the date and time as the digits YYYYMMDDHHMMSS, which is good only for ordering
 */
record Acquisition(
        String stack,
        double echoTimeMs,
        double echoNumber,
        double inversionTimeMs,
        double flipAngleDegrees,
        double bValue,
        double thicknessMm,
        double temporalIndex,
        double triggerTimeMs,
        double number,
        double clock,
        double instance) {
    private static final double TIME_DIGITS = 1e6;
    private static final Pattern DATE_TIME = Pattern.compile("\\d{14}(\\.\\d+)?");

    static Acquisition of(FrameAttributes frame) {
        Attributes file = frame.file();
        Matcher stamp = DATE_TIME.matcher(frame.text(Tag.FRAME_CONTENT, Tag.FRAME_ACQUISITION_TIME));
        return new Acquisition(
                frame.text(Tag.FRAME_CONTENT, Tag.STACK_ID),
                frame.number(Tag.MR_ECHO, Tag.EFFECTIVE_ECHO_TIME, Tag.ECHO_TIME),
                file.number(Tag.ECHO_NUMBER, 0),
                file.number(Tag.INVERSION_TIME, 0),
                frame.number(Tag.MR_TIMING, Tag.FLIP_ANGLE, Tag.FLIP_ANGLE),
                frame.number(Tag.MR_DIFFUSION, Tag.B_VALUE, Tag.B_VALUE),
                frame.number(Tag.PIXEL_MEASURES, Tag.SLICE_THICKNESS, Tag.SLICE_THICKNESS),
                frame.number(Tag.FRAME_CONTENT, Tag.TEMPORAL_INDEX, Tag.TEMPORAL_POSITION),
                frame.number(Tag.CARDIAC_SYNCHRONIZATION, Tag.CARDIAC_TRIGGER_DELAY, Tag.TRIGGER_TIME),
                frame.number(Tag.FRAME_CONTENT, Tag.FRAME_ACQUISITION_NUMBER, Tag.ACQUISITION_NUMBER),
                stamp.lookingAt() ? Double.parseDouble(stamp.group()) : clock(file),
                file.number(Tag.INSTANCE_NUMBER, 0));
    }

    private static double clock(Attributes file) {
        boolean stated = !file.text(Tag.ACQUISITION_TIME).isEmpty();
        return file.number(stated ? Tag.ACQUISITION_DATE : Tag.CONTENT_DATE, 0) * TIME_DIGITS
                + file.number(stated ? Tag.ACQUISITION_TIME : Tag.CONTENT_TIME, 0);
    }
}
