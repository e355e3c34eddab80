package org.rastrum.shape;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a path is widened into a stroke. Lengths are in user space, so they follow the transform. Immutable. */
public final class Stroke {
    /** One unit wide and solid, with butt caps, miter joins and a miter limit of 10. */
    public static final Stroke DEFAULT = new Stroke(1, LineCap.BUTT, LineJoin.MITER, 10, new double[0], 0);

    private final double width;
    private final LineCap cap;
    private final LineJoin join;
    private final double miterLimit;
    private final double[] dashes;
    private final double dashPhase;

    private Stroke(double width, LineCap cap, LineJoin join, double miterLimit, double[] dashes, double dashPhase) {
        this.width = width;
        this.cap = Objects.requireNonNull(cap, "cap");
        this.join = Objects.requireNonNull(join, "join");
        this.miterLimit = miterLimit;
        this.dashes = dashes;
        this.dashPhase = dashPhase;
    }

    /**
     * {@return the default stroke with another width}
     *
     * @param width as for {@link #withWidth}
     */
    public static Stroke of(double width) {
        return DEFAULT.withWidth(width);
    }

    /**
     * {@return this stroke with another width}
     *
     * @param newWidth the width; zero, or a width that is not finite, draws nothing
     * @throws IllegalArgumentException if the width is negative
     */
    public Stroke withWidth(double newWidth) {
        if (newWidth < 0) {
            throw new IllegalArgumentException("stroke width " + newWidth + " is negative");
        }
        return newWidth == width ? this : new Stroke(newWidth, cap, join, miterLimit, dashes, dashPhase);
    }

    /**
     * {@return this stroke with other ends}
     *
     * @param newCap the shape of the ends
     */
    public Stroke withCap(LineCap newCap) {
        return new Stroke(width, newCap, join, miterLimit, dashes, dashPhase);
    }

    /**
     * {@return this stroke with other corners}
     *
     * @param newJoin the shape of the corners
     */
    public Stroke withJoin(LineJoin newJoin) {
        return new Stroke(width, cap, newJoin, miterLimit, dashes, dashPhase);
    }

    /**
     * {@return this stroke with another miter limit}
     *
     * @param limit the longest miter, from inner to outer corner, in widths
     * @throws IllegalArgumentException if the limit is less than 1
     */
    public Stroke withMiterLimit(double limit) {
        if (!(limit >= 1)) {
            throw new IllegalArgumentException("miter limit must be at least 1, not " + limit);
        }
        return new Stroke(width, cap, join, limit, dashes, dashPhase);
    }

    /**
     * {@return this stroke with another dash pattern}
     *
     * @param lengths dashes and gaps in turn, repeated along each contour; none makes the stroke solid
     * @param phase how far into the pattern each contour starts, of either sign
     * @throws IllegalArgumentException if a length is negative, all are zero, or a number is not finite
     */
    public Stroke withDashes(double[] lengths, double phase) {
        double[] copy = lengths.clone();
        double sum = 0;
        for (double length : copy) {
            if (length < 0) {
                throw new IllegalArgumentException("dash length " + length + " is negative");
            }
            sum += length;
        }
        if (!Double.isFinite(2 * sum) || !Double.isFinite(phase)) {
            throw new IllegalArgumentException("dash lengths and phase must be finite");
        }
        if (copy.length > 0 && sum == 0) {
            throw new IllegalArgumentException("dash lengths are all zero");
        }
        return new Stroke(width, cap, join, miterLimit, copy, phase);
    }

    /** {@return the width} */
    public double width() {
        return width;
    }

    /** {@return the shape of the ends} */
    public LineCap cap() {
        return cap;
    }

    /** {@return the shape of the corners} */
    public LineJoin join() {
        return join;
    }

    /** {@return the longest miter, in widths} */
    public double miterLimit() {
        return miterLimit;
    }

    /** {@return whether there is a dash pattern} */
    public boolean isDashed() {
        return dashes.length > 0;
    }

    /** {@return a copy of the dash pattern, which is empty for a solid stroke} */
    public double[] dashes() {
        return dashes.clone();
    }

    /** {@return how far into the dash pattern each contour starts} */
    public double dashPhase() {
        return dashPhase;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stroke that
                && Double.compare(width, that.width) == 0
                && cap == that.cap
                && join == that.join
                && Double.compare(miterLimit, that.miterLimit) == 0
                && Arrays.equals(dashes, that.dashes)
                && Double.compare(dashPhase, that.dashPhase) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(width, cap, join, miterLimit, Arrays.hashCode(dashes), dashPhase);
    }

    @Override
    public String toString() {
        return "Stroke[width=" + width + ", cap=" + cap + ", join=" + join + ", miterLimit=" + miterLimit + ", dashes="
                + Arrays.toString(dashes) + ", dashPhase=" + dashPhase + "]";
    }
}
