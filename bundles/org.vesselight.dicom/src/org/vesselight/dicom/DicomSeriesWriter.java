package org.vesselight.dicom;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.vesselight.dicom.internal.part10.Part10Writer;
import org.vesselight.dicom.internal.part10.Tag;
import org.vesselight.volume.AtomicFiles;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/**
 * Writes a volume as a classic MR series, one uncompressed file a slice, with no patient identity. The same volume and
 * description always give the same bytes. Volumes on one grid belong to one study.
 */
public final class DicomSeriesWriter {
    private static final String MR_IMAGE_STORAGE = "1.2.840.10008.5.1.4.1.1.4";
    private static final int MAX_SIDE = 65535;
    private static final int MAX_DESCRIPTION = 64;
    private static final double RIGHT_ANGLE_TOLERANCE = 1e-4;
    private static final List<Tag> PRESENT_BUT_UNKNOWN = List.of(
            Tag.STUDY_DATE,
            Tag.STUDY_TIME,
            Tag.ACCESSION_NUMBER,
            Tag.REFERRING_PHYSICIAN,
            Tag.PATIENT_BIRTH_DATE,
            Tag.PATIENT_SEX,
            Tag.SCAN_OPTIONS,
            Tag.REPETITION_TIME,
            Tag.ECHO_TIME,
            Tag.ECHO_TRAIN_LENGTH,
            Tag.POSITION_REFERENCE);

    private DicomSeriesWriter() {}

    /**
     * Creates the folder if need be. The files are named after the description, and replace an earlier series with the same
     * file names. Values are kept to the precision of {@link Volume#codes()}. Blocks, and
     * polls the progress for cancellation, which leaves the slices written so far.
     *
     * @throws BadInputException if a file cannot be written, or DICOM cannot hold the grid
     */
    public static void write(Volume volume, Path folder, String description, Progress progress) {
        Grid grid = volume.grid();
        requireStorable(grid, folder);
        String seriesUid = uid("series", grid, description, Arrays.hashCode(volume.codes()), volume.scale());
        Part10Writer file = seriesAttributes(grid, description).text(Tag.SERIES_INSTANCE, seriesUid);
        int offset = describeValues(volume, file);
        ByteBuffer pixels = ByteBuffer.allocate(2 * grid.nx() * grid.ny()).order(ByteOrder.LITTLE_ENDIAN);
        char[] codes = volume.codes();
        for (int k = 0; k < grid.nz(); k++) {
            progress.advance((double) k / grid.nz(), "Writing DICOM");
            pixels.clear();
            for (int at = grid.index(0, 0, k); pixels.hasRemaining(); at++) {
                pixels.putChar((char) (codes[at] + offset));
            }
            file.text(Tag.INSTANCE_NUMBER, Integer.toString(k + 1))
                    .decimals(Tag.IMAGE_POSITION, grid.toPatient(0, 0, k).toArray())
                    .bytes(Tag.PIXEL_DATA, pixels.array());
            String instanceUid = uid(seriesUid, k);
            AtomicFiles.write(
                    sliceFile(folder, description, k), out -> file.writeTo(out, MR_IMAGE_STORAGE, instanceUid));
        }
        removeLeftovers(folder, description, grid.nz());
    }

    private static void requireStorable(Grid grid, Path folder) {
        if (Math.abs(grid.stepI().unit().dot(grid.stepJ().unit())) > RIGHT_ANGLE_TOLERANCE) {
            throw new BadInputException(
                    folder, "DICOM cannot hold slices whose rows and columns are not at right angles");
        }
        if (grid.nx() > MAX_SIDE || grid.ny() > MAX_SIDE || 2L * grid.nx() * grid.ny() > Grid.MAX_VOXELS) {
            throw new BadInputException(folder, "DICOM cannot hold slices of " + grid.nx() + " x " + grid.ny());
        }
    }

    private static Part10Writer seriesAttributes(Grid grid, String description) {
        Vec3 row = grid.stepI().unit();
        Vec3 column = grid.stepJ().unit();
        double stepMm = Math.abs(row.cross(column).dot(grid.stepK()));
        String line = description.replaceAll("[\\p{Cc}\\\\]", " ");
        String name = new String(
                line.codePoints().toArray(), 0, Math.min(MAX_DESCRIPTION, line.codePointCount(0, line.length())));
        Part10Writer file = new Part10Writer();
        PRESENT_BUT_UNKNOWN.forEach(tag -> file.text(tag, ""));
        return file.text(Tag.CHARACTER_SET, "ISO_IR 192")
                .text(Tag.IMAGE_TYPE, "ORIGINAL\\PRIMARY\\OTHER")
                .text(Tag.MODALITY, "MR")
                .text(Tag.MANUFACTURER, "Vesselight")
                .text(Tag.STUDY_DESCRIPTION, "Written by Vesselight")
                .text(Tag.SERIES_DESCRIPTION, name)
                .text(Tag.PROTOCOL_NAME, name)
                .text(Tag.PATIENT_NAME, "Anonymous^")
                .text(Tag.PATIENT_ID, "VESSELIGHT")
                .text(Tag.SCANNING_SEQUENCE, "GR")
                .text(Tag.SEQUENCE_VARIANT, "SP")
                .text(Tag.ACQUISITION_TYPE, "3D")
                .text(Tag.PATIENT_POSITION, "HFS")
                .text(Tag.STUDY_INSTANCE, uid("study", grid))
                .text(Tag.FRAME_OF_REFERENCE, uid("frame of reference", grid))
                .text(Tag.STUDY_ID, "1")
                .text(Tag.SERIES_NUMBER, "1")
                .text(Tag.ACQUISITION_NUMBER, "1")
                .decimals(Tag.SLICE_THICKNESS, stepMm)
                .decimals(Tag.SPACING_BETWEEN_SLICES, stepMm)
                .decimals(Tag.IMAGE_ORIENTATION, row.x(), row.y(), row.z(), column.x(), column.y(), column.z())
                .decimals(Tag.PIXEL_SPACING, grid.stepJ().length(), grid.stepI().length())
                .text(Tag.PHOTOMETRIC, "MONOCHROME2")
                .unsignedShort(Tag.SAMPLES_PER_PIXEL, 1)
                .unsignedShort(Tag.ROWS, grid.ny())
                .unsignedShort(Tag.COLUMNS, grid.nx())
                .unsignedShort(Tag.BITS_ALLOCATED, 16)
                .unsignedShort(Tag.BITS_STORED, 16)
                .unsignedShort(Tag.HIGH_BIT, 15);
    }

    /** Whole numbers are stored as they are, since some MR viewers ignore a rescale. Returns stored value minus code. */
    private static int describeValues(Volume volume, Part10Writer file) {
        ValueScale scale = volume.scale();
        boolean whole = scale.slope() == 1 && scale.intercept() == (int) scale.intercept();
        boolean signed = volume.min() < 0;
        if (whole
                && volume.min() >= Short.MIN_VALUE
                && volume.max() <= (signed ? Short.MAX_VALUE : Character.MAX_VALUE)) {
            file.unsignedShort(Tag.PIXEL_REPRESENTATION, signed ? 1 : 0);
            return (int) scale.intercept();
        }
        file.unsignedShort(Tag.PIXEL_REPRESENTATION, 0)
                .decimals(Tag.RESCALE_SLOPE, scale.slope())
                .decimals(Tag.RESCALE_INTERCEPT, scale.intercept())
                .text(Tag.RESCALE_TYPE, "US");
        return 0;
    }

    private static void removeLeftovers(Path folder, String description, int written) {
        try {
            int k = written;
            while (Files.deleteIfExists(sliceFile(folder, description, k))) {
                k++;
            }
        } catch (IOException e) {
            throw BadInputException.of(folder, e);
        }
    }

    private static Path sliceFile(Path folder, String description, int k) {
        String words = description
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace(' ', '-');
        String stem = words.isEmpty() ? "slice" : words.substring(0, Math.min(MAX_DESCRIPTION, words.length()));
        return folder.resolve(String.format(Locale.ROOT, "%s-%04d.dcm", stem, k + 1));
    }

    /** A UID under the UUID root (PS3.5, B.2), which needs no registration. */
    private static String uid(Object... parts) {
        UUID uuid = UUID.nameUUIDFromBytes(Arrays.toString(parts).getBytes(StandardCharsets.UTF_8));
        return "2.25." + new BigInteger(uuid.toString().replace("-", ""), 16);
    }
}
