package org.rastrum.internal.triangle.shade;

import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Subpixel;
import org.rastrum.internal.triangle.data.VertexStore;
import org.rastrum.internal.triangle.data.Viewport;

/**
 * The weights of a whole triangle's vertices over a tile, for the pieces that clipping left of it. In homogeneous
 * coordinates a vertex's weight is the cross product of the other two, which holds even behind the eye.
 */
final class ClippedWeights {
    private static final double CENTRE = Tile.SIZE / 2.0;

    /** Each vertex as x, y and w, in homogeneous pixels of the tile. */
    private final double[][] vertices = new double[3][3];

    /** The origin is the centre of the tile's first pixel, in subpixels. */
    void set(Draw draw, int a, int b, int c, int originX, int originY) {
        load(draw, a, originX, originY, vertices[0]);
        load(draw, b, originX, originY, vertices[1]);
        load(draw, c, originX, originY, vertices[2]);
    }

    /** Returns one term of a vertex's plane: the step in x, the step in y, or the value at the origin. */
    double weight(int vertex, int term) {
        double[] p = vertices[(vertex + 1) % 3];
        double[] q = vertices[(vertex + 2) % 3];
        int i = (term + 1) % 3;
        int j = (term + 2) % 3;
        return p[i] * q[j] - p[j] * q[i];
    }

    double sum(int term) {
        return weight(0, term) + weight(1, term) + weight(2, term);
    }

    /** Returns a vertex's share of the sum at the tile's centre. */
    double atCentre(int vertex) {
        return ((weight(vertex, 0) + weight(vertex, 1)) * CENTRE + weight(vertex, 2))
                / ((sum(0) + sum(1)) * CENTRE + sum(2));
    }

    /** A projected vertex is taken from before its snapping: far away, a subpixel is a long way on the triangle. */
    private static void load(Draw draw, int vertex, int originX, int originY, double[] out) {
        int[] store = draw.store.words();
        Viewport viewport = draw.viewport;
        double w = Bits.toFloat(store[vertex + VertexStore.W]);
        double x;
        double y;
        if (VertexStore.outcode(store, vertex) == 0) {
            w = 1 / w;
            x = (VertexStore.unsnapped(store, vertex, VertexStore.X) - originX) * w;
            y = (VertexStore.unsnapped(store, vertex, VertexStore.Y) - originY) * w;
        } else {
            x = (double) Bits.toFloat(store[vertex + VertexStore.X]) * viewport.scaleX()
                    + w * (viewport.centreX() - originX);
            y = (double) Bits.toFloat(store[vertex + VertexStore.Y]) * viewport.scaleY()
                    + w * (viewport.centreY() - originY);
        }
        out[0] = x / Subpixel.ONE;
        out[1] = y / Subpixel.ONE;
        out[2] = w;
    }
}
