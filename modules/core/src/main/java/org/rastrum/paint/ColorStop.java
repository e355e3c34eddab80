package org.rastrum.paint;

import java.util.List;

/**
 * A colour at one place along a gradient. Between stops the stored channels are interpolated, not premultiplied. Two
 * stops at one offset make a sharp step.
 *
 * @param offset the place, from 0 at the start to 1 at the end
 * @param argb the colour, not premultiplied
 */
public record ColorStop(double offset, int argb) {
    /**
     * Makes a stop.
     *
     * @param offset the place, from 0 at the start to 1 at the end
     * @param argb the colour, not premultiplied
     * @throws IllegalArgumentException if the offset is not between 0 and 1
     */
    public ColorStop {
        if (!(offset >= 0 && offset <= 1)) {
            throw new IllegalArgumentException("stop offset must be 0 to 1, not " + offset);
        }
    }

    /**
     * {@return stops at even distances from start to end}
     *
     * @param argb their colours, not premultiplied
     */
    public static List<ColorStop> evenly(int... argb) {
        ColorStop[] stops = new ColorStop[argb.length];
        for (int i = 0; i < stops.length; i++) {
            stops[i] = new ColorStop(i / Math.max(1.0, stops.length - 1), argb[i]);
        }
        return List.of(stops);
    }

    static List<ColorStop> checkedCopy(List<ColorStop> stops) {
        List<ColorStop> copy = List.copyOf(stops);
        if (copy.isEmpty()) {
            throw new IllegalArgumentException("a gradient needs at least one stop");
        }
        for (int i = 1; i < copy.size(); i++) {
            if (copy.get(i).offset < copy.get(i - 1).offset) {
                throw new IllegalArgumentException("stop " + i + " has a smaller offset than the one before it");
            }
        }
        return copy;
    }
}
