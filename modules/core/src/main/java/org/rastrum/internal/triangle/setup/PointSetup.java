package org.rastrum.internal.triangle.setup;

import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;
import org.rastrum.internal.triangle.data.Subpixel;
import org.rastrum.internal.triangle.data.VertexStore;

/** Bins points. One whose centre is off screen is still drawn as far as it reaches in. */
final class PointSetup {
    private PointSetup() {}

    /** Returns the number of points done, which is fewer than {@code count} if the bins filled up. */
    static int setUp(Draw draw, int[] vertices, int count, Bins bins) {
        int[] store = draw.store.words();
        int reach = Records.reach(draw.state.pointSize());
        int done = 0;
        do {
            int vertex = vertices[done++];
            if (store[vertex + VertexStore.OUTCODE] == 0) {
                int x = store[vertex + VertexStore.X];
                int y = store[vertex + VertexStore.Y];
                int record = Records.bin(
                        bins, draw.clip, Subpixel.HALF, x - reach, y - reach, x + reach, y + reach, Primitive.HEADER);
                if (record != Records.NONE) {
                    Records.writeHeader(bins.words(), record, vertex, vertex, vertex, 0);
                }
            }
        } while (done < count && !bins.isFull());
        return done;
    }
}
