package org.rastrum.internal.triangle.shade;

import static org.rastrum.internal.triangle.data.Primitive.CORNER;
import static org.rastrum.internal.triangle.data.Primitive.HEADER;
import static org.rastrum.internal.triangle.data.Primitive.LINE_END;
import static org.rastrum.internal.triangle.data.Primitive.VERTICES;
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
 *
 * <p>A point has no planes, only one word for each varying, and then its centre's x and y and its size.
 */
public final class Planes {
    /** Before the planes lies the object id, if the record has one. */
    static final int ID = Primitive.ID;

    // Each plane is a step in x, a step in y, and the value at the centre of the tile's first pixel.
    static final int SUM = 0;
    static final int WEIGHT1 = 3;
    static final int WEIGHT2 = 6;
    static final int FACING = 9;

    /** Then three words for each varying: base, rise1 and rise2. */
    static final int VARYINGS = 10;

    /** After a point's varyings and its centre. */
    static final int POINT_SIZE = 2;

    int[] words = new int[1024];
    private final ClippedWeights clipped = new ClippedWeights();
    private int used;
    private int originX;
    private int originY;

    /** Forgets all primitives, and measures those that follow from the given tile. */
    public void reset(Tile tile) {
        used = 0;
        originX = tile.left() * Subpixel.ONE + Subpixel.HALF;
        originY = tile.top() * Subpixel.ONE + Subpixel.HALF;
    }

    /** Adds a primitive from its record, and returns its offset. */
    public int add(Draw draw, int[] records, int record) {
        if (draw.idWords != 0) {
            int at = reserve(1);
            words[at] = records[record + Primitive.ID];
        }
        if (draw.corners == 1) {
            int at = reserve(draw.varyings + POINT_SIZE + 1);
            draw.copyVaryings(records, record + HEADER, words, at);
            words[at + draw.varyings + X] = Bits.of(records[record + X] * (1f / Subpixel.ONE));
            words[at + draw.varyings + Y] = Bits.of(records[record + Y] * (1f / Subpixel.ONE));
            words[at + draw.varyings + POINT_SIZE] = Bits.of(records[record + Primitive.REACH] * (1f / Subpixel.HALF));
            return at;
        }
        int at = reserve(VARYINGS + 3 * draw.varyings);
        int flags = records[record + Primitive.FLAGS];
        words[at + FACING] = Bits.ONE_BITS | ((flags & Primitive.BACK_FACING) << 31);
        int a = records[record + VERTICES];
        int b = records[record + VERTICES + 1];
        int c = records[record + VERTICES + 2];
        setVaryings(draw, a, b, c, at);
        if (draw.corners == 2) {
            setLine(records, record + HEADER, at);
            if ((flags & Primitive.CLIPPED) != 0) {
                cutVaryings(draw, a, b, Primitive.along(records, record, 0), Primitive.along(records, record, 1), at);
            }
        } else if ((flags & Primitive.CLIPPED) == 0) {
            setTriangle(draw.store.words(), a, b, c, at);
        } else {
            setClipped(draw, a, b, c, at);
        }
        return at;
    }

    private int reserve(int count) {
        used += count;
        if (used > words.length) {
            words = Arrays.copyOf(words, 2 * used);
        }
        return used - count;
    }

    private void setVaryings(Draw draw, int a, int b, int c, int at) {
        int[] store = draw.store.words();
        int[] out = words;
        // Sets of varyings, which make cheaper loops than counting does when there are few.
        for (long rest = draw.smoothVaryings; rest != 0; rest &= rest - 1) {
            int i = Long.numberOfTrailingZeros(rest);
            int to = at + VARYINGS + 3 * i;
            int base = store[a + VertexStore.VARYINGS + i];
            out[to] = base;
            out[to + 2] = Bits.of(Bits.toFloat(store[c + VertexStore.VARYINGS + i]) - Bits.toFloat(base));
            out[to + 1] = Bits.of(Bits.toFloat(store[b + VertexStore.VARYINGS + i]) - Bits.toFloat(base));
        }
        for (long rest = draw.flatVaryings; rest != 0; rest &= rest - 1) {
            int i = Long.numberOfTrailingZeros(rest);
            int to = at + VARYINGS + 3 * i;
            out[to] = store[c + VertexStore.VARYINGS + i];
            out[to + 1] = 0;
            out[to + 2] = 0;
        }
    }

    /**
     * A vertex's weight is the edge function of the side opposite it, times its 1/w. All are measured from the first
     * vertex, where only its own is not zero. Floats will do: they shift a plane by about 2^-22 of the way from there.
     */
    private void setTriangle(int[] store, int a, int b, int c, int at) {
        int toBx = store[b + X] - store[a + X];
        int toBy = store[b + Y] - store[a + Y];
        int toCx = store[c + X] - store[a + X];
        int toCy = store[c + Y] - store[a + Y];
        float x = (float) (originX - store[a + X]) / Subpixel.ONE;
        float y = (float) (originY - store[a + Y]) / Subpixel.ONE;
        float area = (float) ((long) toBx * toCy - (long) toCx * toBy) / Subpixel.ONE;
        float scaleA = Bits.toFloat(store[a + W]);
        float scaleB = Bits.toFloat(store[b + W]);
        float scaleC = Bits.toFloat(store[c + W]);
        float firstX = toCy * scaleB;
        float firstY = toCx * -scaleB;
        float secondX = toBy * -scaleC;
        float secondY = toBx * scaleC;
        float sumX = toCy * (scaleB - scaleA) - toBy * (scaleC - scaleA);
        float sumY = toBx * (scaleC - scaleA) - toCx * (scaleB - scaleA);
        setPlane(at + SUM, sumX, sumY, sumX * x + sumY * y + area * scaleA);
        setPlane(at + WEIGHT1, firstX, firstY, firstX * x + firstY * y);
        setPlane(at + WEIGHT2, secondX, secondY, secondX * x + secondY * y);
    }

    private void setPlane(int at, float stepX, float stepY, float atOrigin) {
        words[at] = Bits.of(stepX);
        words[at + 2] = Bits.of(atOrigin);
        words[at + 1] = Bits.of(stepY);
    }

    /**
     * A clipped triangle can be far larger than what shows of it, and a float could not tell its weights apart from
     * pixel to pixel. So they are measured from their values at the tile's centre, which go into the bases.
     */
    private void setClipped(Draw draw, int a, int b, int c, int at) {
        clipped.set(draw, a, b, c, originX, originY);
        double centre1 = clipped.atCentre(1);
        double centre2 = clipped.atCentre(2);
        if (!(Math.abs(centre1) + Math.abs(centre2) < 2)) {
            // The centre is far outside the triangle, and no better a place to measure from than the first vertex.
            centre1 = 0;
            centre2 = 0;
        }
        for (int term = 0; term < 3; term++) {
            double sum = clipped.sum(term);
            words[at + SUM + term] = Bits.of((float) sum);
            words[at + WEIGHT1 + term] = Bits.of((float) (clipped.weight(1, term) - centre1 * sum));
            words[at + WEIGHT2 + term] = Bits.of((float) (clipped.weight(2, term) - centre2 * sum));
        }
        int[] store = draw.store.words();
        for (long rest = draw.smoothVaryings; rest != 0; rest &= rest - 1) {
            int i = Long.numberOfTrailingZeros(rest);
            double base = Bits.toFloat(store[a + VertexStore.VARYINGS + i]);
            double rise1 = Bits.toFloat(store[b + VertexStore.VARYINGS + i]) - base;
            double rise2 = Bits.toFloat(store[c + VertexStore.VARYINGS + i]) - base;
            words[at + VARYINGS + 3 * i] = Bits.of((float) (base + centre1 * rise1 + centre2 * rise2));
        }
    }

    /** Makes a line's varyings run between the ends that clipping has left. */
    private void cutVaryings(Draw draw, int a, int b, double from, double to, int at) {
        int[] store = draw.store.words();
        for (long rest = draw.smoothVaryings; rest != 0; rest &= rest - 1) {
            int i = Long.numberOfTrailingZeros(rest);
            double base = Bits.toFloat(store[a + VertexStore.VARYINGS + i]);
            double rise = Bits.toFloat(store[b + VertexStore.VARYINGS + i]) - base;
            words[at + VARYINGS + 3 * i] = Bits.of((float) (base + from * rise));
            words[at + VARYINGS + 3 * i + 1] = Bits.of((float) ((to - from) * rise));
        }
    }

    /** A pixel takes the values at the nearest point of the line. */
    private void setLine(int[] records, int start, int at) {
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
        double sum = rise0 + rise1;
        setPlane(at + SUM, (float) (sum * dx), (float) (sum * dy), (float) (first0 + first1 + sum * alongAtOrigin));
        setPlane(at + WEIGHT1, (float) (rise1 * dx), (float) (rise1 * dy), (float) (first1 + rise1 * alongAtOrigin));
        setPlane(at + WEIGHT2, 0, 0, 0);
    }
}
