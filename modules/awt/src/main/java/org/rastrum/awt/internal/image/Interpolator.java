package org.rastrum.awt.internal.image;

/**
 * A filter that is applied across and then down. Fractions are in 256ths of a pixel. Between the two steps a colour is
 * kept spread over longs, so that its channels share their multiplications.
 */
abstract class Interpolator {
    /** The pixels on each axis that weigh on a sample. */
    final int taps;

    private Interpolator(int taps) {
        this.taps = taps;
    }

    static Interpolator of(Sampling sampling) {
        return sampling == Sampling.BICUBIC ? new Cubic() : new Linear();
    }

    /** Returns the first tap, in 256ths of a pixel, for a position. Filters measure from the centres of pixels. */
    final long firstTap(double position) {
        return (long) Math.floor((position + 0.5 - taps / 2.0) * 256 + 0.5);
    }

    /** Returns room for the rows of {@code count} samples. */
    final long[][] newRows(int count) {
        long[][] rows = new long[taps][];
        for (int i = 0; i < taps; i++) {
            rows[i] = new long[count * taps / 2];
        }
        return rows;
    }

    /** Filters a sample for each fraction. The places of its taps among the pixels are listed side by side. */
    abstract void across(int[] pixels, int[] places, int[] fractions, long[] row);

    /** Filters rows that {@link #across} made. The top one is at index {@code top}, and the rest follow in a ring. */
    abstract void down(long[][] rows, int top, int[] fractions, int[] argb, int at);

    /** A long holds four channels, 16 bits apart. */
    private static final class Linear extends Interpolator {
        private static final long CHANNELS = 0x00FF00FF00FF00FFL;
        private static final long HALVES = 0x0080008000800080L;

        Linear() {
            super(2);
        }

        @Override
        void across(int[] pixels, int[] places, int[] fractions, long[] row) {
            for (int i = 0; i < fractions.length; i++) {
                row[i] = lerp(spread(pixels[places[2 * i]]), spread(pixels[places[2 * i + 1]]), fractions[i]);
            }
        }

        @Override
        void down(long[][] rows, int top, int[] fractions, int[] argb, int at) {
            long[] upper = rows[top & 1];
            long[] lower = rows[~top & 1];
            for (int i = 0; i < fractions.length; i++) {
                long color = lerp(upper[i], lower[i], fractions[i]);
                argb[at + i] = (int) (color | color >>> 24);
            }
        }

        private static long spread(int argb) {
            return (argb & 0x00FF00FF) | (argb & 0xFF00FF00L) << 24;
        }

        private static long lerp(long from, long to, int share) {
            return ((from << 8) + (to - from) * share + HALVES) >>> 8 & CHANNELS;
        }
    }

    /**
     * Catmull-Rom. A long holds two channels, 32 bits apart. A sum has 8 + 2 * {@link #BITS} bits, one for overshoot
     * and a sign, and a negative lower half borrows from the upper one only until it is taken off again.
     */
    private static final class Cubic extends Interpolator {
        private static final int BITS = 10;

        /** For each fraction, four weights that add up to 2 to the power of {@link #BITS}. */
        private static final long[] WEIGHTS = new long[4 * 256];

        static {
            for (int at = 0; at < WEIGHTS.length; at += 4) {
                double t = at / (double) WEIGHTS.length;
                WEIGHTS[at] = Math.round(((-0.5 * t + 1) * t - 0.5) * t * (1 << BITS));
                WEIGHTS[at + 2] = Math.round(((-1.5 * t + 2) * t + 0.5) * t * (1 << BITS));
                WEIGHTS[at + 3] = Math.round((0.5 * t - 0.5) * t * t * (1 << BITS));
                WEIGHTS[at + 1] = (1 << BITS) - WEIGHTS[at] - WEIGHTS[at + 2] - WEIGHTS[at + 3];
            }
        }

        Cubic() {
            super(4);
        }

        @Override
        void across(int[] pixels, int[] places, int[] fractions, long[] row) {
            for (int i = 0; i < fractions.length; i++) {
                int a = pixels[places[4 * i]];
                int b = pixels[places[4 * i + 1]];
                int c = pixels[places[4 * i + 2]];
                int d = pixels[places[4 * i + 3]];
                int fraction = fractions[i];
                row[2 * i] = weigh(spread(a), spread(b), spread(c), spread(d), fraction);
                row[2 * i + 1] = weigh(spread(a >> 8), spread(b >> 8), spread(c >> 8), spread(d >> 8), fraction);
            }
        }

        @Override
        void down(long[][] rows, int top, int[] fractions, int[] argb, int at) {
            long[] a = rows[top & 3];
            long[] b = rows[(top + 1) & 3];
            long[] c = rows[(top + 2) & 3];
            long[] d = rows[(top + 3) & 3];
            for (int i = 0; i < fractions.length; i++) {
                long redBlue = weigh(a[2 * i], b[2 * i], c[2 * i], d[2 * i], fractions[i]);
                long alphaGreen = weigh(a[2 * i + 1], b[2 * i + 1], c[2 * i + 1], d[2 * i + 1], fractions[i]);
                // The negative lobes can overshoot, and a premultiplied channel must not exceed its alpha.
                int alpha = level(upper(alphaGreen), 255);
                argb[at + i] = alpha << 24
                        | level(upper(redBlue), alpha) << 16
                        | level((int) alphaGreen, alpha) << 8
                        | level((int) redBlue, alpha);
            }
        }

        private static long weigh(long a, long b, long c, long d, int fraction) {
            int at = 4 * (fraction & 255);
            return a * WEIGHTS[at] + b * WEIGHTS[at + 1] + c * WEIGHTS[at + 2] + d * WEIGHTS[at + 3];
        }

        private static long spread(int pair) {
            return (long) (pair & 0xFF0000) << 16 | (pair & 0xFF);
        }

        private static int upper(long pair) {
            return (int) ((pair - (int) pair) >> 32);
        }

        private static int level(int sum, int most) {
            return Math.min(Math.max((sum + (1 << (2 * BITS - 1))) >> (2 * BITS), 0), most);
        }
    }
}
