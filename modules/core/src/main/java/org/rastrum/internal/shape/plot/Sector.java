package org.rastrum.internal.shape.plot;

/** The directions from a circle's centre that an arc takes in, clockwise from one unit vector to another. */
public record Sector(double fromX, double fromY, double toX, double toY, double sweep) {
    public static final Sector WHOLE = new Sector(1, 0, 1, 0, 2 * Math.PI);

    /** The sine of a right angle's multiple is off by about this, which must not lose the pixel on that axis. */
    private static final double SLACK = 1e-6;

    public static Sector of(double start, double sweep) {
        double from = Math.min(start, start + sweep);
        double to = Math.max(start, start + sweep);
        return new Sector(
                StrictMath.cos(from), StrictMath.sin(from), StrictMath.cos(to), StrictMath.sin(to), Math.abs(sweep));
    }

    boolean isWhole() {
        return sweep >= 2 * Math.PI;
    }

    /** Tells whether a direction is in a sector that is not whole. */
    boolean contains(long x, long y) {
        boolean afterStart = fromX * y - fromY * x >= -SLACK;
        boolean beforeEnd = toX * y - toY * x <= SLACK;
        if (sweep > Math.PI) {
            return afterStart || beforeEnd;
        }
        return afterStart && beforeEnd && (sweep > 1 || fromX * x + fromY * y > 0);
    }
}
