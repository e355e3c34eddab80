package org.rastrum.display;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** From 1 to 256 opaque colours. Immutable. */
public final class Palette {
    /** The most colours in a palette. */
    public static final int MAX_SIZE = 256;

    private final int[] colors;

    private Palette(int[] colors) {
        checkSize(colors.length);
        this.colors = Arrays.stream(colors).map(color -> color | 0xFF000000).toArray();
    }

    /**
     * Makes a palette of given colours.
     *
     * @param colors RGB; alpha is ignored
     * @return the palette, in that order
     * @throws IllegalArgumentException unless there are from 1 to 256
     */
    public static Palette of(int... colors) {
        return new Palette(colors);
    }

    /**
     * Chooses colours for a picture by median cut. A picture that has no more than {@code size} keeps just its own.
     *
     * @param pixels the picture's RGB; alpha is ignored
     * @param size the most colours to choose
     * @return the palette
     * @throws IllegalArgumentException if there are no pixels, or the size is not from 1 to 256
     */
    public static Palette choose(int[] pixels, int size) {
        checkSize(size);
        if (pixels.length == 0) {
            throw new IllegalArgumentException("a palette cannot be chosen for a picture without pixels");
        }
        return new Palette(MedianCut.choose(pixels, size));
    }

    /** {@return the number of colours} */
    public int size() {
        return colors.length;
    }

    /**
     * {@return one colour, as opaque ARGB}
     *
     * @param index from 0 to below {@link #size()}
     */
    public int color(int index) {
        return colors[index];
    }

    /** Returns the index of the first colour that is nearest by Euclidean distance. */
    int nearest(int red, int green, int blue) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < colors.length; i++) {
            int dr = (colors[i] >> 16 & 0xFF) - red;
            int dg = (colors[i] >> 8 & 0xFF) - green;
            int db = (colors[i] & 0xFF) - blue;
            int distance = dr * dr + dg * dg + db * db;
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    /** The mean, over the colours, of how far a channel must move to reach another colour. */
    int spacing() {
        int total = 0;
        for (int color : colors) {
            int least = 0xFF;
            for (int other : colors) {
                int step = 0;
                for (int shift = 0; shift <= 16; shift += 8) {
                    step = Math.max(step, Math.abs((color >> shift & 0xFF) - (other >> shift & 0xFF)));
                }
                least = step == 0 ? least : Math.min(least, step);
            }
            total += least;
        }
        return total / colors.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Palette palette && Arrays.equals(colors, palette.colors);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(colors);
    }

    private static void checkSize(int size) {
        if (size < 1 || size > MAX_SIZE) {
            throw new IllegalArgumentException("a palette has from 1 to " + MAX_SIZE + " colours, not " + size);
        }
    }
}
