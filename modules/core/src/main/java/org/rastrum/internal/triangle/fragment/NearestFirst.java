package org.rastrum.internal.triangle.fragment;

import org.rastrum.internal.ground.tile.Depth;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.blend.DepthStencil;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;
import org.rastrum.internal.triangle.data.VertexStore;
import org.rastrum.state.Blend;
import org.rastrum.state.Compare;
import org.rastrum.state.RenderState;

/**
 * Moves the near triangles of a cut-out draw forwards, so that the early depth test hides more of the far ones. A
 * triangle only overtakes those that lie wholly behind it. Two fragments of equal depth therefore keep their order, and
 * no pixel changes.
 */
final class NearestFirst {
    /** Keeps the sort's time in proportion to the number of triangles. */
    private static final int MOST_OVERTAKEN = 96;

    /** More than rounding can add to a depth on the way across a tile. */
    private static final int SLACK = 4 * Tile.SIZE;

    /** The least depth of the triangle at each place. */
    private final int[] nearest = new int[Backlog.CAPACITY];

    /** Tells whether each pixel of a draw is decided by the nearest fragment that its shader keeps. */
    static boolean suits(Draw draw) {
        RenderState state = draw.state;
        return draw.discards
                && draw.corners == 3
                && (state.depthTest() == Compare.LESS || state.depthTest() == Compare.LESS_OR_EQUAL)
                && state.depthWrite()
                && state.depthBiasSlope() == 0
                && state.blend().equals(Blend.REPLACE)
                && !DepthStencil.usesStencil(state);
    }

    /** Sorts the first {@code count} ids by insertion. */
    void sort(Draw draw, Backlog backlog, int[] ids, int count) {
        int[] store = draw.store.words();
        for (int i = 0; i < count; i++) {
            int id = ids[i];
            int[] words = backlog.words(id);
            int record = backlog.record(id);
            int a = depth(draw, store, words, record, 0);
            int b = depth(draw, store, words, record, 1);
            int c = depth(draw, store, words, record, 2);
            int farthest = Math.max(a, Math.max(b, c)) + SLACK;
            int place = i;
            for (int least = Math.max(i - MOST_OVERTAKEN, 0); place > least && nearest[place - 1] > farthest; place--) {
                ids[place] = ids[place - 1];
                nearest[place] = nearest[place - 1];
            }
            ids[place] = id;
            nearest[place] = Math.min(a, Math.min(b, c)) - SLACK;
        }
    }

    private static int depth(Draw draw, int[] store, int[] words, int record, int corner) {
        boolean clipped = (words[record + Primitive.FLAGS] & Primitive.CLIPPED) != 0;
        int bits = clipped
                ? words[record + Primitive.HEADER + corner * Primitive.CORNER + VertexStore.Z]
                : store[words[record + Primitive.VERTICES + corner] + VertexStore.Z];
        return Depth.of(draw.depthOf(bits));
    }
}
