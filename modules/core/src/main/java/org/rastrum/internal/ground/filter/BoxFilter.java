package org.rastrum.internal.ground.filter;

/** The exact area of simple shapes inside a pixel's square. Positions are those of the pixel's centre. */
public final class BoxFilter {
    /** A rectangle turned by less than this counts as upright, which keeps its slopes finite. */
    private static final double UPRIGHT = 1e-4;

    private static final int ARC_STEPS = 2048;

    private BoxFilter() {}

    /** The area grows as a square while the edge cuts off a corner, and then linearly. */
    static double halfPlane(double distance, double normalX, double normalY) {
        double major = Math.max(Math.abs(normalX), Math.abs(normalY));
        double minor = Math.min(Math.abs(normalX), Math.abs(normalY));
        double depth = (major + minor) / 2 - Math.abs(distance);
        double beyond = 0;
        if (depth > 0) {
            beyond = depth < minor ? depth * depth / (2 * major * minor) : (depth - minor / 2) / major;
        }
        return distance >= 0 ? 1 - beyond : beyond;
    }

    /**
     * Returns the area of a turned rectangle, by summing the area to one side of each of its edges. It spans {@code
     * u0..u1} along the unit vector (ux, uy) and {@code v0..v1} along (-uy, ux), measured from the pixel's centre.
     */
    public static double rectangle(double u0, double u1, double v0, double v1, double ux, double uy) {
        if (Math.abs(ux) < UPRIGHT || Math.abs(uy) < UPRIGHT) {
            return (unit(u1 + 0.5) - unit(u0 + 0.5)) * (unit(v1 + 0.5) - unit(v0 + 0.5));
        }
        double along = ux / uy;
        double across = -uy / ux;
        double x00 = 0.5 + u0 * ux - v0 * uy;
        double y00 = 0.5 + u0 * uy + v0 * ux;
        double x11 = 0.5 + u1 * ux - v1 * uy;
        double y11 = 0.5 + u1 * uy + v1 * ux;
        double y10 = 0.5 + u1 * uy + v0 * ux;
        double y01 = 0.5 + u0 * uy + v1 * ux;
        double alongEdges = sweep(x00, y00, y10, along) + sweep(x11, y11, y01, along);
        double acrossEdges = sweep(x00, y00, y01, across) + sweep(x11, y11, y10, across);
        return acrossEdges * along - alongEdges * across;
    }

    /** Integrates the width to the left of an edge over x, for the part of the edge that lies in the pixel's row. */
    private static double sweep(double x, double y, double endY, double xPerY) {
        return ramp(x + (unit(endY) - y) * xPerY) - ramp(x + (unit(y) - y) * xPerY);
    }

    /** The integral of {@link #unit}, up to a constant. */
    private static double ramp(double x) {
        return (x * Math.abs(x) - (x - 1) * Math.abs(x - 1)) / 4 + x / 2;
    }

    /** Clamps to 0..1 without a branch. */
    private static double unit(double x) {
        return (Math.abs(x) - Math.abs(x - 1) + 1) / 2;
    }

    /** Returns the area of a disc of a few pixels, whose centre is (dx, dy) away. */
    public static double disc(double dx, double dy, double radius) {
        double scale = 1 / radius;
        double nearX = (Math.abs(dx) - 0.5) * scale;
        double nearY = (Math.abs(dy) - 0.5) * scale;
        double farX = (Math.abs(dx) + 0.5) * scale;
        double farY = (Math.abs(dy) + 0.5) * scale;
        if (farX * farX + farY * farY <= 1) {
            return 1;
        }
        double added = quadrant(farX, farY) + quadrant(nearX, nearY);
        return (added - (quadrant(nearX, farY) + quadrant(farX, nearY))) * radius * radius;
    }

    /** Returns the signed area of the unit disc between the axes and the point (x, y). */
    private static double quadrant(double x, double y) {
        double width = Math.abs(x);
        double height = Math.abs(y);
        double area = width * width + height * height <= 1
                ? width * height
                : Arc.under(width) + Arc.under(height) - Math.PI / 4;
        return x * y < 0 ? -area : area;
    }

    /** The area under the unit circle from 0 to x. */
    private static final class Arc {
        private static final double[] TABLE = new double[ARC_STEPS + 1];

        static {
            for (int i = 0; i <= ARC_STEPS; i++) {
                double x = i / (double) ARC_STEPS;
                TABLE[i] = (x * Math.sqrt(1 - x * x) + StrictMath.asin(x)) / 2;
            }
        }

        static double under(double x) {
            if (x >= 1) {
                return TABLE[ARC_STEPS];
            }
            double at = x * ARC_STEPS;
            int step = (int) at;
            return TABLE[step] + (TABLE[step + 1] - TABLE[step]) * (at - step);
        }
    }
}
