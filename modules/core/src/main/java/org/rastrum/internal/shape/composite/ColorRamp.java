package org.rastrum.internal.shape.composite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.paint.ColorStop;
import org.rastrum.paint.Spread;

/** A gradient's premultiplied colours at even steps. */
final class ColorRamp {
    private static final int STEPS = 512;

    /** For stops so close that {@link #STEPS} would show bands or shift an edge. */
    private static final int FINE_STEPS = 4096;

    private final List<ColorStop> stops;
    private final int steps;
    private final boolean opaque;

    /** The colour before the start, the colour in the middle of each step, and the colour after the end. */
    private final int[] colors;

    private ColorRamp(List<ColorStop> stops) {
        this.stops = stops;
        boolean crowded = false;
        for (int i = 1; i < stops.size(); i++) {
            crowded |= stops.get(i).offset() - stops.get(i - 1).offset() < 0.25;
        }
        int common = Argb.OPAQUE;
        for (ColorStop stop : stops) {
            common &= stop.argb();
        }
        opaque = common == Argb.OPAQUE;
        steps = crowded ? FINE_STEPS : STEPS;
        colors = new int[steps + 2];
        int next = 0;
        for (int i = 0; i < colors.length; i++) {
            double offset = (i - 0.5) / steps;
            while (next < stops.size() && stops.get(next).offset() <= offset) {
                next++;
            }
            ColorStop before = stops.get(Math.max(0, next - 1));
            ColorStop after = stops.get(Math.min(next, stops.size() - 1));
            colors[i] = Argb.premultiply(between(before, after, offset));
        }
    }

    static ColorRamp of(List<ColorStop> stops, @Nullable ColorRamp known) {
        return known != null && known.stops.equals(stops) ? known : new ColorRamp(stops);
    }

    private static int between(ColorStop before, ColorStop after, double offset) {
        double length = after.offset() - before.offset();
        int share = length == 0 ? 0 : (int) ((offset - before.offset()) / length * 255 + 0.5);
        return Argb.mix(before.argb(), 255 - share, after.argb(), share);
    }

    boolean isOpaque(Spread spread) {
        return opaque && spread != Spread.TRANSPARENT;
    }

    int last() {
        return colors[steps + 1];
    }

    int at(double offset, Spread spread) {
        long step = (long) Math.floor(offset * steps);
        return switch (spread) {
            case PAD -> colors[step < 0 ? 0 : step >= steps ? steps + 1 : (int) step + 1];
            case REPEAT -> colors[((int) step & (steps - 1)) + 1];
            case REFLECT -> colors[((int) ((step & steps) == 0 ? step : ~step) & (steps - 1)) + 1];
            case TRANSPARENT -> step >= 0 && step < steps ? colors[(int) step + 1] : 0;
        };
    }
}
