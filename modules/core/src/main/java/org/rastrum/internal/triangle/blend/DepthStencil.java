package org.rastrum.internal.triangle.blend;

import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Primitive;
import org.rastrum.internal.triangle.raster.Spans;
import org.rastrum.state.Compare;
import org.rastrum.state.RenderState;
import org.rastrum.state.Stencil;

/** The stencil and depth tests of spans, and their writes, as OpenGL orders them. */
public final class DepthStencil {
    private final Worker worker;
    private final DepthTest depth = new DepthTest();
    private final StencilTest front = new StencilTest();
    private final StencilTest back = new StencilTest();
    private RenderState state = RenderState.DEFAULT;
    private int samples;
    private boolean usesStencil;
    private boolean usesEither;

    public DepthStencil(Worker worker) {
        this.worker = worker;
    }

    public static boolean usesStencil(RenderState state) {
        return !state.frontStencil().equals(Stencil.OFF) || !state.backStencil().equals(Stencil.OFF);
    }

    public void begin(RenderState newState, Tile tile) {
        state = newState;
        samples = tile.surface().samples;
        usesStencil = usesStencil(state);
        usesEither = usesStencil || state.depthWrite() || state.depthTest() != Compare.ALWAYS;
        if (usesEither) {
            depth.stored = tile.depth();
            depth.comparison = Comparison.of(state.depthTest());
        }
        if (usesStencil) {
            front.set(state.frontStencil());
            back.set(state.backStencil());
            front.stored = tile.planes().stencil();
            back.stored = front.stored;
        }
    }

    /** Takes the samples that fail out of spans {@code from..to-1}, and writes what each outcome calls for. */
    public void testAndWrite(Spans spans, int from, int to, int[] records) {
        depth.writes = state.depthWrite() ? -1 : 0;
        if (usesStencil) {
            testBoth(spans, from, to, records);
        } else if (usesEither) {
            testDepth(spans, from, to);
        }
    }

    /**
     * The early test of a shader that may discard. It writes nothing, and takes out only samples that are sure to fail
     * later too, whatever the spans before them write, and whose failing would change nothing.
     */
    public void dropHidden(Spans spans, int from, int to, int[] records) {
        boolean mayPassLater = state.depthTest() == Compare.NOT_EQUAL && state.depthWrite();
        if (!usesEither || mayPassLater || !keepsOnFailing(front) || !keepsOnFailing(back)) {
            return;
        }
        depth.writes = 0;
        if (usesStencil && front.onPass == StencilTest.KEEP && back.onPass == StencilTest.KEEP) {
            testBoth(spans, from, to, records);
        } else {
            testDepth(spans, from, to);
        }
    }

    private boolean keepsOnFailing(StencilTest face) {
        return !usesStencil || (face.onFail == StencilTest.KEEP && face.onDepthFail == StencilTest.KEEP);
    }

    private void testDepth(Spans spans, int from, int to) {
        for (depth.sample = 0; depth.sample < samples; depth.sample++) {
            worker.kernels(DepthStencilKernels.TWINS).testDepth(spans, from, to, depth);
        }
    }

    /** Tests each series of spans that face the same way. */
    private void testBoth(Spans spans, int from, int to, int[] records) {
        for (int first = from, end = from; first < to; first = end) {
            boolean backFacing = isBackFacing(records, spans.record[first]);
            while (end < to && isBackFacing(records, spans.record[end]) == backFacing) {
                end++;
            }
            for (depth.sample = 0; depth.sample < samples; depth.sample++) {
                worker.kernels(DepthStencilKernels.TWINS).testBoth(spans, first, end, depth, backFacing ? back : front);
            }
        }
    }

    private static boolean isBackFacing(int[] records, int record) {
        return (records[record + Primitive.FLAGS] & Primitive.BACK_FACING) != 0;
    }
}
