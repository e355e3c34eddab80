package org.rastrum.scene.internal.ply;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types of PLY's numbers. */
enum PlyType {
    INT8(1, "char", "int8"),
    UINT8(1, "uchar", "uint8"),
    INT16(2, "short", "int16"),
    UINT16(2, "ushort", "uint16"),
    INT32(4, "int", "int32"),
    UINT32(4, "uint", "uint32"),
    INT64(8, "long", "int64"),
    UINT64(8, "ulong", "uint64"),
    FLOAT32(4, "float", "float32"),
    FLOAT64(8, "double", "float64");

    final int bytes;
    private final String classicName;
    private final String sizedName;

    PlyType(int bytes, String classicName, String sizedName) {
        this.bytes = bytes;
        this.classicName = classicName;
        this.sizedName = sizedName;
    }

    static @Nullable PlyType named(String name) {
        for (PlyType type : values()) {
            if (List.of(type.classicName, type.sizedName).contains(name)) {
                return type;
            }
        }
        return null;
    }

    double read(ByteBuffer buffer) {
        return switch (this) {
            case INT8 -> buffer.get();
            case UINT8 -> Byte.toUnsignedInt(buffer.get());
            case INT16 -> buffer.getShort();
            case UINT16 -> buffer.getChar();
            case INT32 -> buffer.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt());
            case INT64, UINT64 -> (double) buffer.getLong();
            case FLOAT32 -> buffer.getFloat();
            case FLOAT64 -> buffer.getDouble();
        };
    }

    /** Brings a colour of this type to the range from 0 to 1. Floats may still run to 255. */
    float toColor(double value) {
        return switch (this) {
            case FLOAT32, FLOAT64 -> (float) value;
            case UINT16 -> (float) (value / 0xFFFF);
            case INT8 -> ((int) value & 0xFF) / 255f;
            default -> (float) Math.min(1, value / 0xFF);
        };
    }
}
