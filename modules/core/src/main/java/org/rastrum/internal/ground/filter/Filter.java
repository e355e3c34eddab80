package org.rastrum.internal.ground.filter;

/** What a shape is convolved with, at each pixel's centre, to find that pixel's coverage. Each has unit volume. */
public enum Filter {
    /** The centre alone: no anti-aliasing. */
    POINT(0, 0),
    /** The pixel's square. */
    BOX(0.5, 1.0 / 12),
    /** (3 / pi) (1 - r), out to radius 1. */
    CONE(1, 0.15),
    /** Sigma 0.5, cut at radius 1.5. */
    GAUSSIAN(1.5, 0.237362);

    private final double radius;
    private final double variance;

    Filter(double radius, double variance) {
        this.radius = radius;
        this.variance = variance;
    }

    /** Returns how far the filter reaches from the pixel's centre along either axis. */
    public double radius() {
        return radius;
    }

    /** Returns how far the filter reaches along the unit vector (x, y). */
    public double reach(double x, double y) {
        return this == BOX ? (Math.abs(x) + Math.abs(y)) / 2 : radius;
    }

    /** Returns the mean square distance of the filter's volume from a line through its centre. */
    public double variance() {
        return variance;
    }

    /** Returns how many pixels beyond its own the filter looks. */
    public int halo() {
        return isRadial() ? 1 : 0;
    }

    /** Tells whether this is one of the round filters, which look the same from every direction. */
    public boolean isRadial() {
        return this == CONE || this == GAUSSIAN;
    }

    /** Returns the tables of a {@linkplain #isRadial radial} filter. */
    public RadialFilter radial() {
        return this == CONE ? RadialFilter.CONE : RadialFilter.GAUSSIAN;
    }

    /**
     * Returns the coverage of a half-plane, from 0 to 1. A line of width w is {@code halfPlane(w/2 - d) + halfPlane(w/2
     * + d) - 1} at distance d.
     *
     * @param distance how far the pixel's centre lies inside the edge; negative outside
     * @param normalX the x of the edge's unit normal, which only {@link #BOX} needs
     * @param normalY the y of the same
     */
    public double halfPlane(double distance, double normalX, double normalY) {
        return switch (this) {
            case POINT -> distance >= 0 ? 1 : 0;
            case BOX -> BoxFilter.halfPlane(distance, normalX, normalY);
            case CONE, GAUSSIAN -> radial().halfPlane(distance);
        };
    }
}
