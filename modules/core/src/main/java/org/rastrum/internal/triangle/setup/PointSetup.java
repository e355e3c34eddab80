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
    private PointSetup() {}

    /** Returns the number of points done, which is fewer than {@code count} if the bins filled up. */
    static int setUp(Draw draw, int[] vertices, int count, Bins bins) {
        int[] store = draw.store.words();
        Rect clip = draw.clip;
        int margin = Subpixel.sampleMargin(draw.samples);
        int done = 0;
        do {
            int vertex = vertices[done++];
            int x = store[vertex + VertexStore.X];
            int y = store[vertex + VertexStore.Y];
            int left = Math.max(Subpixel.firstPixel(x - draw.pointReach + 1, margin), clip.left());
            int top = Math.max(Subpixel.firstPixel(y - draw.pointReach + 1, margin), clip.top());
            int right = Math.min(Subpixel.lastPixel(x + draw.pointReach, margin), clip.right() - 1);
            int bottom = Math.min(Subpixel.lastPixel(y + draw.pointReach, margin), clip.bottom() - 1);
            if (((right - left) | (bottom - top) | -VertexStore.outcode(store, vertex)) >= 0) {
                int record = bins.reserveNear(left, top, Primitive.HEADER + draw.varyings);
                bins.addBox(left, top, right, bottom, record);
                int[] words = bins.words();
                words[record + VertexStore.X] = x;
                words[record + VertexStore.Y] = y;
                words[record + VertexStore.Z] = store[vertex + VertexStore.Z];
                words[record + Primitive.FLAGS] = 0;
                System.arraycopy(store, vertex + VertexStore.VARYINGS, words, record + Primitive.HEADER, draw.varyings);
            }
        } while (done < count && !bins.isFull());
        return done;
    }
}
