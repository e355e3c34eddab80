package org.rastrum.display;

import java.util.Arrays;

/** Turns the rows of one picture, from the top down, into a format's codes. */
final class RowDitherer {
    private final Quantizer quantizer;
    private final Dither dither;
    private final int[] wanted = new int[3];

    // Floyd and Steinberg's errors in sixteenths, three to a pixel, with a spare pixel at each end of the row.
    private int[] errors;
    private int[] errorsBelow;

    RowDitherer(Quantizer quantizer, Dither dither, int width) {
        this.quantizer = quantizer;
        this.dither = dither;
        errors = new int[3 * (width + 2)];
        errorsBelow = new int[errors.length];
    }

    /** Replaces each pixel of row {@code y} with its code. */
    void convert(int[] row, int y) {
        if (dither == Dither.FLOYD_STEINBERG) {
            diffuse(row, y % 2 == 0 ? 1 : -1);
            return;
        }
        for (int x = 0; x < row.length; x++) {
            int rgb = quantizer.target(row[x]);
            int code = quantizer.code(channel(rgb, 0), channel(rgb, 1), channel(rgb, 2));
            // A colour that the format has needs no mixing, and flat areas of it stay clean.
            if (dither == Dither.ORDERED && quantizer.color(code) != (rgb & 0xFFFFFF)) {
                int threshold = 2 * bayer(x, y) - 63; // in 128ths of a step, centred on zero
                for (int i = 0; i < 3; i++) {
                    wanted[i] = channel(rgb, i) + ((threshold * quantizer.step(i) + 64) >> 7);
                }
                code = quantizer.code(wanted[0], wanted[1], wanted[2]);
            }
            row[x] = code;
        }
    }

    /** The 8x8 Bayer matrix: the bits of x XOR y and of y, interleaved and reversed. */
    private static int bayer(int x, int y) {
        int rank = 0;
        for (int bit = 0; bit < 3; bit++) {
            rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
        }
        return rank;
    }

    private void diffuse(int[] row, int direction) {
        int ahead = 3 * direction;
        for (int x = direction > 0 ? 0 : row.length - 1; x >= 0 && x < row.length; x += direction) {
            int rgb = quantizer.target(row[x]);
            int at = 3 * (x + 1);
            for (int i = 0; i < 3; i++) {
                // A colour beyond a palette's reach would pile up error without end, and smear it over what follows.
                wanted[i] = Math.max(-128, Math.min(383, channel(rgb, i) + ((errors[at + i] + 8) >> 4)));
            }
            row[x] = quantizer.code(wanted[0], wanted[1], wanted[2]);
            int shown = quantizer.color(row[x]);
            for (int i = 0; i < 3; i++) {
                int error = wanted[i] - channel(shown, i);
                errors[at + ahead + i] += 7 * error;
                errorsBelow[at - ahead + i] += 3 * error;
                errorsBelow[at + i] += 5 * error;
                errorsBelow[at + ahead + i] += error;
            }
        }
        int[] spent = errors;
        errors = errorsBelow;
        errorsBelow = spent;
        Arrays.fill(spent, 0);
    }

    private static int channel(int rgb, int channel) {
        return rgb >> (16 - 8 * channel) & 0xFF;
    }
}
