package org.vesselight.formats.internal;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.VolumeSource;

/** MetaImage, with attached or detached data. Its coordinates are LPS, as ITK writes them. */
@Component(service = VolumeSource.class)
public final class MetaImageSource extends FileSource {
    private static final String DATA_FILE = "ElementDataFile";
    /** Pairs for x, y and z; a letter names the side that an axis comes from. */
    private static final String SIDES = "RLAPIS";

    public MetaImageSource() {
        super(".mha", ".mhd");
    }

    @Override
    ImageHeader readHeader(Path file) throws IOException {
        HeaderFields fields = new HeaderFields();
        List<Path> dataFiles;
        long headerBytes = 0;
        try (HeaderLines lines = new HeaderLines(file, 0)) {
            readFields(lines, fields);
            String name = fields.text(DATA_FILE);
            if (name.equalsIgnoreCase("LOCAL")) {
                dataFiles = List.of(file);
                headerBytes = lines.position();
            } else {
                dataFiles = name.matches("LIST( +\\dD?)?") ? lines.listedFiles(file) : DataPart.named(file, name);
            }
        }
        int[] sizes = fields.sizes("NDims", "DimSize");
        Placement placement = place(fields, sizes);
        SampleType type = type(fields.text("ElementType"));
        long channels = fields.whole("ElementNumberOfChannels", 1);
        if (channels < 1 || channels > 1 && (sizes.length == 4 || type == SampleType.UINT8 && channels >= 3)) {
            throw new IllegalArgumentException("colour images, and 4D images with several channels, are not supported");
        }
        int volumes = Storage.volumeCount(sizes.length == 4 ? sizes[3] : channels);
        long totalBytes = (long) placement.grid().voxelCount() * volumes * type.bytes();
        long skip = fields.whole("HeaderSize", 0);
        List<DataPart> parts = new ArrayList<>();
        for (Path data : dataFiles) {
            long offset = skip == -1 ? Files.size(data) - totalBytes / dataFiles.size() : skip;
            parts.add(new DataPart(data, Math.max(headerBytes, offset), 0));
        }
        boolean bigEndian = isTrue(
                fields.find("BinaryDataByteOrderMSB", "ElementByteOrderMSB").orElse(""));
        return new ImageHeader(
                file,
                placement,
                new Storage(
                        parts,
                        encoding(fields),
                        type,
                        bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                        volumes,
                        channels > 1 ? 0 : 3),
                finiteOr(fields, "ElementToIntensityFunctionSlope", 1),
                finiteOr(fields, "ElementToIntensityFunctionOffset", 0),
                fields.find("Modality")
                        .filter(text -> text.matches("MET_MOD_[A-Z]{2}"))
                        .map(text -> text.replace("MET_MOD_", ""))
                        .orElse(""));
    }

    private static void readFields(HeaderLines lines, HeaderFields fields) throws IOException {
        while (fields.find(DATA_FILE).isEmpty()) {
            String line = lines.next()
                    .orElseThrow(
                            () -> new IllegalArgumentException("it has no MetaImage header that ends in " + DATA_FILE));
            int equals = line.indexOf('=');
            if (equals > 0) {
                fields.put(line.substring(0, equals).strip(), line.substring(equals + 1));
            }
        }
        if (!fields.find("ObjectType").orElse("Image").equalsIgnoreCase("Image")) {
            throw HeaderFields.unsupported("object type", fields.text("ObjectType"));
        }
    }

    private static Placement place(HeaderFields fields, int[] sizes) {
        int count = sizes.length;
        List<String> warnings = new ArrayList<>();
        double[] spacing =
                fields.numbers(count, "ElementSpacing", "ElementSize").orElse(new double[count]);
        List<Vec3> directions = directions(fields, count, warnings);
        int[] size = {1, 1, 1};
        List<Vec3> steps = new ArrayList<>();
        for (int axis = 0; axis < directions.size(); axis++) {
            size[axis] = sizes[axis];
            steps.add(directions.get(axis).times(Placement.spacingOrOne(spacing[axis], size[axis], warnings)));
        }
        if (count == 2) {
            steps.add(Vec3.SUPERIOR);
        }
        Vec3 origin =
                vector(fields.numbers(count, "Offset", "Position", "Origin").orElse(new double[count]), 0, count);
        return Placement.of(size, origin, steps, warnings);
    }

    private static List<Vec3> directions(HeaderFields fields, int count, List<String> warnings) {
        List<Vec3> identity =
                IntStream.range(0, Math.min(3, count)).mapToObj(Placement::axis).toList();
        String sides = fields.find("AnatomicalOrientation").orElse("");
        Optional<double[]> matrix = fields.numbers(count * count, "TransformMatrix", "Rotation", "Orientation");
        if (matrix.isPresent()) {
            List<Vec3> rows = IntStream.range(0, identity.size())
                    .mapToObj(axis -> vector(matrix.get(), axis * count, count))
                    .toList();
            // VTK marks the placeholder matrix that it writes in this way.
            if (rows.equals(identity) && sides.startsWith("?")) {
                warnings.add(Placement.NO_ORIENTATION);
            }
            return rows;
        }
        if (count < 3 || !sides.matches("[" + SIDES + "]{3}.?")) {
            warnings.add(Placement.NO_ORIENTATION);
            return identity;
        }
        if (!sides.startsWith("RAI")) {
            warnings.add("The file gives its orientation only as the letters " + sides.substring(0, 3)
                    + ", which programs read in different ways; check left and right.");
        }
        return sides.chars()
                .limit(3)
                .map(SIDES::indexOf)
                .mapToObj(side -> Placement.axis(side / 2).times(side % 2 == 0 ? 1 : -1))
                .toList();
    }

    private static Vec3 vector(double[] numbers, int from, int count) {
        return new Vec3(numbers[from], numbers[from + 1], count > 2 ? numbers[from + 2] : 0);
    }

    private static Encoding encoding(HeaderFields fields) {
        if (!isTrue(fields.find("BinaryData").orElse("True"))) {
            return Encoding.TEXT;
        }
        return isTrue(fields.find("CompressedData").orElse("")) ? Encoding.DEFLATE : Encoding.RAW;
    }

    private static boolean isTrue(String text) {
        return text.matches("(?i)t.*|1");
    }

    private static double finiteOr(HeaderFields fields, String name, double fallback) {
        return fields.numbers(1, name)
                .map(one -> one[0])
                .filter(value -> Double.isFinite(value) && value != 0)
                .orElse(fallback);
    }

    private static SampleType type(String name) {
        return switch (name.replace("_ARRAY", "")) {
            case "MET_UCHAR" -> SampleType.UINT8;
            case "MET_CHAR" -> SampleType.INT8;
            case "MET_USHORT" -> SampleType.UINT16;
            case "MET_SHORT" -> SampleType.INT16;
            case "MET_UINT", "MET_ULONG" -> SampleType.UINT32;
            case "MET_INT", "MET_LONG" -> SampleType.INT32;
            case "MET_ULONG_LONG" -> SampleType.UINT64;
            case "MET_LONG_LONG" -> SampleType.INT64;
            case "MET_FLOAT" -> SampleType.FLOAT32;
            case "MET_DOUBLE" -> SampleType.FLOAT64;
            default -> throw HeaderFields.unsupported("element type", name);
        };
    }
}
