package org.rastrum.canvas;

import java.util.function.Consumer;
import org.rastrum.Antialias;
import org.rastrum.Canvas;

/**
 * The brute-force reference for anti-aliasing: a shape, given as a test for points, weighted by each filter at 4,181
 * points of every pixel. It looks at a square of pixels around the corner where four tiles meet.
 */
final class Convolution {
    static final int CENTRE = 64;
    static final int REACH = 11;

    /** A Fibonacci lattice: no two points share a row or a column, so upright edges are measured as well as any. */
    private static final int SAMPLES = 4181;

    private static final int STRIDE = 2584;
    private static final int SIZE = 2 * REACH + 2;
    private static final int ORIGIN = CENTRE - REACH - 1;

    /** By filter, then by which of the nine neighbours the sample's pixel is. */
    private static final double[][][] WEIGHTS = {
        weights(Antialias.AREA), weights(Antialias.CONE), weights(Antialias.GAUSSIAN)
    };

    interface Shape {
        boolean contains(double x, double y);
    }

    private Convolution() {}

    /** Returns the largest error of a drawing under any filter, in 255ths. */
    static double error(Shape shape, Consumer<Canvas> program) {
        double[][] expected = new double[3][(SIZE + 2) * (SIZE + 2)];
        int[] inside = new int[SAMPLES];
        for (int pixel = 0; pixel < SIZE * SIZE; pixel++) {
            int count = 0;
            for (int i = 0; i < SAMPLES; i++) {
                inside[count] = i;
                count += shape.contains(ORIGIN + pixel % SIZE + x(i), ORIGIN + pixel / SIZE + y(i)) ? 1 : 0;
            }
            for (int k = 0; k < 27; k++) {
                int neighbour = (pixel / SIZE + k % 9 / 3) * (SIZE + 2) + pixel % SIZE + k % 3;
                expected[k / 9][neighbour] += sum(WEIGHTS[k / 9][k % 9], inside, count);
            }
        }
        double worst = 0;
        for (int filter = 0; filter < 3; filter++) {
            Drawing drawing = Drawing.of(2 * CENTRE, Drawing.FILTERS[filter], program);
            for (int y = 1; y < SIZE - 1; y++) {
                for (int x = 1; x < SIZE - 1; x++) {
                    double wanted = 255 * expected[filter][(y + 1) * (SIZE + 2) + x + 1];
                    worst = Math.max(worst, Math.abs(drawing.alpha(ORIGIN + x, ORIGIN + y) - wanted));
                }
            }
        }
        return worst;
    }

    private static double sum(double[] weights, int[] inside, int count) {
        if (count == SAMPLES) {
            return weights[SAMPLES];
        }
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += weights[inside[i]];
        }
        return sum;
    }

    /** The last weight of each neighbour is the sum of the others. */
    private static double[][] weights(Antialias filter) {
        double[][] weights = new double[9][SAMPLES + 1];
        double total = 0;
        for (int neighbour = 0; neighbour < 9; neighbour++) {
            for (int i = 0; i < SAMPLES; i++) {
                double r = Math.hypot(x(i) + 0.5 - neighbour % 3, y(i) + 0.5 - neighbour / 3);
                double weight = switch (filter) {
                    case CONE -> Math.max(0, 1 - r);
                    case GAUSSIAN -> r < 1.5 ? Math.exp(-r * r / (2 * 0.5 * 0.5)) : 0;
                    default -> neighbour == 4 ? 1 : 0;
                };
                weights[neighbour][i] = weight;
                weights[neighbour][SAMPLES] += weight;
                total += weight;
            }
        }
        for (double[] row : weights) {
            for (int i = 0; i <= SAMPLES; i++) {
                row[i] /= total;
            }
        }
        return weights;
    }

    private static double x(int sample) {
        return (sample + 0.5) * (1.0 / SAMPLES);
    }

    private static double y(int sample) {
        return (sample * STRIDE % SAMPLES + 0.5) * (1.0 / SAMPLES);
    }

    /** Counts how often a polygon winds around a point. An edge through the point counts if it is a left or top one. */
    static int winding(double[] xy, double x, double y) {
        int winding = 0;
        for (int i = 0, before = xy.length - 2; i < xy.length; before = i, i += 2) {
            if ((xy[before + 1] <= y) != (xy[i + 1] <= y)) {
                int direction = xy[i + 1] > xy[before + 1] ? 1 : -1;
                double side = (x - xy[i]) * (xy[i + 1] - xy[before + 1]) - (y - xy[i + 1]) * (xy[i] - xy[before]);
                winding += side * direction >= 0 ? direction : 0;
            }
        }
        return winding;
    }

    /** Returns the distance from a point to a chain of segments. */
    static double distance(double[] xy, double x, double y) {
        double nearest = Double.MAX_VALUE;
        for (int i = 2; i < xy.length; i += 2) {
            double dx = xy[i] - xy[i - 2];
            double dy = xy[i + 1] - xy[i - 1];
            double t = ((x - xy[i - 2]) * dx + (y - xy[i - 1]) * dy) / (dx * dx + dy * dy);
            t = t > 1 ? 1 : t > 0 ? t : 0;
            double offX = x - xy[i - 2] - t * dx;
            double offY = y - xy[i - 1] - t * dy;
            double squared = offX * offX + offY * offY;
            nearest = squared < nearest ? squared : nearest;
        }
        return Math.sqrt(nearest);
    }
}
