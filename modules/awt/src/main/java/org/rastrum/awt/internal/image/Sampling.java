package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;

/**
 * Java2D's three ways to sample an image. A canvas does the first two by itself, in parallel; {@link #resample} serves
 * the third, and the calls that need the sampled pixels at once.
 */
public enum Sampling {
    NEAREST,
    BILINEAR,
    /** Catmull-Rom. */
    BICUBIC;

    /** How many pixels beyond the one that holds a point can weigh on it. */
    public static final int REACH = 2;

    /**
     * Samples premultiplied pixels at the centre of each pixel of {@code area}. Beyond its sides the source repeats
     * its outermost pixels.
     */
    public int[] resample(int[] source, int width, int height, AffineTransform toSource, Rectangle area) {
        int[] result = new int[area.width * area.height];
        double[] point = new double[2];
        float[] across = new float[4];
        float[] down = new float[4];
        for (int y = 0, at = 0; y < area.height; y++) {
            for (int x = 0; x < area.width; x++) {
                point[0] = area.x + x + 0.5;
                point[1] = area.y + y + 0.5;
                toSource.transform(point, 0, point, 0, 1);
                int left = weigh(point[0], width, across);
                int top = weigh(point[1], height, down);
                result[at++] = convolve(source, width, height, left, top, across, down);
            }
        }
        return result;
    }

    /** Fills in the weights of four pixels in a line, and returns the first one's index. */
    private int weigh(double position, int size, float[] weights) {
        double fromCentre = Math.max(-REACH, Math.min(size + REACH, position)) - 0.5;
        int before = (int) Math.floor(fromCentre);
        float t = (float) (fromCentre - before);
        if (this == BICUBIC) {
            weights[0] = ((-0.5f * t + 1) * t - 0.5f) * t;
            weights[2] = ((-1.5f * t + 2) * t + 0.5f) * t;
            weights[3] = (0.5f * t - 0.5f) * t * t;
        } else {
            weights[2] = this == BILINEAR ? t : Math.round(t);
        }
        weights[1] = 1 - weights[0] - weights[2] - weights[3];
        return before - 1;
    }

    private static int convolve(int[] source, int width, int height, int left, int top, float[] across, float[] down) {
        float alpha = 0;
        float red = 0;
        float green = 0;
        float blue = 0;
        for (int j = 0; j < 4; j++) {
            int row = clamp(top + j, height - 1) * width;
            for (int i = 0; i < 4 && down[j] != 0; i++) {
                int pixel = source[row + clamp(left + i, width - 1)];
                float weight = across[i] * down[j];
                alpha += weight * (pixel >>> 24);
                red += weight * ((pixel >> 16) & 255);
                green += weight * ((pixel >> 8) & 255);
                blue += weight * (pixel & 255);
            }
        }
        // The negative lobes can overshoot, and a premultiplied channel must not exceed its alpha.
        int limit = clamp(Math.round(alpha), 255);
        return limit << 24
                | clamp(Math.round(red), limit) << 16
                | clamp(Math.round(green), limit) << 8
                | clamp(Math.round(blue), limit);
    }

    private static int clamp(int value, int max) {
        return Math.max(0, Math.min(max, value));
    }
}
