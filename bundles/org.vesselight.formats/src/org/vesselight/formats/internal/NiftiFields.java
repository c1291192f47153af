package org.vesselight.formats.internal;

import java.io.EOFException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.vesselight.volume.Vec3;

/** The fields of a NIfTI-1 or NIfTI-2 header, which differ in place and width. */
final class NiftiFields {
    static final int SIZE_1 = 348;
    static final int SIZE_2 = 540;

    /** A field's byte offset and type in each version. */
    enum Field {
        DIM(40, SampleType.INT16, 16, SampleType.INT64),
        DATATYPE(70, SampleType.INT16, 12, SampleType.INT16),
        BITPIX(72, SampleType.INT16, 14, SampleType.INT16),
        PIXDIM(76, SampleType.FLOAT32, 104, SampleType.FLOAT64),
        VOX_OFFSET(108, SampleType.FLOAT32, 168, SampleType.INT64),
        /** The slope, then the intercept. */
        SCALING(112, SampleType.FLOAT32, 176, SampleType.FLOAT64),
        UNITS(123, SampleType.UINT8, 500, SampleType.INT32),
        DESCRIPTION(148, SampleType.UINT8, 240, SampleType.UINT8),
        QFORM_CODE(252, SampleType.INT16, 344, SampleType.INT32),
        SFORM_CODE(254, SampleType.INT16, 348, SampleType.INT32),
        /** The quaternion's b, c and d, then the offset. */
        QUATERNION(256, SampleType.FLOAT32, 352, SampleType.FLOAT64),
        /** Three rows of four. */
        SFORM(280, SampleType.FLOAT32, 400, SampleType.FLOAT64),
        MAGIC(344, SampleType.UINT8, 4, SampleType.UINT8);

        private final int offset1;
        private final SampleType type1;
        private final int offset2;
        private final SampleType type2;

        Field(int offset1, SampleType type1, int offset2, SampleType type2) {
            this.offset1 = offset1;
            this.type1 = type1;
            this.offset2 = offset2;
            this.type2 = type2;
        }

        /** Its place in NIfTI-1, the version that is written. */
        int offset() {
            return offset1;
        }
    }

    private final ByteBuffer bytes;
    private final int size;

    NiftiFields(byte[] start) throws EOFException {
        if (start.length < Integer.BYTES) {
            throw new EOFException();
        }
        bytes = ByteBuffer.wrap(start);
        if (bytes.getInt(0) != SIZE_1 && bytes.getInt(0) != SIZE_2) {
            bytes.order(ByteOrder.LITTLE_ENDIAN);
        }
        size = bytes.getInt(0);
        if (size != SIZE_1 && size != SIZE_2) {
            throw new IllegalArgumentException("it does not start with a NIfTI header");
        }
        if (start.length < size) {
            throw new EOFException();
        }
    }

    static int datatypeOf(SampleType type) {
        return switch (type) {
            case UINT8 -> 2;
            case INT16 -> 4;
            case INT32 -> 8;
            case FLOAT32 -> 16;
            case FLOAT64 -> 64;
            case INT8 -> 256;
            case UINT16 -> 512;
            case UINT32 -> 768;
            case INT64 -> 1024;
            case UINT64 -> 1280;
        };
    }

    int size() {
        return size;
    }

    ByteOrder order() {
        return bytes.order();
    }

    double number(Field field, int index) {
        SampleType type = size == SIZE_1 ? field.type1 : field.type2;
        return type.next(bytes.position((size == SIZE_1 ? field.offset1 : field.offset2) + index * type.bytes()));
    }

    Vec3 vector(Field field, int first, int stride) {
        return new Vec3(number(field, first), number(field, first + stride), number(field, first + 2 * stride));
    }

    String text(Field field, int longest) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < longest && number(field, at) != 0; at++) {
            text.append((char) number(field, at));
        }
        return text.toString();
    }
}
