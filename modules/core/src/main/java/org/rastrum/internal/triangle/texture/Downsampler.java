package org.rastrum.internal.triangle.texture;

import java.util.Arrays;
import org.rastrum.internal.ground.color.Argb;

/** Makes a mip level from the one above with a box filter. An odd size takes three texels, weighted by overlap. */
final class Downsampler {

    private Downsampler() {}

    static void halve(int[] texels, MipLayout layout, int level, boolean srgb) {
        int fromWidth = layout.width(level - 1);
        int fromHeight = layout.height(level - 1);
        boolean even = fromWidth % 2 == 0 && fromHeight % 2 == 0;
        int width = layout.width(level);
        int pitch = layout.pitch();
        float[] weightsX = new float[3];
        float[] weightsY = new float[3];
        for (int y = 0; y < layout.height(level); y++) {
            int from = layout.index(level - 1, 0, 2 * y);
            int to = layout.index(level, 0, y);
            if (even && srgb) {
                halveSrgbRow(texels, from, pitch, to, to + width);
            } else if (even) {
                halveRow(texels, from, pitch, to, to + width);
            } else {
                int rows = weigh(fromHeight, y, weightsY);
                for (int x = 0; x < width; x++) {
                    int columns = weigh(fromWidth, x, weightsX);
                    texels[to + x] =
                            weightedAverage(texels, from + 2 * x, pitch, columns, weightsX, rows, weightsY, srgb);
                }
            }
        }
    }

    /** A method for a row is compiled after a few rows, which matters to a program that draws one picture. */
    private static void halveRow(int[] texels, int from, int pitch, int start, int end) {
        for (int to = start, at = from; to < end; to++, at += 2) {
            texels[to] = Argb.average(texels[at], texels[at + 1], texels[at + pitch], texels[at + pitch + 1]);
        }
    }

    private static void halveSrgbRow(int[] texels, int from, int pitch, int start, int end) {
        float[] linear = Curves.SRGB_TO_LINEAR;
        byte[] stored = Curves.LINEAR_TO_SRGB;
        for (int to = start, at = from; to < end; to++, at += 2) {
            int a = texels[at];
            int b = texels[at + 1];
            int c = texels[at + pitch];
            int d = texels[at + pitch + 1];
            int argb = ((a >>> 24) + (b >>> 24) + (c >>> 24) + (d >>> 24) + 2) >> 2;
            for (int shift = 16; shift >= 0; shift -= 8) {
                float sum = linear[(a >> shift) & 255]
                        + linear[(b >> shift) & 255]
                        + linear[(c >> shift) & 255]
                        + linear[(d >> shift) & 255];
                argb = (argb << 8) | (stored[(int) (0.25f * sum + 0.5f)] & 255);
            }
            texels[to] = argb;
        }
    }

    /** Sets the weights of the texels from {@code 2 * i} on, along an axis of {@code size}, and returns how many. */
    private static int weigh(int size, int i, float[] weights) {
        int half = size / 2;
        if (size == 1) {
            weights[0] = 1;
            return 1;
        }
        if (size % 2 == 0) {
            weights[0] = 0.5f;
            weights[1] = 0.5f;
            return 2;
        }
        weights[0] = (float) (half - i) / size;
        weights[1] = (float) half / size;
        weights[2] = (float) (i + 1) / size;
        return 3;
    }

    private static int weightedAverage(
            int[] texels, int at, int pitch, int columns, float[] weightsX, int rows, float[] weightsY, boolean srgb) {
        float[] decode = srgb ? Curves.SRGB_TO_LINEAR : Curves.IDENTITY;
        float alpha = 0;
        float red = 0;
        float green = 0;
        float blue = 0;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int argb = texels[at + row * pitch + column];
                float weight = weightsY[row] * weightsX[column];
                alpha += weight * (argb >>> 24);
                red += weight * decode[(argb >>> 16) & 255];
                green += weight * decode[(argb >>> 8) & 255];
                blue += weight * decode[argb & 255];
            }
        }
        return (encode(alpha, false) << 24)
                | (encode(red, srgb) << 16)
                | (encode(green, srgb) << 8)
                | encode(blue, srgb);
    }

    private static int encode(float value, boolean srgb) {
        int rounded = (int) (value + 0.5f);
        return srgb ? Byte.toUnsignedInt(Curves.LINEAR_TO_SRGB[rounded]) : rounded;
    }

    /** Tables between stored bytes and the values that are averaged. Linear light has 14 bits. */
    private static final class Curves {
        static final int WHITE = (1 << 14) - 1;
        static final float[] IDENTITY = new float[256];
        static final float[] SRGB_TO_LINEAR = new float[256];
        static final byte[] LINEAR_TO_SRGB = new byte[WHITE + 1];

        static {
            for (int level = 0; level < 256; level++) {
                IDENTITY[level] = level;
                SRGB_TO_LINEAR[level] = (float) toLinear(level);
                int from = (int) Math.ceil(toLinear(Math.max(0, level - 0.5)));
                int to = (int) Math.min(WHITE + 1, Math.ceil(toLinear(level + 0.5)));
                Arrays.fill(LINEAR_TO_SRGB, from, to, (byte) level);
            }
        }

        private static double toLinear(double level) {
            double c = level / 255;
            return WHITE * (c <= 0.04045 ? c / 12.92 : StrictMath.pow((c + 0.055) / 1.055, 2.4));
        }
    }
}
