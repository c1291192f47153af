package org.vesselight.formats.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.vesselight.formats.internal.NiftiFields.Field;
import org.vesselight.volume.VolumeSource;

/** NIfTI-1 and NIfTI-2, as one file or as a .hdr and .img pair, plain or gzipped. */
@Component(service = VolumeSource.class)
public final class NiftiSource extends FileSource {
    /** NIfTI has no field for the modality, so the files written here carry it in their description. */
    static final String MODALITY_PREFIX = "Vesselight; modality ";

    public NiftiSource() {
        super(".nii", ".nii.gz", ".hdr", ".hdr.gz");
    }

    @Override
    ImageHeader readHeader(Path file) throws IOException {
        NiftiFields fields;
        try (InputStream in = new DataPart(file, 0, 0).open(encodingOf(file))) {
            fields = new NiftiFields(in.readNBytes(NiftiFields.SIZE_2));
        }
        DataPart data = locateData(file, fields);
        double[] dims = dimensions(fields);
        int[] size = {(int) dims[0], (int) dims[1], (int) dims[2]};
        int volumes = Storage.volumeCount(dims[3] * dims[4] * dims[5] * dims[6]);
        Storage storage = new Storage(List.of(data), encodingOf(data.file()), type(fields), fields.order(), volumes, 3);
        double slope = fields.number(Field.SCALING, 0);
        double intercept = fields.number(Field.SCALING, 1);
        boolean scaled = Double.isFinite(slope) && slope != 0;
        String description = fields.text(Field.DESCRIPTION, 80);
        return new ImageHeader(
                file,
                NiftiGeometry.place(fields, size),
                storage,
                scaled ? slope : 1,
                scaled && Double.isFinite(intercept) ? intercept : 0,
                description.matches(MODALITY_PREFIX + "[A-Z]+") ? description.substring(MODALITY_PREFIX.length()) : "");
    }

    /** Told by content, since browsers unpack a download and keep its name. */
    private static Encoding encodingOf(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 2)) {
            return Encoding.startsAsGzip(in) ? Encoding.DEFLATE : Encoding.RAW;
        }
    }

    private static DataPart locateData(Path file, NiftiFields fields) {
        String magic = fields.text(Field.MAGIC, 3);
        long offset = (long) fields.number(Field.VOX_OFFSET, 0);
        if (magic.matches("n\\+[12]")) {
            return new DataPart(file, 0, offset < fields.size() ? fields.size() + 4 : offset);
        }
        if (!magic.matches("ni[12]")) {
            throw new IllegalArgumentException(
                    "it has no NIfTI signature; Analyze 7.5 is not supported, because it does not tell left from right");
        }
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(hdr|nii)(\\.gz)?$", "");
        String name = Stream.of(".img", ".img.gz", ".IMG")
                .map(stem::concat)
                .filter(candidate -> Files.exists(file.resolveSibling(candidate)))
                .findFirst()
                .orElse(stem + ".img");
        return new DataPart(DataPart.beside(file, name), 0, offset);
    }

    private static double[] dimensions(NiftiFields fields) {
        double count = fields.number(Field.DIM, 0);
        if (count < 1 || count > 7) {
            throw new IllegalArgumentException("it claims " + (long) count + " dimensions");
        }
        double[] dims = new double[7];
        for (int axis = 0; axis < dims.length; axis++) {
            dims[axis] = axis < count ? fields.number(Field.DIM, axis + 1) : 1;
            if (dims[axis] < 1 || dims[axis] > Integer.MAX_VALUE) {
                throw new IllegalArgumentException("dimension " + (axis + 1) + " has a size of " + (long) dims[axis]);
            }
        }
        return dims;
    }

    private static SampleType type(NiftiFields fields) {
        int datatype = (int) fields.number(Field.DATATYPE, 0);
        for (SampleType type : SampleType.values()) {
            if (NiftiFields.datatypeOf(type) == datatype) {
                return type;
            }
        }
        throw new IllegalArgumentException(
                switch (datatype) {
                    case 128, 2304 -> "colour images are not supported";
                    case 32, 1792, 2048 -> "complex values are not supported; save the magnitude";
                    default -> "data type " + datatype + " is not supported";
                });
    }
}
