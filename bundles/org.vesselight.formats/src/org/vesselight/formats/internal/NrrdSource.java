package org.vesselight.formats.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.vesselight.volume.VolumeSource;

/** NRRD, with attached or detached data. */
@Component(service = VolumeSource.class)
public final class NrrdSource extends FileSource {
    public NrrdSource() {
        super(".nrrd", ".nhdr");
    }

    @Override
    ImageHeader readHeader(Path file) throws IOException {
        HeaderFields fields = new HeaderFields();
        List<Path> dataFiles;
        long headerBytes;
        try (HeaderLines lines = new HeaderLines(file, 0)) {
            readFields(lines, fields);
            Optional<String> detached = fields.find("data file");
            headerBytes = detached.isPresent() ? 0 : lines.position();
            dataFiles = isListed(fields)
                    ? lines.listedFiles(file)
                    : detached.map(name -> DataPart.named(file, name)).orElse(List.of(file));
        }
        int[] sizes = fields.sizes("dimension", "sizes");
        NrrdGeometry geometry = new NrrdGeometry(fields, sizes);
        Placement placement = geometry.place();
        int volumeAxis = geometry.volumeAxis();
        int volumes = Storage.volumeCount(volumeAxis < sizes.length ? sizes[volumeAxis] : 1);
        SampleType type = type(fields.text("type"));
        Encoding encoding = encoding(fields.text("encoding"));
        long totalBytes = (long) placement.grid().voxelCount() * volumes * type.bytes();
        List<DataPart> parts = new ArrayList<>();
        for (Path data : dataFiles) {
            parts.add(part(data, headerBytes, fields, encoding, totalBytes / dataFiles.size()));
        }
        Storage storage = new Storage(parts, encoding, type, order(fields, type, encoding), volumes, volumeAxis);
        String modality = fields.find("modality:=")
                .filter(text -> text.matches("[A-Z]{2}"))
                .orElse("");
        return new ImageHeader(file, placement, storage, 1, 0, modality);
    }

    private static void readFields(HeaderLines lines, HeaderFields fields) throws IOException {
        if (!lines.next().orElse("").startsWith("NRRD00")) {
            throw new IllegalArgumentException("it does not start with an NRRD header");
        }
        while (!isListed(fields)) {
            String line = lines.next().orElse("");
            if (line.isEmpty()) {
                return;
            }
            int colon = line.indexOf(':');
            if (line.startsWith("#")) {
                continue;
            }
            if (colon < 0) {
                throw new IllegalArgumentException(
                        "the header line '" + HeaderFields.excerpt(line) + "' is not a field");
            }
            // A key keeps its ":=", so that it cannot pass for a field of the same name.
            boolean key = line.startsWith(":=", colon);
            fields.put(line.substring(0, key ? colon + 2 : colon), line.substring(colon + (key ? 2 : 1)));
        }
    }

    private static boolean isListed(HeaderFields fields) {
        return fields.find("data file")
                .filter(name -> name.matches("LIST( \\d)?"))
                .isPresent();
    }

    private static DataPart part(Path data, long headerBytes, HeaderFields fields, Encoding encoding, long shareBytes)
            throws IOException {
        long offset = headerBytes;
        try (HeaderLines lines = new HeaderLines(data, headerBytes)) {
            for (long line = fields.whole("line skip", 0); line > 0; line--) {
                lines.next().orElseThrow(EOFException::new);
            }
            offset += lines.position();
        }
        long skip = fields.whole("byte skip", 0);
        if (skip == -1 && encoding == Encoding.RAW) {
            return new DataPart(data, Math.max(offset, Files.size(data) - shareBytes), 0);
        }
        if (skip < 0) {
            throw new IllegalArgumentException("a 'byte skip' of " + skip + " is not possible with its encoding");
        }
        return encoding == Encoding.DEFLATE ? new DataPart(data, offset, skip) : new DataPart(data, offset + skip, 0);
    }

    private static ByteOrder order(HeaderFields fields, SampleType type, Encoding encoding) {
        String endian = type.bytes() == 1 || encoding == Encoding.TEXT ? "little" : fields.text("endian");
        return switch (endian.toLowerCase(Locale.ROOT)) {
            case "little" -> ByteOrder.LITTLE_ENDIAN;
            case "big" -> ByteOrder.BIG_ENDIAN;
            default -> throw HeaderFields.unsupported("byte order", endian);
        };
    }

    private static Encoding encoding(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "raw" -> Encoding.RAW;
            case "gzip", "gz" -> Encoding.DEFLATE;
            case "ascii", "text", "txt" -> Encoding.TEXT;
            case "hex" -> Encoding.HEX;
            default -> throw HeaderFields.unsupported("encoding", name);
        };
    }

    private static SampleType type(String name) {
        return switch (name.toLowerCase(Locale.ROOT).replaceFirst("(_t| int)$", "")) {
            case "uchar", "unsigned char", "uint8" -> SampleType.UINT8;
            case "char", "signed char", "int8" -> SampleType.INT8;
            case "ushort", "unsigned short", "uint16" -> SampleType.UINT16;
            case "short", "signed short", "int16" -> SampleType.INT16;
            case "uint", "unsigned", "uint32" -> SampleType.UINT32;
            case "int", "signed", "int32" -> SampleType.INT32;
            case "ulonglong", "unsigned long long", "uint64" -> SampleType.UINT64;
            case "longlong", "long long", "signed long long", "int64" -> SampleType.INT64;
            case "float" -> SampleType.FLOAT32;
            case "double" -> SampleType.FLOAT64;
            default -> throw HeaderFields.unsupported("type", name);
        };
    }
}
