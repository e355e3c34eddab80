package org.rastrum.internal.ground.filter;

/** The coverage of small discs under a radial filter, by radius and by distance from the rim. */
public final class DiscTable {
    /** The table holds radii below this. */
    public static final int MAX_RADIUS = 4;

    private static final int STEPS_PER_PIXEL = 20;
    private static final int STRIPS = 64;

    private final double filterRadius;
    private final int columns;
    private final float[] coverage;

    DiscTable(double filterRadius, QuadrantTable quadrants) {
        this.filterRadius = filterRadius;
        columns = (int) (2 * filterRadius * STEPS_PER_PIXEL) + 2;
        coverage = new float[(MAX_RADIUS * STEPS_PER_PIXEL + 2) * columns];
        for (int i = columns; i < coverage.length; i++) {
            double radius = Math.floorDiv(i, columns) / (double) STEPS_PER_PIXEL;
            double distance = radius - filterRadius + i % columns / (double) STEPS_PER_PIXEL;
            coverage[i] = (float) convolve(quadrants, radius, distance);
        }
    }

    /** Sums the filter over level strips of the disc's lower half. */
    private double convolve(QuadrantTable quadrants, double radius, double distance) {
        double height = Math.min(radius, filterRadius) / STRIPS;
        double sum = 0;
        for (int strip = 0; strip < STRIPS; strip++) {
            double middle = (strip + 0.5) * height;
            double half = Math.sqrt(radius * radius - middle * middle);
            sum += quadrants.rectangle(distance - half, distance + half, strip * height, (strip + 1) * height);
        }
        return 2 * sum;
    }

    /** Returns the coverage of a pixel whose centre is {@code distance} from the disc's. */
    public double coverage(double distance, double radius) {
        double column = (distance - radius + filterRadius) * STEPS_PER_PIXEL;
        if (column <= 0 || column >= columns - 2) {
            return column <= 0 ? 1 : 0;
        }
        double row = radius * STEPS_PER_PIXEL;
        int at = ((int) row) * columns + (int) column;
        double across = column - (int) column;
        double smaller = coverage[at] + (coverage[at + 1] - coverage[at]) * across;
        double larger = coverage[at + columns] + (coverage[at + columns + 1] - coverage[at + columns]) * across;
        return smaller + (larger - smaller) * (row - (int) row);
    }
}
