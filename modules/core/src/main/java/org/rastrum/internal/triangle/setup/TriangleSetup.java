package org.rastrum.internal.triangle.setup;

import static org.rastrum.internal.triangle.data.Primitive.BACK_FACING;
import static org.rastrum.internal.triangle.data.Primitive.CLIPPED;
import static org.rastrum.internal.triangle.data.Primitive.CORNER;
import static org.rastrum.internal.triangle.data.Primitive.HEADER;
import static org.rastrum.internal.triangle.data.VertexStore.INVALID;
import static org.rastrum.internal.triangle.data.VertexStore.X;
import static org.rastrum.internal.triangle.data.VertexStore.Y;
import static org.rastrum.internal.triangle.data.VertexStore.Z;
import static org.rastrum.internal.triangle.data.VertexStore.outcode;

import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.triangle.clip.Clipper;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;

/** Culls, clips and bins triangles. Every one that it bins runs clockwise on screen, so has a positive area. */
final class TriangleSetup {
    private final Clipper clipper;
    private final LineSetup lines;

    /** The triangles of a slice that the first look did not cull. */
    private final int[] survivors = new int[SetupStage.SLICE + 1];

    /** The corners of a clipped triangle. */
    private final int[] polygon = new int[Clipper.MAX_CORNERS * CORNER];

    TriangleSetup(Clipper clipper, LineSetup lines) {
        this.clipper = clipper;
        this.lines = lines;
    }

    /** Returns the number of triangles done, which is fewer than {@code count} if the bins filled up. */
    int setUp(Draw draw, int[] vertices, int count, int firstId, Bins bins) {
        int[] store = draw.store.words();
        int left = cull(draw.state, store, vertices, count);
        for (int i = 0; i < left; i++) {
            int triangle = survivors[i];
            int a = vertices[3 * triangle];
            int b = vertices[3 * triangle + 1];
            int c = vertices[3 * triangle + 2];
            int id = firstId + triangle * draw.idsPerPrimitive;
            if ((outcode(store, a) | outcode(store, b) | outcode(store, c)) != 0) {
                clip(draw, a, b, c, id, bins);
            } else if (draw.state.wireframe()) {
                outline(draw, a, b, c, area(store, a, b, c), id, bins);
            } else {
                binWhole(draw, store, a, b, c, id, bins);
            }
            if (bins.isFull()) {
                return triangle + 1;
            }
        }
        return count;
    }

    /**
     * Lists the triangles that face the right way or need clipping. Half of a mesh faces away in no order that a
     * branch predictor could learn, so the loop has no branch: it always writes, and advances by 0 or 1.
     */
    private int cull(RenderState state, int[] store, int[] vertices, int count) {
        long keepPositive = isCulled(state, 1) ? 0 : -1;
        long keepNegative = isCulled(state, -1) ? 0 : -1;
        long keepEdgeOn = state.wireframe() && state.cull() == Cull.NONE ? -1 : 0;
        int kept = 0;
        for (int triangle = 0; triangle < count; triangle++) {
            int a = vertices[3 * triangle];
            int b = vertices[3 * triangle + 1];
            int c = vertices[3 * triangle + 2];
            long area = area(store, a, b, c);
            long outside = outcode(store, a) | outcode(store, b) | outcode(store, c);
            survivors[kept] = triangle;
            kept += (int) (((-area & keepPositive) | (area & keepNegative) | keepEdgeOn | -outside) >>> 63);
        }
        return kept;
    }

    private static void binWhole(Draw draw, int[] store, int a, int b, int c, int id, Bins bins) {
        int record = bin(draw, store, a, b, c, HEADER, id, bins);
        if (record != Records.NONE) {
            long area = area(store, a, b, c);
            // Swapping the first two keeps the source of flat varyings last.
            Records.writeHeader(bins.words(), record, area > 0 ? a : b, area > 0 ? b : a, c, facing(draw.state, area));
        }
    }

    private void clip(Draw draw, int a, int b, int c, int id, Bins bins) {
        int[] store = draw.store.words();
        boolean invalid = ((outcode(store, a) | outcode(store, b) | outcode(store, c)) & INVALID) != 0;
        if (invalid || (outcode(store, a) & outcode(store, b) & outcode(store, c)) != 0) {
            return;
        }
        int count = clipper.clipTriangle(draw, a, b, c);
        for (int corner = 0; corner < count; corner++) {
            polygon[corner * CORNER + X] = clipper.screenX(corner);
            polygon[corner * CORNER + Y] = clipper.screenY(corner);
            polygon[corner * CORNER + Z] = Bits.of(clipper.depth(corner));
        }
        long wholeArea = 0;
        for (int corner = CORNER; corner < (count - 1) * CORNER; corner += CORNER) {
            long area = area(polygon, 0, corner, corner + CORNER);
            wholeArea += area;
            if (area != 0 && !isCulled(draw.state, area) && !draw.state.wireframe()) {
                int record = bin(draw, polygon, 0, corner, corner + CORNER, HEADER + 3 * CORNER, id, bins);
                if (record != Records.NONE) {
                    Records.writeHeader(bins.words(), record, a, b, c, CLIPPED | facing(draw.state, area));
                    writePiece(corner, area > 0, bins.words(), record + HEADER);
                }
            }
        }
        if (draw.state.wireframe() && count > 0 && !isCulled(draw.state, wholeArea)) {
            outline(draw, a, b, c, wholeArea, id, bins);
        }
    }

    /** Writes one triangle of the fan around the polygon's first corner. */
    private void writePiece(int corner, boolean clockwise, int[] words, int at) {
        System.arraycopy(polygon, 0, words, at + (clockwise ? 0 : CORNER), CORNER);
        System.arraycopy(polygon, corner, words, at + (clockwise ? CORNER : 0), CORNER);
        System.arraycopy(polygon, corner + CORNER, words, at + 2 * CORNER, CORNER);
    }

    private void outline(Draw draw, int a, int b, int c, long area, int id, Bins bins) {
        int flags = facing(draw.state, area);
        lines.setUpOne(draw, a, b, c, flags, id, bins);
        lines.setUpOne(draw, b, c, c, flags, id, bins);
        lines.setUpOne(draw, c, a, c, flags, id, bins);
    }

    private static int bin(Draw draw, int[] corners, int a, int b, int c, int length, int id, Bins bins) {
        return Records.bin(
                bins,
                draw,
                Math.min(corners[a + X], Math.min(corners[b + X], corners[c + X])),
                Math.min(corners[a + Y], Math.min(corners[b + Y], corners[c + Y])),
                Math.max(corners[a + X], Math.max(corners[b + X], corners[c + X])),
                Math.max(corners[a + Y], Math.max(corners[b + Y], corners[c + Y])),
                length,
                id);
    }

    /** Returns twice the area in square subpixels, positive if clockwise. Sides of 2^23 make it at most 2^47. */
    private static long area(int[] corners, int a, int b, int c) {
        return (long) (corners[b + X] - corners[a + X]) * (corners[c + Y] - corners[a + Y])
                - (long) (corners[c + X] - corners[a + X]) * (corners[b + Y] - corners[a + Y]);
    }

    private static int facing(RenderState state, long area) {
        return (area > 0) == state.clockwiseFront() ? 0 : BACK_FACING;
    }

    private static boolean isCulled(RenderState state, long area) {
        return state.cull() == (facing(state, area) == BACK_FACING ? Cull.BACK : Cull.FRONT);
    }
}
