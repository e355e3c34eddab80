package org.rastrum.internal.triangle.blend;

import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Draw;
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
    private long[] writes = DepthTest.NO_COLUMNS;
    private int samples;
    private boolean usesStencil;
    private boolean usesEither;

    public DepthStencil(Worker worker) {
        this.worker = worker;
    }

    public static boolean usesStencil(RenderState state) {
        return !state.frontStencil().equals(Stencil.OFF) || !state.backStencil().equals(Stencil.OFF);
    }

    public void begin(Draw draw, Spans spans, Tile tile) {
        state = draw.state;
        samples = draw.samples;
        writes = !state.depthWrite() ? DepthTest.NO_COLUMNS : draw.isFiltered() ? spans.solid : DepthTest.ALL_COLUMNS;
        usesStencil = usesStencil(state);
        usesEither = usesStencil || state.depthWrite() || state.depthTest() != Compare.ALWAYS;
        if (usesEither) {
            depth.stored = tile.depth();
            depth.comparison = Comparison.of(state.depthTest());
        }
        if (usesStencil) {
            front.set(state.frontStencil());
            back.set(state.backStencil());
            front.stored = tile.stencilPlanes().stencil();
            back.stored = front.stored;
        }
    }

    /** Takes the samples that fail out of spans {@code from..to-1}, and writes what each outcome calls for. */
    public void testAndWrite(Spans spans, int from, int to) {
        depth.writes = writes;
        if (usesStencil) {
            testBoth(spans, from, to);
        } else if (usesEither) {
            testDepth(spans, from, to);
        }
    }

    /**
     * The early test of a shader that may discard. It writes nothing, and takes out only samples that are sure to fail
     * later too, whatever the spans before them write, and whose failing would change nothing.
     */
    public void dropHidden(Spans spans, int from, int to) {
        boolean mayPassLater = state.depthTest() == Compare.NOT_EQUAL && state.depthWrite();
        if (!usesEither || mayPassLater || !keepsOnFailing(front) || !keepsOnFailing(back)) {
            return;
        }
        depth.writes = DepthTest.NO_COLUMNS;
        if (usesStencil && front.onPass == StencilTest.KEEP && back.onPass == StencilTest.KEEP) {
            testBoth(spans, from, to);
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
    private void testBoth(Spans spans, int from, int to) {
        for (int first = from, end = from; first < to; first = end) {
            boolean backFacing = isBackFacing(spans, first);
            while (end < to && isBackFacing(spans, end) == backFacing) {
                end++;
            }
            for (depth.sample = 0; depth.sample < samples; depth.sample++) {
                worker.kernels(DepthStencilKernels.TWINS).testBoth(spans, first, end, depth, backFacing ? back : front);
            }
        }
    }

    private static boolean isBackFacing(Spans spans, int span) {
        return spans.words[span * Spans.WORDS + Spans.BACK_FACING] != 0;
    }
}
