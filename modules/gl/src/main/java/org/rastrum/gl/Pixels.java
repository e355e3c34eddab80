package org.rastrum.gl;

import static org.rastrum.gl.Gl.GL_ALPHA;
import static org.rastrum.gl.Gl.GL_DEPTH24_STENCIL8_OES;
import static org.rastrum.gl.Gl.GL_DEPTH_COMPONENT;
import static org.rastrum.gl.Gl.GL_DEPTH_COMPONENT16;
import static org.rastrum.gl.Gl.GL_DEPTH_COMPONENT24_OES;
import static org.rastrum.gl.Gl.GL_DEPTH_COMPONENT32_OES;
import static org.rastrum.gl.Gl.GL_DEPTH_STENCIL_OES;
import static org.rastrum.gl.Gl.GL_FLOAT;
import static org.rastrum.gl.Gl.GL_LUMINANCE;
import static org.rastrum.gl.Gl.GL_LUMINANCE_ALPHA;
import static org.rastrum.gl.Gl.GL_RGB;
import static org.rastrum.gl.Gl.GL_RGB565;
import static org.rastrum.gl.Gl.GL_RGB5_A1;
import static org.rastrum.gl.Gl.GL_RGB8_OES;
import static org.rastrum.gl.Gl.GL_RGBA;
import static org.rastrum.gl.Gl.GL_RGBA4;
import static org.rastrum.gl.Gl.GL_RGBA8_OES;
import static org.rastrum.gl.Gl.GL_UNSIGNED_BYTE;
import static org.rastrum.gl.Gl.GL_UNSIGNED_INT;
import static org.rastrum.gl.Gl.GL_UNSIGNED_INT_24_8_OES;
import static org.rastrum.gl.Gl.GL_UNSIGNED_SHORT;
import static org.rastrum.gl.Gl.GL_UNSIGNED_SHORT_4_4_4_4;
import static org.rastrum.gl.Gl.GL_UNSIGNED_SHORT_5_5_5_1;
import static org.rastrum.gl.Gl.GL_UNSIGNED_SHORT_5_6_5;

/** A format and type of pixels in a caller's memory, to and from ARGB or depths. */
record Pixels(int format, int type) {
    static final int[] FORMATS = {
        GL_ALPHA, GL_RGB, GL_RGBA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL_OES
    };
    static final int[] TYPES = {
        GL_UNSIGNED_BYTE,
        GL_UNSIGNED_SHORT_5_6_5,
        GL_UNSIGNED_SHORT_4_4_4_4,
        GL_UNSIGNED_SHORT_5_5_5_1,
        GL_UNSIGNED_SHORT,
        GL_UNSIGNED_INT,
        GL_FLOAT,
        GL_UNSIGNED_INT_24_8_OES
    };

    private static final int OPAQUE = 0xFF00_0000;
    private static final int GREY = 0x01_0101;

    /** Returns the format that a sized one is kept as. */
    static int baseOf(int format) {
        return switch (format) {
            case GL_RGBA4, GL_RGB5_A1, GL_RGBA8_OES -> GL_RGBA;
            case GL_RGB565, GL_RGB8_OES -> GL_RGB;
            case GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24_OES, GL_DEPTH_COMPONENT32_OES -> GL_DEPTH_COMPONENT;
            case GL_DEPTH24_STENCIL8_OES -> GL_DEPTH_STENCIL_OES;
            default -> format;
        };
    }

    /** Returns a colour as a texture of a format would give it back. */
    static int reduce(int argb, int format) {
        return switch (format) {
            case GL_ALPHA -> argb & OPAQUE;
            case GL_RGB -> argb | OPAQUE;
            case GL_LUMINANCE -> OPAQUE | (argb >> 16 & 255) * GREY;
            case GL_LUMINANCE_ALPHA -> (argb & OPAQUE) | (argb >> 16 & 255) * GREY;
            default -> argb;
        };
    }

    /** Returns the bytes of one pixel, or 0 if the format and the type do not go together. */
    int size() {
        return switch (type) {
            case GL_UNSIGNED_BYTE ->
                switch (format) {
                    case GL_ALPHA, GL_LUMINANCE -> 1;
                    case GL_LUMINANCE_ALPHA -> 2;
                    case GL_RGB -> 3;
                    case GL_RGBA -> 4;
                    default -> 0;
                };
            case GL_UNSIGNED_SHORT_5_6_5 -> format == GL_RGB ? 2 : 0;
            case GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_5_5_5_1 -> format == GL_RGBA ? 2 : 0;
            case GL_UNSIGNED_SHORT -> format == GL_DEPTH_COMPONENT ? 2 : 0;
            case GL_UNSIGNED_INT, GL_FLOAT -> format == GL_DEPTH_COMPONENT ? 4 : 0;
            default -> format == GL_DEPTH_STENCIL_OES ? 4 : 0;
        };
    }

    long pitch(int width, int alignment) {
        return ((long) width * size() + alignment - 1) & -alignment;
    }

    /** Returns the bytes of a picture, whose last row is not padded. */
    long length(int width, int height, int alignment) {
        return width == 0 || height == 0 ? 0 : pitch(width, alignment) * (height - 1) + (long) width * size();
    }

    void decode(byte[] row, int[] argb) {
        int size = size();
        for (int x = 0; x < argb.length; x++) {
            argb[x] = type == GL_UNSIGNED_BYTE
                    ? colorOfBytes(row, x * size)
                    : colorOfShort((short) Bytes.SHORTS.get(row, 2 * x));
        }
    }

    void decode(byte[] row, float[] depths, int[] stencils) {
        for (int x = 0; x < depths.length; x++) {
            depths[x] = switch (type) {
                case GL_UNSIGNED_SHORT -> ((short) Bytes.SHORTS.get(row, 2 * x) & 0xFFFF) / 65_535f;
                case GL_FLOAT -> (float) Bytes.FLOATS.get(row, 4 * x);
                default -> ((int) Bytes.INTS.get(row, 4 * x) >>> 8) / 16_777_215f;
            };
            stencils[x] = format == GL_DEPTH_STENCIL_OES ? (int) Bytes.INTS.get(row, 4 * x) & 255 : 0;
        }
    }

    /** Writes rows of RGB or RGBA bytes, and leaves the padding between them. */
    void encode(int[] argb, int width, int pitch, byte[] out) {
        int size = size();
        for (int y = 0; y < argb.length / width; y++) {
            for (int x = 0, at = y * pitch; x < width; x++, at += size) {
                int color = argb[y * width + x];
                out[at + size - 1] = (byte) (color >> 24);
                out[at] = (byte) (color >> 16);
                out[at + 1] = (byte) (color >> 8);
                out[at + 2] = (byte) color;
            }
        }
    }

    private int colorOfBytes(byte[] row, int at) {
        int first = row[at] & 255;
        return switch (format) {
            case GL_ALPHA -> first << 24;
            case GL_LUMINANCE -> OPAQUE | first * GREY;
            case GL_LUMINANCE_ALPHA -> row[at + 1] << 24 | first * GREY;
            default ->
                (format == GL_RGB ? OPAQUE : row[at + 3] << 24)
                        | first << 16
                        | (row[at + 1] & 255) << 8
                        | (row[at + 2] & 255);
        };
    }

    private int colorOfShort(int bits) {
        return switch (type) {
            case GL_UNSIGNED_SHORT_5_6_5 ->
                OPAQUE | widen(bits >> 11, 31) << 16 | widen(bits >> 5, 63) << 8 | widen(bits, 31);
            case GL_UNSIGNED_SHORT_4_4_4_4 ->
                widen(bits, 15) << 24 | widen(bits >> 12, 15) << 16 | widen(bits >> 8, 15) << 8 | widen(bits >> 4, 15);
            default ->
                widen(bits, 1) << 24 | widen(bits >> 11, 31) << 16 | widen(bits >> 6, 31) << 8 | widen(bits >> 1, 31);
        };
    }

    private static int widen(int bits, int mask) {
        return ((bits & mask) * 255 + mask / 2) / mask;
    }
}
