package org.vesselight.formats.internal;

import java.nio.ByteBuffer;

/** How one voxel is stored. */
enum SampleType {
    UINT8(1),
    INT8(1),
    UINT16(2),
    INT16(2),
    UINT32(4),
    INT32(4),
    UINT64(8),
    INT64(8),
    FLOAT32(4),
    FLOAT64(8);

    private final int bytes;

    SampleType(int bytes) {
        this.bytes = bytes;
    }

    int bytes() {
        return bytes;
    }

    /** Whether a 16-bit code holds every value of the type. */
    boolean fitsCodes() {
        return bytes <= 2;
    }

    /** The value that code 0 stands for. */
    int lowest() {
        return switch (this) {
            case INT8 -> Byte.MIN_VALUE;
            case INT16 -> Short.MIN_VALUE;
            default -> 0;
        };
    }

    double next(ByteBuffer buffer) {
        return switch (this) {
            case UINT8 -> buffer.get() & 0xFF;
            case INT8 -> buffer.get();
            case UINT16 -> buffer.getChar();
            case INT16 -> buffer.getShort();
            case UINT32 -> buffer.getInt() & 0xFFFFFFFFL;
            case INT32 -> buffer.getInt();
            case UINT64 -> unsigned(buffer.getLong());
            case INT64 -> buffer.getLong();
            case FLOAT32 -> buffer.getFloat();
            case FLOAT64 -> buffer.getDouble();
        };
    }

    private static double unsigned(long bits) {
        return bits < 0 ? bits + 0x1p64 : bits;
    }
}
