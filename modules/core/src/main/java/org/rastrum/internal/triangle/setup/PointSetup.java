package org.rastrum.internal.triangle.setup;

import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;
import org.rastrum.internal.triangle.data.Subpixel;
import org.rastrum.internal.triangle.data.VertexStore;

/**
 * Bins points. One whose centre is off screen is still drawn as far as it reaches in. The points of a cloud come in no
 * order, so each record is a copy of its vertex and is put with the others of its tile, which then reads them in a row.
 */
final class PointSetup {
    // For each point of a slice that shows: its number, and the first and last pixel of its box on each axis.
    private static final int NUMBER = 0;
    private static final int LEFT = 1;
    private static final int TOP = 2;
    private static final int RIGHT = 3;
    private static final int BOTTOM = 4;
    private static final int WORDS = 5;

    private final int[] boxes = new int[SetupStage.SLICE * WORDS];

    /** Returns the number of points done, which is fewer than {@code count} if the bins filled up. */
    int setUp(Draw draw, int[] vertices, int count, int firstId, Bins bins) {
        int[] store = draw.store.words();
        int length = Primitive.HEADER + draw.varyings;
        int idWords = draw.idWords;
        for (int at = 0, end = cull(draw, vertices, count); at < end; at += WORDS) {
            int vertex = vertices[boxes[at + NUMBER]];
            int record = bins.reserveNear(boxes[at + LEFT], boxes[at + TOP], idWords + length) + idWords;
            bins.addBox(boxes[at + LEFT], boxes[at + TOP], boxes[at + RIGHT], boxes[at + BOTTOM], record);
            int[] words = bins.words();
            // The vertex's last words before its varyings fall on the header, which is written next.
            System.arraycopy(store, vertex + VertexStore.VARYINGS - Primitive.HEADER, words, record, length);
            words[record + VertexStore.X] = store[vertex + VertexStore.X];
            words[record + Primitive.REACH] = draw.pointReach(store, vertex + VertexStore.VARYINGS);
            words[record + VertexStore.Y] = store[vertex + VertexStore.Y];
            words[record + VertexStore.Z] = store[vertex + VertexStore.Z];
            if (idWords != 0) {
                words[record + Primitive.ID] = firstId + boxes[at + NUMBER] * draw.idsPerPrimitive;
            }
            if (bins.isFull()) {
                return boxes[at + NUMBER] + 1;
            }
        }
        return count;
    }

    /** Lists the boxes that hold a sample, and returns their end. With no branch, the reads of vertices overlap. */
    private int cull(Draw draw, int[] vertices, int count) {
        int[] store = draw.store.words();
        Rect clip = draw.clip;
        int margin = Subpixel.sampleMargin(draw.samples);
        int at = 0;
        for (int i = 0; i < count; i++) {
            int vertex = vertices[i];
            int x = store[vertex + VertexStore.X];
            int reach = draw.pointReach(store, vertex + VertexStore.VARYINGS);
            int outside = -VertexStore.outcode(store, vertex);
            int y = store[vertex + VertexStore.Y];
            int left = Math.max(Subpixel.firstPixel(x - reach + 1, margin), clip.left());
            int top = Math.max(Subpixel.firstPixel(y - reach + 1, margin), clip.top());
            int right = Math.min(Subpixel.lastPixel(x + reach, margin), clip.right() - 1);
            int bottom = Math.min(Subpixel.lastPixel(y + reach, margin), clip.bottom() - 1);
            boxes[at + NUMBER] = i;
            boxes[at + BOTTOM] = bottom;
            boxes[at + LEFT] = left;
            boxes[at + TOP] = top;
            boxes[at + RIGHT] = right;
            at += WORDS & ~(((right - left) | (bottom - top) | outside) >> 31);
        }
        return at;
    }
}
