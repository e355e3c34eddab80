package org.rastrum.internal.triangle.clip;

import static org.rastrum.internal.triangle.data.VertexStore.W;
import static org.rastrum.internal.triangle.data.VertexStore.X;
import static org.rastrum.internal.triangle.data.VertexStore.Y;
import static org.rastrum.internal.triangle.data.VertexStore.Z;
import static org.rastrum.internal.triangle.data.VertexStore.outcode;
import static org.rastrum.internal.triangle.data.VertexStore.unsnapped;

import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Subpixel;
import org.rastrum.internal.triangle.data.Viewport;

/**
 * Sutherland-Hodgman clipping in homogeneous coordinates, against the near and far planes and the guard band. The
 * viewport's own edges are left to the rasterizer, so few primitives come here.
 *
 * <p>Only positions are clipped: varyings are interpolated from the whole primitive. An edge is always cut from its
 * inner end towards its outer one, so two triangles that share it get the very same point, and no crack.
 */
public final class Clipper {
    private static final int PLANES = 6;

    /** The inward normal of each plane: near, far, and the four sides of the guard band. */
    private static final double[][] NORMALS = {
        {0, 0, 1, 0},
        {0, 0, -1, 1},
        {1, 0, 0, Subpixel.GUARD_BAND},
        {-1, 0, 0, Subpixel.GUARD_BAND},
        {0, 1, 0, Subpixel.GUARD_BAND},
        {0, -1, 0, Subpixel.GUARD_BAND},
    };

    /** A plane adds one corner to a convex polygon. Rounding can dent a sliver, so there is room for far more. */
    public static final int MAX_CORNERS = 3 << PLANES;

    /** After x, y, z and w: how far along a line a corner lies, from 0 to 1. */
    private static final int ALONG = 4;

    private static final int STRIDE = 5;

    private double[] corners = new double[MAX_CORNERS * STRIDE];
    private double[] spare = new double[MAX_CORNERS * STRIDE];
    private Viewport viewport = new Viewport(0, 0, 1, 1);

    /** Clips a triangle, and returns the number of corners of the polygon that is left. */
    public int clipTriangle(Draw draw, int a, int b, int c) {
        viewport = draw.viewport;
        load(draw, a, 0);
        load(draw, b, 1);
        load(draw, c, 2);
        return clip(3, true);
    }

    /** Clips a line, and tells whether anything is left. Its ends are then corners 0 and 1. */
    public boolean clipLine(Draw draw, int a, int b) {
        viewport = draw.viewport;
        load(draw, a, 0);
        load(draw, b, 1);
        return clip(2, false) == 2;
    }

    public int screenX(int corner) {
        return viewport.centreX() + snap(corners[corner * STRIDE + X] / w(corner));
    }

    public int screenY(int corner) {
        return viewport.centreY() + snap(corners[corner * STRIDE + Y] / w(corner));
    }

    public float depth(int corner) {
        return Bits.clamp((float) (corners[corner * STRIDE + Z] / w(corner)), 0, 1);
    }

    public double w(int corner) {
        return corners[corner * STRIDE + W];
    }

    /** Returns the weight of a line's second vertex at one of its clipped ends. */
    public double along(int corner) {
        return corners[corner * STRIDE + ALONG];
    }

    private static int snap(double subpixels) {
        return (int) Math.rint(Math.max(-Subpixel.GUARD_BAND, Math.min(subpixels, Subpixel.GUARD_BAND)));
    }

    /**
     * Loads a vertex scaled so that x/w and y/w are subpixels from the viewport's centre and z/w is depth. One that was
     * projected is multiplied out again from before its snapping: far away, a subpixel would tilt the whole primitive.
     * It still comes back to the subpixel that its unclipped neighbours use.
     */
    private void load(Draw draw, int vertex, int corner) {
        int[] words = draw.store.words();
        int at = corner * STRIDE;
        double z = Bits.toFloat(words[vertex + Z]);
        double w = Bits.toFloat(words[vertex + W]);
        if (outcode(words, vertex) == 0) {
            corners[at + W] = 1 / w;
            corners[at + X] = (unsnapped(words, vertex, X) - viewport.centreX()) * corners[at + W];
            corners[at + Y] = (unsnapped(words, vertex, Y) - viewport.centreY()) * corners[at + W];
            corners[at + Z] = z * corners[at + W];
        } else {
            corners[at + W] = w;
            corners[at + X] = (double) Bits.toFloat(words[vertex + X]) * viewport.scaleX();
            corners[at + Y] = (double) Bits.toFloat(words[vertex + Y]) * viewport.scaleY();
            corners[at + Z] = (z + w) / 2;
        }
        corners[at + ALONG] = corner;
    }

    private int clip(int initialCount, boolean closed) {
        int count = initialCount;
        for (int plane = 0; plane < PLANES; plane++) {
            count = clipAgainst(plane, count, closed);
        }
        for (int corner = 0; corner < count; corner++) {
            // Only a primitive through the eye itself gets here. It is seen edge on.
            if (!(w(corner) > 0)) {
                return 0;
            }
        }
        return count;
    }

    private int clipAgainst(int plane, int count, boolean closed) {
        int kept = 0;
        for (int corner = 0; corner < count; corner++) {
            int next = corner + 1 == count ? 0 : corner + 1;
            double here = distance(plane, corner);
            double there = distance(plane, next);
            if (here >= 0) {
                System.arraycopy(corners, corner * STRIDE, spare, kept++ * STRIDE, STRIDE);
            }
            if ((here >= 0) != (there >= 0) && (closed || next != 0)) {
                if (here >= 0) {
                    cut(corner, here, next, there, kept++);
                } else {
                    cut(next, there, corner, here, kept++);
                }
            }
        }
        double[] clipped = spare;
        spare = corners;
        corners = clipped;
        return kept;
    }

    private void cut(int inner, double innerDistance, int outer, double outerDistance, int into) {
        double t = innerDistance / (innerDistance - outerDistance);
        for (int i = 0; i < STRIDE; i++) {
            double from = corners[inner * STRIDE + i];
            spare[into * STRIDE + i] = from + t * (corners[outer * STRIDE + i] - from);
        }
    }

    /** Returns a measure of how far inside a plane a corner lies. */
    private double distance(int plane, int corner) {
        int at = corner * STRIDE;
        double[] normal = NORMALS[plane];
        return normal[X] * corners[at + X]
                + normal[Y] * corners[at + Y]
                + normal[Z] * corners[at + Z]
                + normal[W] * corners[at + W];
    }
}
