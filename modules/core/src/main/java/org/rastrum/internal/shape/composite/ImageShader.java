package org.rastrum.internal.shape.composite;

import static org.rastrum.internal.ground.color.Argb.lerp;

import org.joml.Matrix3x2d;
import org.rastrum.internal.shape.outline.Transforms;
import org.rastrum.paint.ImagePaint;
import org.rastrum.paint.Interpolation;
import org.rastrum.paint.Spread;

/** Samples an image at each pixel's centre. */
final class ImageShader implements Shader {
    private static final int OUTSIDE = -1;

    /** Positions in the image have this many fraction bits, so a step's rounding adds up to under 1/500 pixel. */
    private static final int BITS = 24;

    private static final double ONE = 1 << BITS;

    private final int[] pixels;
    private final int width;
    private final int height;
    private final Spread spread;
    private final Matrix3x2d toImage;
    private final boolean shifted;
    private final boolean bilinear;

    ImageShader(ImagePaint paint, Matrix3x2d toImage) {
        pixels = paint.bitmap().pixels();
        width = paint.bitmap().width();
        height = paint.bitmap().height();
        spread = paint.spread();
        this.toImage = toImage;
        shifted = Transforms.isWholeShift(toImage);
        bilinear = paint.interpolation() == Interpolation.BILINEAR && !shifted;
    }

    @Override
    public void read(int x, int y, int count, int[] out, int at) {
        long stepU = Math.round(toImage.m00 * ONE);
        long stepV = Math.round(toImage.m01 * ONE);
        // Bilinear weights have 8 bits and are measured from the image's pixel centres.
        long bias = bilinear ? (1 << (BITS - 9)) - (1 << (BITS - 1)) : 0;
        long u = Math.round(Transforms.x(toImage, 0.5, y + 0.5) * ONE) + bias + x * stepU;
        long v = Math.round(Transforms.y(toImage, 0.5, y + 0.5) * ONE) + bias + x * stepV;
        if (shifted && u >= 0 && (u >> BITS) + count <= width && v >= 0 && v >> BITS < height) {
            System.arraycopy(pixels, (int) (v >> BITS) * width + (int) (u >> BITS), out, at, count);
        } else if (bilinear) {
            for (int i = 0; i < count; i++, u += stepU, v += stepV) {
                out[at + i] = interpolate(u >> BITS, v >> BITS, fraction(u), fraction(v));
            }
        } else {
            for (int i = 0; i < count; i++, u += stepU, v += stepV) {
                out[at + i] = pixel(wrap(u >> BITS, width), wrap(v >> BITS, height));
            }
        }
    }

    private static int fraction(long position) {
        return (int) (position >> (BITS - 8)) & 0xFF;
    }

    private int interpolate(long column, long row, int across, int down) {
        if (column >= 0 && column < width - 1 && row >= 0 && row < height - 1) {
            int at = (int) row * width + (int) column;
            int upper = lerp(pixels[at], pixels[at + 1], across);
            return lerp(upper, lerp(pixels[at + width], pixels[at + width + 1], across), down);
        }
        int left = wrap(column, width);
        int right = wrap(column + 1, width);
        int top = wrap(row, height);
        int bottom = wrap(row + 1, height);
        int upper = lerp(pixel(left, top), pixel(right, top), across);
        return lerp(upper, lerp(pixel(left, bottom), pixel(right, bottom), across), down);
    }

    private int pixel(int column, int row) {
        return column == OUTSIDE || row == OUTSIDE ? 0 : pixels[row * width + column];
    }

    private int wrap(long index, int size) {
        if (index >= 0 && index < size) {
            return (int) index;
        }
        return switch (spread) {
            case PAD -> index < 0 ? 0 : size - 1;
            case REPEAT -> Math.floorMod(index, size);
            case REFLECT -> {
                int inPair = Math.floorMod(index, 2 * size);
                yield Math.min(inPair, 2 * size - 1 - inPair);
            }
            case TRANSPARENT -> OUTSIDE;
        };
    }
}
