package org.rastrum.internal.shape.composite;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.rastrum.internal.ground.color.Argb.HALVES;
import static org.rastrum.internal.ground.color.Argb.PAIR;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.coverage.FlatRuns;

/**
 * {@link BoxKernels} on the Vector API. Each goes down one strip of columns after another. Lanes that overhang the
 * box get no coverage, and so store what they loaded.
 */
public class VectorBoxKernels implements BoxKernels {
    /** From index {@code Tile.SIZE - width} on, all ones for each column of a box and then zeros. */
    private static final int[] INSIDE = new int[2 * Tile.SIZE];

    static {
        Arrays.fill(INSIDE, 0, Tile.SIZE, -1);
    }

    @Override
    public void fill(int color, int[] pixels, int at, int width, int height) {
        for (int x = 0; x < width; x += LANES) {
            IntVector inside = IntVector.fromArray(INTS, INSIDE, Tile.SIZE - width + x);
            IntVector outside = inside.lanewise(XOR, -1);
            IntVector ink = inside.and(color);
            for (int y = 0; y < height; y++) {
                int to = at + (y << Tile.SHIFT) + x;
                IntVector.fromArray(INTS, pixels, to).and(outside).or(ink).intoArray(pixels, to);
            }
        }
    }

    @Override
    public void blendMask(
            int[] mask, int first, int stride, int top, int color, int[] pixels, int at, int width, int height) {
        IntVector pair = IntVector.broadcast(INTS, PAIR);
        IntVector halves = IntVector.broadcast(INTS, HALVES);
        // One flat loop: a glyph is so small that starting a loop for each strip would cost as much as its work.
        for (int x = 0, y = 0; x < width; ) {
            int to = at + (y << Tile.SHIFT) + x;
            IntVector value = IntVector.fromArray(INTS, mask, first + ((top + y) >> 2) * stride + x)
                    .lanewise(LSHR, 8 * ((top + y) & 3))
                    .and(IntVector.fromArray(INTS, INSIDE, Tile.SIZE - width + x))
                    .and(255);
            IntVector pixel = IntVector.fromArray(INTS, pixels, to);
            IntVector alpha = value.mul(color >>> 24).add(128);
            IntVector rest =
                    alpha.add(alpha.lanewise(LSHR, 8)).lanewise(LSHR, 8).lanewise(XOR, 255);
            IntVector redBlue =
                    pixel.and(pair).mul(rest).add(value.mul(color & PAIR)).add(halves);
            IntVector alphaGreen = pixel.lanewise(LSHR, 8).and(pair).mul(rest);
            alphaGreen = alphaGreen.add(value.mul(color >>> 8 & PAIR)).add(halves);
            redBlue = redBlue.add(redBlue.lanewise(LSHR, 8).and(pair))
                    .lanewise(LSHR, 8)
                    .and(pair);
            alphaGreen
                    .add(alphaGreen.lanewise(LSHR, 8).and(pair))
                    .and(~PAIR)
                    .or(redBlue)
                    .intoArray(pixels, to);
            int more = (++y - height) >> 31;
            y &= more;
            x += LANES & ~more;
        }
    }

    @Override
    public void blendRuns(int[] runs, int count, int color, int[] pixels) {
        IntVector pair = IntVector.broadcast(INTS, PAIR);
        for (int i = 0; i < count; i++) {
            int at = FlatRuns.first(runs[i]);
            int length = FlatRuns.length(runs[i]);
            int value = FlatRuns.value(runs[i]);
            int rest = 255 - Argb.multiply(color >>> 24, value);
            if (rest == 0) {
                Arrays.fill(pixels, at, at + length, color);
                continue;
            }
            int inkRedBlue = (color & PAIR) * value + HALVES;
            int inkAlphaGreen = (color >>> 8 & PAIR) * value + HALVES;
            for (int column = Tile.SIZE - length; column < Tile.SIZE; column += LANES, at += LANES) {
                IntVector pixel = IntVector.fromArray(INTS, pixels, at);
                IntVector redBlue = pixel.and(pair).mul(rest).add(inkRedBlue);
                IntVector alphaGreen =
                        pixel.lanewise(LSHR, 8).and(pair).mul(rest).add(inkAlphaGreen);
                redBlue = redBlue.add(redBlue.lanewise(LSHR, 8).and(pair))
                        .lanewise(LSHR, 8)
                        .and(pair);
                alphaGreen =
                        alphaGreen.add(alphaGreen.lanewise(LSHR, 8).and(pair)).and(~PAIR);
                IntVector change = alphaGreen.or(redBlue).lanewise(XOR, pixel);
                change.and(IntVector.fromArray(INTS, INSIDE, column))
                        .lanewise(XOR, pixel)
                        .intoArray(pixels, at);
            }
        }
    }

    @Override
    public void layOver(int[] colors, int first, int stride, int[] pixels, int at, int width, int height) {
        IntVector pair = IntVector.broadcast(INTS, PAIR);
        IntVector halves = IntVector.broadcast(INTS, HALVES);
        for (int x = 0; x < width; x += LANES) {
            IntVector inside = IntVector.fromArray(INTS, INSIDE, Tile.SIZE - width + x);
            for (int y = 0, from = first + x; y < height; y++, from += stride) {
                int to = at + (y << Tile.SHIFT) + x;
                IntVector color = IntVector.fromArray(INTS, colors, from).and(inside);
                IntVector pixel = IntVector.fromArray(INTS, pixels, to);
                IntVector rest = color.lanewise(LSHR, 24).lanewise(XOR, 255);
                IntVector redBlue = pixel.and(pair).mul(rest).add(halves);
                IntVector alphaGreen =
                        pixel.lanewise(LSHR, 8).and(pair).mul(rest).add(halves);
                redBlue = redBlue.add(redBlue.lanewise(LSHR, 8).and(pair))
                        .lanewise(LSHR, 8)
                        .and(pair);
                alphaGreen =
                        alphaGreen.add(alphaGreen.lanewise(LSHR, 8).and(pair)).and(~PAIR);
                alphaGreen.or(redBlue).add(color).intoArray(pixels, to);
            }
        }
    }
}
