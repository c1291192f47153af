package org.vesselight.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.vesselight.formats.internal.FileSource;
import org.vesselight.formats.internal.MetaImageSource;
import org.vesselight.formats.internal.NiftiSource;
import org.vesselight.formats.internal.NiftiWriter;
import org.vesselight.formats.internal.NrrdSource;
import org.vesselight.formats.internal.NrrdWriter;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.volume.VolumeSource;

/**
 * Reads and writes single NIfTI, NRRD and MetaImage files without the service registry. Reading and writing block, and
 * throw {@link BadInputException} with the file and the cause.
 */
public final class VolumeFiles {
    /** The endings that {@link #write} knows. */
    public static final List<String> WRITTEN_EXTENSIONS = List.of(".nii", ".nii.gz", ".nrrd");

    private VolumeFiles() {}

    /** The sources of these formats, for a {@link VolumeLibrary} outside OSGi. */
    public static List<VolumeSource> sources() {
        return List.copyOf(fileSources());
    }

    /** The file's first volume. Warnings about it come only through a {@link VolumeLibrary}. */
    public static Volume read(Path file) {
        for (FileSource source : fileSources()) {
            if (source.accepts(file)) {
                return source.entries(file, file).get(0).load(Progress.NONE);
            }
        }
        throw new BadInputException(file, "not a NIfTI, NRRD or MetaImage file");
    }

    /** Whether the name has one of the {@link #WRITTEN_EXTENSIONS}, in any case. */
    public static boolean canWrite(Path file) {
        return WRITTEN_EXTENSIONS.stream().anyMatch(lowerName(file)::endsWith);
    }

    /** Writes real values and geometry, atomically, in the format that the name gives. */
    public static void write(Volume volume, Path file) {
        write(volume, file, Progress.NONE);
    }

    /** Also polls for cancellation, which leaves the file as it was. */
    public static void write(Volume volume, Path file, Progress progress) {
        if (!canWrite(file)) {
            throw new BadInputException(file, "the name must end in .nii, .nii.gz or .nrrd");
        }
        if (lowerName(file).endsWith(".nrrd")) {
            NrrdWriter.write(volume, file, progress);
        } else {
            NiftiWriter.write(volume, file, lowerName(file).endsWith(".gz"), progress);
        }
    }

    private static List<FileSource> fileSources() {
        return List.of(new NiftiSource(), new NrrdSource(), new MetaImageSource());
    }

    private static String lowerName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
