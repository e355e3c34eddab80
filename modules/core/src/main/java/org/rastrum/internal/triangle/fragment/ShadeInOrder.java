package org.rastrum.internal.triangle.fragment;

import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.schedule.Scratch;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.blend.ColorOutput;
import org.rastrum.internal.triangle.blend.DepthStencil;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.VertexStore;
import org.rastrum.internal.triangle.raster.SpanRasterizer;
import org.rastrum.internal.triangle.raster.Spans;
import org.rastrum.internal.triangle.shade.FragmentBatch;
import org.rastrum.internal.triangle.shade.Runs;

/**
 * The path through a tile of whatever {@link ShadeOnce} cannot take: draws that blend, discard or use the stencil, and
 * lines. It waits until the tile has all of a draw's primitives. They become {@link Spans}, the tests thin the spans
 * out, and what is left fills a batch, across primitives. Shading knows nothing of order; the tests and the
 * {@link ColorOutput} keep it.
 *
 * <p>The list of spans has three parts: from {@link #untested} on they are only rasterized, from {@link #unshaded} on
 * they are in the batch, and before that they are done.
 */
public final class ShadeInOrder implements Runnable {
    public static final Scratch<ShadeInOrder> SCRATCH = new Scratch<>(ShadeInOrder.class, ShadeInOrder::new);

    /** Enough to repay a kernel's call, and few enough that an early test meets fresh depths. */
    private static final int SPANS_PER_TEST = 48;

    private final Worker worker;
    private final Tile tile;
    private final FragmentBatch batch;
    private final Backlog backlog = new Backlog();
    private final NearestFirst nearestFirst = new NearestFirst();
    private final SpanRasterizer rasterizer = new SpanRasterizer();
    private final Spans spans = new Spans();
    private final DepthStencil depthStencil;
    private final ColorOutput output;

    /** The backlog's ids, in the order to draw them. */
    private final int[] primitives = new int[Backlog.CAPACITY];

    private int primitiveCount;
    private Draw draw = new Draw(new VertexStore());
    private int unshaded;
    private int untested;

    // The last primitive to enter the batch, or 0, and its planes.
    private int lastPrimitive;
    private int lastPlanes;

    private ShadeInOrder(Worker worker) {
        this.worker = worker;
        tile = worker.scratch(Tile.SCRATCH);
        batch = worker.scratch(FragmentBatch.SCRATCH);
        depthStencil = new DepthStencil(worker);
        output = new ColorOutput(worker, spans, batch.runs);
    }

    /** Takes a draw's entries in the worker's tile. */
    @SuppressWarnings("ReferenceEquality")
    public void take(Draw newDraw, Bins bins, int from, int to) {
        for (int next = from; next < to; ) {
            if (newDraw != draw || backlog.room() == 0) {
                tile.settle();
            }
            tile.defer(this);
            draw = newDraw;
            int end = Math.min(to, next + backlog.room());
            worker.keep(draw.readAhead(bins, next, end));
            for (int id = backlog.add(draw, bins, next, end); next < end; next++) {
                primitives[primitiveCount++] = id++;
            }
        }
    }

    /** Draws what has been taken. */
    @Override
    public void run() {
        if (NearestFirst.suits(draw)) {
            nearestFirst.sort(draw, backlog, primitives, primitiveCount);
        }
        rasterizer.begin(draw, tile);
        depthStencil.begin(draw, spans, tile);
        output.begin(draw);
        for (int next = 0; next < primitiveCount; ) {
            spans.count = 0;
            untested = 0;
            startBatch(0);
            while (next < primitiveCount && spans.hasRoom()) {
                next = rasterize(next);
                testAndGather();
            }
            finishBatch(spans.count);
        }
        backlog.clear();
        primitiveCount = 0;
    }

    /** Rasterizes primitives until there are enough spans to test, and returns the next. */
    private int rasterize(int from) {
        int next = from;
        do {
            int id = primitives[next++];
            rasterizer.rasterize(draw, backlog.words(id), backlog.record(id), id, spans);
        } while (next < primitiveCount && spans.count - untested < SPANS_PER_TEST && spans.hasRoom());
        return next;
    }

    private void testAndGather() {
        if (draw.discards) {
            depthStencil.dropHidden(spans, untested, spans.count);
        } else {
            depthStencil.testAndWrite(spans, untested, spans.count);
        }
        if (draw.discards || draw.state.colorMask() != 0) {
            for (int span = gather(untested); span < spans.count; span = gather(span)) {
                finishBatch(span);
            }
        }
        untested = spans.count;
    }

    /** Puts spans in the batch as runs, and returns the first that does not fit. */
    private int gather(int from) {
        Runs runs = batch.runs;
        for (int span = from, end = spans.count; span < end; span++) {
            long pixels = spans.pixels(span, draw.samples);
            if (pixels == 0) {
                continue;
            }
            if (runs.lanes() + Long.bitCount(pixels) > Batch.CAPACITY) {
                return span;
            }
            int row = spans.words[span * Spans.WORDS + Spans.ROW];
            int id = spans.words[span * Spans.WORDS + Spans.PRIMITIVE];
            if (id != lastPrimitive) {
                lastPrimitive = id;
                lastPlanes = batch.planes.add(draw, backlog.words(id), backlog.record(id));
            }
            do {
                // Adding its lowest bit carries through the first run of a set, and clears it.
                long rest = pixels & (pixels + Long.lowestOneBit(pixels));
                runs.add(row + Long.numberOfTrailingZeros(pixels), Long.bitCount(pixels ^ rest), lastPlanes, span);
                pixels = rest;
            } while (pixels != 0);
        }
        return spans.count;
    }

    private void startBatch(int firstSpan) {
        unshaded = firstSpan;
        batch.runs.clear();
        batch.planes.reset(tile);
        lastPrimitive = 0;
    }

    /** Shades and writes the batch, which holds the spans before {@code end}. */
    private void finishBatch(int end) {
        if (batch.runs.count() > 0) {
            int[] shaded = batch.shade(draw, tile);
            if (draw.discards) {
                dropDiscarded();
                if (draw.dropsSamples) {
                    dropSamples(shaded);
                }
                depthStencil.testAndWrite(spans, unshaded, end);
            }
            if (draw.state.colorMask() != 0) {
                output.write(shaded);
                if (tile.surface().hasIds) {
                    output.writeIds(batch.objectIds());
                }
            }
        }
        startBatch(end);
    }

    /** Leaves the samples in the state's mask; and with alpha to coverage, the first as many as an alpha rounds to. */
    private void dropSamples(int[] shaded) {
        Runs runs = batch.runs;
        for (int run = 0; run < runs.count(); run++) {
            for (int i = 0; i < runs.length(run); i++) {
                int alpha = draw.state.alphaToCoverage() ? shaded[runs.lane(run) + i] >>> 24 : 255;
                int kept = draw.state.sampleMask() & ((1 << ((alpha * draw.samples + 127) / 255)) - 1);
                for (int sample = 0; sample < draw.samples; sample++) {
                    long dropped = ~kept >> sample & 1;
                    spans.covered[sample * Spans.CAPACITY + runs.span(run)] &= ~(dropped << (runs.column(run) + i));
                }
            }
        }
    }

    private void dropDiscarded() {
        Runs runs = batch.runs;
        for (int plane = 0; plane < draw.samples * Spans.CAPACITY; plane += Spans.CAPACITY) {
            for (int run = 0, count = runs.count(); run < count; run++) {
                long discarded = batch.discards.from(runs.lane(run)) & Runs.bits(runs.length(run));
                spans.covered[plane + runs.span(run)] &= ~(discarded << runs.column(run));
            }
        }
    }
}
