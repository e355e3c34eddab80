package org.rastrum.scene.internal.meshopt;

import java.nio.ByteBuffer;

/** The transformations that make attributes compress better. Each is undone in place, after decoding. */
public enum Filter {
    NONE,
    OCTAHEDRAL,
    QUATERNION,
    EXPONENTIAL,
    COLOR;

    boolean allows(int stride) {
        return switch (this) {
            case NONE, EXPONENTIAL -> true;
            case OCTAHEDRAL, COLOR -> stride == 4 || stride == 8;
            case QUATERNION -> stride == 8;
        };
    }

    void undo(ByteBuffer data, int stride) {
        if (this == EXPONENTIAL) {
            for (int at = 0; at < data.limit(); at += Float.BYTES) {
                int packed = data.getInt(at);
                data.putFloat(at, Math.scalb((float) (packed << 8 >> 8), packed >> 24));
            }
        } else if (this != NONE) {
            undoVectors(data, stride / 4);
        }
    }

    /** The other filters work on elements of four signed bytes or shorts. */
    private void undoVectors(ByteBuffer data, int componentBytes) {
        int bits = Byte.SIZE * componentBytes;
        int[] vector = new int[4];
        for (int at = 0; at < data.limit(); at += 4 * componentBytes) {
            for (int i = 0; i < 4; i++) {
                vector[i] = componentBytes == 1 ? data.get(at + i) : data.getShort(at + 2 * i);
            }
            switch (this) {
                case OCTAHEDRAL -> unfoldOctahedron(vector, (1 << (bits - 1)) - 1);
                case QUATERNION -> completeQuaternion(vector);
                default -> yCoCgToRgb(vector, (1 << bits) - 1);
            }
            for (int i = 0; i < 4; i++) {
                if (componentBytes == 1) {
                    data.put(at + i, (byte) vector[i]);
                } else {
                    data.putShort(at + 2 * i, (short) vector[i]);
                }
            }
        }
    }

    /** The third component is the number that stands for one, and the fourth is left alone. */
    private static void unfoldOctahedron(int[] vector, int largest) {
        float x = vector[0] / (float) vector[2];
        float y = vector[1] / (float) vector[2];
        float z = 1 - Math.abs(x) - Math.abs(y);
        float fold = Math.min(z, 0);
        x -= Math.copySign(fold, x);
        y -= Math.copySign(fold, y);
        float scale = largest / (float) Math.sqrt(x * x + y * y + z * z);
        vector[0] = round(x * scale);
        vector[1] = round(y * scale);
        vector[2] = round(z * scale);
    }

    /** The largest component is left out. The fourth number holds its place in two bits, and one in the rest. */
    private static void completeQuaternion(int[] vector) {
        int omitted = vector[3] & 3;
        float scale = (float) Math.sqrt(0.5) / (vector[3] | 3);
        float x = vector[0] * scale;
        float y = vector[1] * scale;
        float z = vector[2] * scale;
        float w = (float) Math.sqrt(Math.max(0, 1 - x * x - y * y - z * z));
        vector[omitted] = round(w * Short.MAX_VALUE);
        vector[(omitted + 1) % 4] = round(x * Short.MAX_VALUE);
        vector[(omitted + 2) % 4] = round(y * Short.MAX_VALUE);
        vector[(omitted + 3) % 4] = round(z * Short.MAX_VALUE);
    }

    /** Alpha's highest set bit marks how many bits the components have, and so costs it one of its own. */
    private static void yCoCgToRgb(int[] vector, int largest) {
        int luma = vector[0] & largest;
        int orange = vector[1];
        int green = vector[2];
        int one = 2 * Integer.highestOneBit(vector[3] & largest) - 1;
        int alpha = vector[3] & one >> 1;
        float scale = largest / (float) one;
        vector[0] = round((luma + orange - green) * scale);
        vector[1] = round((luma + green) * scale);
        vector[2] = round((luma - orange - green) * scale);
        vector[3] = round((alpha << 1 | (alpha & 1)) * scale);
    }

    /** Halves go away from zero. */
    private static int round(float value) {
        return (int) (value + Math.copySign(0.5f, value));
    }
}
