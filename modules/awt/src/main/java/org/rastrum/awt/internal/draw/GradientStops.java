package org.rastrum.awt.internal.draw;

import java.awt.Color;
import java.awt.MultipleGradientPaint;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.paint.ColorStop;

/** A gradient's stops for a canvas, which mixes sRGB values. One that mixes light gets as many more as that takes. */
final class GradientStops {
    /** Java2D's own table has 256 colours between two stops. */
    private static final int MOST_HALVINGS = 8;

    /** Programs draw many shapes with one gradient. */
    private static volatile @Nullable Known last;

    private record Known(WeakReference<MultipleGradientPaint> gradient, List<ColorStop> stops) {}

    private GradientStops() {}

    static List<ColorStop> of(MultipleGradientPaint gradient) {
        Known known = last;
        if (known == null || !known.gradient.refersTo(gradient)) {
            known = new Known(new WeakReference<>(gradient), find(gradient));
            last = known;
        }
        return known.stops;
    }

    private static List<ColorStop> find(MultipleGradientPaint gradient) {
        float[] offsets = gradient.getFractions();
        Color[] colors = gradient.getColors();
        List<ColorStop> stops = new ArrayList<>();
        for (int i = 0; i < offsets.length; i++) {
            if (i > 0 && gradient.getColorSpace() == MultipleGradientPaint.ColorSpaceType.LINEAR_RGB) {
                addBetween(offsets[i - 1], light(colors[i - 1]), offsets[i], light(colors[i]), MOST_HALVINGS, stops);
            }
            stops.add(new ColorStop(offsets[i], colors[i].getRGB()));
        }
        return List.copyOf(stops);
    }

    /** Halves an interval until mixing the stored values of its ends is within a level of mixing their light. */
    private static void addBetween(
            double from, double[] first, double to, double[] second, int halvings, List<ColorStop> stops) {
        double[] middle = new double[first.length];
        int argb = 0;
        boolean bends = false;
        for (int channel = 0; channel < middle.length; channel++) {
            middle[channel] = (first[channel] + second[channel]) / 2;
            double level = level(middle, channel);
            bends |= Math.abs(level - (level(first, channel) + level(second, channel)) / 2) > 0.5;
            argb |= (int) (level + 0.5) << (8 * channel);
        }
        if (bends && halvings > 0) {
            addBetween(from, first, (from + to) / 2, middle, halvings - 1, stops);
            stops.add(new ColorStop((from + to) / 2, argb));
            addBetween((from + to) / 2, middle, to, second, halvings - 1, stops);
        }
    }

    /** Returns blue, green and red as amounts of light, and then alpha. */
    private static double[] light(Color color) {
        double[] light = {color.getBlue(), color.getGreen(), color.getRed(), color.getAlpha()};
        for (int channel = 0; channel < 3; channel++) {
            double stored = light[channel] / 255;
            light[channel] = stored <= 0.04045 ? stored / 12.92 : StrictMath.pow((stored + 0.055) / 1.055, 2.4);
        }
        return light;
    }

    private static double level(double[] color, int channel) {
        double light = color[channel];
        if (channel == 3) {
            return light;
        }
        return 255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055);
    }
}
