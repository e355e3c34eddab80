package org.rastrum.internal.triangle.blend;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.raster.Spans;
import org.rastrum.state.Compare;
import org.rastrum.state.Stencil;
import org.rastrum.state.StencilOp;

/**
 * Tests one sample of spans {@code from..to-1} against the tile, one span after another, so each meets what those
 * before it wrote. Samples that fail are taken out of the spans.
 */
public interface DepthStencilKernels {
    Twins<DepthStencilKernels> TWINS =
            new Twins<>(DepthStencilKernels.class, new ScalarDepthStencilKernels(), DepthStencilKernels::drills);

    void testDepth(Spans spans, int from, int to, DepthTest depth);

    /** Tests the stencil and then depth, and applies the stencil operation that the outcome calls for. */
    void testBoth(Spans spans, int from, int to, DepthTest depth, StencilTest stencil);

    private static List<Drill<DepthStencilKernels>> drills(Random random) {
        Spans spans = new Spans();
        spans.solid[0] = random.nextLong();
        spans.words[Spans.DEPTH_STEP] = random.nextInt(3) - 1;
        long pixels = (random.nextInt(1 << Drill.LENGTH) | 1L) << random.nextInt(Tile.SIZE - Drill.LENGTH);
        DepthTest depth = new DepthTest();
        depth.comparison = Comparison.of(any(random, Compare.values()));
        depth.writes = spans.solid;
        depth.stored = Drill.ints(random, 2 * Tile.SIZE, 3);
        StencilTest stencil = new StencilTest();
        stencil.set(new Stencil(
                any(random, Compare.values()),
                random.nextInt(256),
                random.nextInt(4),
                random.nextInt(256),
                any(random, StencilOp.values()),
                any(random, StencilOp.values()),
                any(random, StencilOp.values())));
        stencil.stored =
                random.ints(2 * Tile.SIZE, -2, 2).map(value -> value & 255).toArray();
        // The second span is empty, which is the other way through the loop.
        long[] covered = spans.covered;
        return List.of(
                Drill.of(
                        "testDepth",
                        (k, n) -> {
                            covered[0] = pixels;
                            k.testDepth(spans, 0, Math.min(n, 2), depth);
                        },
                        covered,
                        depth.stored),
                Drill.of(
                        "testBoth",
                        (k, n) -> {
                            covered[0] = pixels;
                            k.testBoth(spans, 0, Math.min(n, 2), depth, stencil);
                        },
                        covered,
                        depth.stored,
                        stencil.stored));
    }

    private static <T> T any(Random random, T[] values) {
        return values[random.nextInt(values.length)];
    }
}
