package org.rastrum.internal.triangle.setup;

import static org.rastrum.internal.triangle.data.Primitive.ALONG;
import static org.rastrum.internal.triangle.data.Primitive.CLIPPED;
import static org.rastrum.internal.triangle.data.Primitive.CLIPPED_LINE;
import static org.rastrum.internal.triangle.data.Primitive.CORNER;
import static org.rastrum.internal.triangle.data.Primitive.HEADER;
import static org.rastrum.internal.triangle.data.Primitive.LINE_END;
import static org.rastrum.internal.triangle.data.VertexStore.INVALID;
import static org.rastrum.internal.triangle.data.VertexStore.W;
import static org.rastrum.internal.triangle.data.VertexStore.X;
import static org.rastrum.internal.triangle.data.VertexStore.Y;
import static org.rastrum.internal.triangle.data.VertexStore.Z;
import static org.rastrum.internal.triangle.data.VertexStore.outcode;

import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.clip.Clipper;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;
import org.rastrum.internal.triangle.data.Subpixel;

/** Clips and bins lines, and the edges of wireframe triangles. */
final class LineSetup {
    private final Clipper clipper;
    private final int[] ends = new int[2 * LINE_END];

    LineSetup(Clipper clipper) {
        this.clipper = clipper;
    }

    /** Returns the number of lines done, which is fewer than {@code count} if the bins filled up. */
    int setUp(Draw draw, int[] vertices, int count, int firstId, Bins bins) {
        int done = 0;
        do {
            int last = vertices[2 * done + 1];
            setUpOne(draw, vertices[2 * done], last, last, 0, firstId + done * draw.idsPerPrimitive, bins);
            done++;
        } while (done < count && !bins.isFull());
        return done;
    }

    void setUpOne(Draw draw, int a, int b, int flatSource, int flags, int id, Bins bins) {
        int[] store = draw.store.words();
        int outcodeA = outcode(store, a);
        int outcodeB = outcode(store, b);
        if ((outcodeA | outcodeB) == 0) {
            takeVertex(store, a, 0);
            takeVertex(store, b, 1);
            write(bins, bin(draw, ALONG, id, bins), a, b, flatSource, flags);
        } else if (((outcodeA | outcodeB) & INVALID) == 0
                && (outcodeA & outcodeB) == 0
                && clipper.clipLine(draw, a, b)) {
            int nearer = clipper.w(0) <= clipper.w(1) ? 0 : 1;
            takeClippedEnd(nearer, 0);
            takeClippedEnd(1 - nearer, 1);
            int record = bin(draw, CLIPPED_LINE, id, bins);
            write(bins, record, a, b, flatSource, flags | CLIPPED);
            if (record != Records.NONE) {
                Primitive.setAlong(bins.words(), record, 0, clipper.along(nearer));
                Primitive.setAlong(bins.words(), record, 1, clipper.along(1 - nearer));
            }
        }
    }

    private void write(Bins bins, int record, int a, int b, int flatSource, int flags) {
        if (record != Records.NONE) {
            Records.writeHeader(bins.words(), record, a, b, flatSource, flags);
            System.arraycopy(ends, 0, bins.words(), record + HEADER, ends.length);
        }
    }

    /** Lists the line in each row of tiles for the columns that it reaches there, and returns its record, if any. */
    private int bin(Draw draw, int length, int id, Bins bins) {
        // Every pixel that a line lights has its centre this near to it on both axes.
        int reach = (int) (draw.state.lineWidth() * Subpixel.HALF) + (draw.isFiltered() ? 3 : 1) * Subpixel.ONE;
        int upper = ends[Y] <= ends[LINE_END + Y] ? 0 : LINE_END;
        int lower = LINE_END - upper;
        int rise = ends[lower + Y] - ends[upper + Y];
        double slope = (double) (ends[lower + X] - ends[upper + X]) / Math.max(rise, 1);
        int top = Math.max((ends[upper + Y] - reach) >> Subpixel.BITS, draw.clip.top());
        int bottom = Math.min((ends[lower + Y] + reach) >> Subpixel.BITS, draw.clip.bottom() - 1);
        int record = Records.NONE;
        for (int y = top; y <= bottom; y = (y | (Tile.SIZE - 1)) + 1) {
            int last = Math.min(y | (Tile.SIZE - 1), bottom);
            int enters = y * Subpixel.ONE - reach - ends[upper + Y];
            int leaves = (last + 1) * Subpixel.ONE + reach - ends[upper + Y];
            int x0 = enters <= 0 ? ends[upper + X] : ends[upper + X] + (int) (slope * Math.min(enters, rise));
            int x1 = leaves >= rise ? ends[lower + X] : ends[upper + X] + (int) (slope * leaves);
            int left = Math.max((Math.min(x0, x1) - reach) >> Subpixel.BITS, draw.clip.left());
            int right = Math.min((Math.max(x0, x1) + reach) >> Subpixel.BITS, draw.clip.right() - 1);
            if (left <= right) {
                record = record == Records.NONE ? Records.reserve(bins, draw, length, id) : record;
                bins.addBox(left, y, right, last, record);
            }
        }
        return record;
    }

    private void takeVertex(int[] store, int vertex, int end) {
        int at = end * LINE_END;
        System.arraycopy(store, vertex + X, ends, at, CORNER);
        ends[at + CORNER + end] = store[vertex + W];
        ends[at + CORNER + 1 - end] = 0;
    }

    /** Takes one of the clipper's ends, and gives it the first weight or the second. */
    private void takeClippedEnd(int end, int weight) {
        int at = end * LINE_END;
        ends[at + X] = clipper.screenX(end);
        ends[at + Y] = clipper.screenY(end);
        ends[at + Z] = Bits.of(clipper.depth(end));
        ends[at + CORNER + weight] = Bits.of((float) (1 / clipper.w(end)));
        ends[at + CORNER + 1 - weight] = 0;
    }
}
