package org.rastrum.internal.triangle.shade;

import static org.rastrum.internal.triangle.data.Primitive.CORNER;
import static org.rastrum.internal.triangle.data.Primitive.HEADER;
import static org.rastrum.internal.triangle.data.Primitive.LINE_END;
import static org.rastrum.internal.triangle.data.Primitive.VERTICES;
import static org.rastrum.internal.triangle.data.VertexStore.OUTCODE;
import static org.rastrum.internal.triangle.data.VertexStore.W;
import static org.rastrum.internal.triangle.data.VertexStore.X;
import static org.rastrum.internal.triangle.data.VertexStore.Y;

import java.util.Arrays;
import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;
import org.rastrum.internal.triangle.data.Subpixel;
import org.rastrum.internal.triangle.data.VertexStore;

/**
 * What interpolation needs to know about the primitives that are being shaded in a tile.
 *
 * <p>Divided by w, a vertex's weight is linear on screen. Each primitive has three such planes, over the tile's pixel
 * coordinates: the sum of all weights, and the weights of its second and third vertices. Dividing by the sum corrects
 * for perspective. A varying is then {@code base + weight1 * rise1 + weight2 * rise2}. Floats are kept as bits, which a
 * kernel can broadcast straight from memory.
 */
public final class Planes {
    // Each plane is a step in x, a step in y, and the value at the centre of the tile's first pixel.
    static final int SUM = 0;
    static final int WEIGHT1 = 3;
    static final int WEIGHT2 = 6;
    static final int FACING = 9;

    /** Then three words for each varying: base, rise1 and rise2. */
    static final int VARYINGS = 10;

    int[] words = new int[1024];
    private int used;
    private int originX;
    private int originY;

    /** Forgets all primitives, and measures those that follow from the given tile. */
    public void reset(Tile tile) {
        used = 0;
        originX = tile.left() * Subpixel.ONE + Subpixel.HALF;
        originY = tile.top() * Subpixel.ONE + Subpixel.HALF;
    }

    /**
     * Adds a triangle from its record's header, and returns its offset. In homogeneous coordinates a vertex's weight is
     * the cross product of the other two, which holds even behind the eye, so a clipped triangle needs nothing special.
     */
    public int addTriangle(Draw draw, int[] records, int record) {
        int[] store = draw.store.words();
        int a = records[record + VERTICES];
        int b = records[record + VERTICES + 1];
        int c = records[record + VERTICES + 2];
        double ax = x(draw, store, a);
        double ay = y(draw, store, a);
        double aw = w(store, a);
        double bx = x(draw, store, b);
        double by = y(draw, store, b);
        double bw = w(store, b);
        double cx = x(draw, store, c);
        double cy = y(draw, store, c);
        double cw = w(store, c);
        double scaleA = scale(store, a);
        double scaleB = scale(store, b);
        double scaleC = scale(store, c);
        int at = begin(draw, records, record);
        set(at, 0, (by * cw - cy * bw) * scaleA, (cy * aw - ay * cw) * scaleB, (ay * bw - by * aw) * scaleC);
        set(at, 1, (cx * bw - bx * cw) * scaleA, (ax * cw - cx * aw) * scaleB, (bx * aw - ax * bw) * scaleC);
        set(at, 2, (bx * cy - cx * by) * scaleA, (cx * ay - ax * cy) * scaleB, (ax * by - bx * ay) * scaleC);
        return at;
    }

    /** Adds a line. A pixel takes the values at the nearest point of the line. */
    public int addLine(Draw draw, int[] records, int record) {
        int start = record + HEADER;
        int end = start + LINE_END;
        double x = (double) (records[start + X] - originX) / Subpixel.ONE;
        double y = (double) (records[start + Y] - originY) / Subpixel.ONE;
        double dx = (double) (records[end + X] - records[start + X]) / Subpixel.ONE;
        double dy = (double) (records[end + Y] - records[start + Y]) / Subpixel.ONE;
        // Pixels can lie just past the ends. A line shorter than a pixel would carry its values far out of range there.
        double lengthSquared = Math.max(dx * dx + dy * dy, 1);
        double first0 = Bits.toFloat(records[start + CORNER]);
        double first1 = Bits.toFloat(records[start + CORNER + 1]);
        double rise0 = (Bits.toFloat(records[end + CORNER]) - first0) / lengthSquared;
        double rise1 = (Bits.toFloat(records[end + CORNER + 1]) - first1) / lengthSquared;
        double alongAtOrigin = -(x * dx + y * dy);
        int at = begin(draw, records, record);
        set(at, 0, rise0 * dx, rise1 * dx, 0);
        set(at, 1, rise0 * dy, rise1 * dy, 0);
        set(at, 2, first0 + rise0 * alongAtOrigin, first1 + rise1 * alongAtOrigin, 0);
        return at;
    }

    /** Adds a point, whose varyings are the same all over. */
    public int addPoint(Draw draw, int[] records, int record) {
        int at = begin(draw, records, record);
        set(at, 0, 0, 0, 0);
        set(at, 1, 0, 0, 0);
        set(at, 2, 1, 0, 0);
        return at;
    }

    /** Makes room for a primitive, and writes all but its planes. */
    private int begin(Draw draw, int[] records, int record) {
        int at = used;
        used += VARYINGS + 3 * draw.varyings;
        if (used > words.length) {
            words = Arrays.copyOf(words, 2 * used);
        }
        int[] out = words;
        out[at + FACING] = Bits.ONE_BITS | ((records[record + Primitive.FLAGS] & Primitive.BACK_FACING) << 31);
        int[] store = draw.store.words();
        int a = records[record + VERTICES] + VertexStore.VARYINGS;
        int b = records[record + VERTICES + 1] + VertexStore.VARYINGS;
        int c = records[record + VERTICES + 2] + VertexStore.VARYINGS;
        for (int i = 0, to = at + VARYINGS; i < draw.varyings; i++, to += 3) {
            boolean flat = ((draw.flatVaryings >>> i) & 1) != 0;
            float base = Bits.toFloat(store[a + i]);
            out[to] = flat ? store[c + i] : store[a + i];
            out[to + 1] = flat ? 0 : Bits.of(Bits.toFloat(store[b + i]) - base);
            out[to + 2] = flat ? 0 : Bits.of(Bits.toFloat(store[c + i]) - base);
        }
        return at;
    }

    /** Sets one term of all three planes, from that term of each vertex's weight. */
    private void set(int at, int term, double weight0, double weight1, double weight2) {
        words[at + SUM + term] = Bits.of((float) (weight0 + weight1 + weight2));
        words[at + WEIGHT1 + term] = Bits.of((float) weight1);
        words[at + WEIGHT2 + term] = Bits.of((float) weight2);
    }

    // A vertex in homogeneous tile pixels. A projected one is (x, y, 1), which is the true vertex times its scale, 1/w.

    private double x(Draw draw, int[] store, int vertex) {
        double subpixels = store[vertex + OUTCODE] == 0
                ? store[vertex + X] - originX
                : (double) Bits.toFloat(store[vertex + X]) * draw.viewport.scaleX()
                        + w(store, vertex) * (draw.viewport.centreX() - originX);
        return subpixels / Subpixel.ONE;
    }

    private double y(Draw draw, int[] store, int vertex) {
        double subpixels = store[vertex + OUTCODE] == 0
                ? store[vertex + Y] - originY
                : (double) Bits.toFloat(store[vertex + Y]) * draw.viewport.scaleY()
                        + w(store, vertex) * (draw.viewport.centreY() - originY);
        return subpixels / Subpixel.ONE;
    }

    private static double w(int[] store, int vertex) {
        return store[vertex + OUTCODE] == 0 ? 1 : Bits.toFloat(store[vertex + W]);
    }

    private static double scale(int[] store, int vertex) {
        return store[vertex + OUTCODE] == 0 ? Bits.toFloat(store[vertex + W]) : 1;
    }
}
