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
 * lines and points. Primitives become {@link Spans}, the tests thin the spans out, and what is left fills a batch,
 * across primitives. Shading knows nothing of order; the tests and the {@link ColorOutput} keep it.
 *
 * <p>The list of spans has three parts: from {@link #untested} on they are only rasterized, from {@link #unshaded} on
 * they are in the batch, and before that they are done.
 */
public final class ShadeInOrder {
    public static final Scratch<ShadeInOrder> SCRATCH = new Scratch<>(ShadeInOrder.class, ShadeInOrder::new);

    /** Enough that a batch fills up even where most spans are hidden. */
    private static final int SPANS = 2048;

    /** Enough to repay a kernel's call, and few enough that an early test meets fresh depths. */
    private static final int SPANS_PER_TEST = 48;

    private static final int NO_RECORD = -1;

    private final Worker worker;
    private final Tile tile;
    private final FragmentBatch batch;
    private final SpanRasterizer rasterizer = new SpanRasterizer();
    private final Spans spans = new Spans(SPANS);
    private final int[] spanOfRun = new int[Batch.CAPACITY];
    private final DepthStencil depthStencil;
    private final ColorOutput output;

    private Draw draw = new Draw(new VertexStore());
    private int[] words = new int[0];
    private int unshaded;
    private int untested;

    // The last primitive to enter the batch, and its planes.
    private int lastRecord;
    private int lastPlanes;

    private ShadeInOrder(Worker worker) {
        this.worker = worker;
        tile = worker.scratch(Tile.SCRATCH);
        batch = worker.scratch(FragmentBatch.SCRATCH);
        depthStencil = new DepthStencil(worker);
        output = new ColorOutput(worker, spans, batch.runs);
    }

    /** Draws a draw's entries in the worker's tile. */
    public void draw(Draw newDraw, Bins bins, int from, int to) {
        tile.settle();
        draw = newDraw;
        words = bins.words();
        rasterizer.begin(draw, tile);
        depthStencil.begin(draw.state, tile);
        output.begin(draw);
        int[] records = bins.payloads();
        worker.keep(draw.store.readAhead(words, records, from, to));
        for (int entry = from; entry < to; ) {
            spans.count = 0;
            untested = 0;
            startBatch(0);
            while (entry < to && spans.hasRoom()) {
                entry = rasterize(records, entry, to);
                testAndGather();
            }
            finishBatch(spans.count);
        }
    }

    /** Rasterizes primitives until there are enough spans to test, and returns the next. */
    private int rasterize(int[] records, int from, int to) {
        int entry = from;
        do {
            rasterizer.rasterize(draw, words, records[entry++], spans);
        } while (entry < to && spans.count - untested < SPANS_PER_TEST && spans.hasRoom());
        return entry;
    }

    private void testAndGather() {
        if (draw.discards) {
            depthStencil.dropHidden(spans, untested, spans.count, words);
        } else {
            depthStencil.testAndWrite(spans, untested, spans.count, words);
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
            if (spans.record[span] != lastRecord) {
                lastRecord = spans.record[span];
                lastPlanes = addPlanes(lastRecord);
            }
            do {
                // Adding its lowest bit carries through the first run of a set, and clears it.
                long rest = pixels & (pixels + Long.lowestOneBit(pixels));
                spanOfRun[runs.count()] = span;
                runs.add(
                        spans.row[span] + Long.numberOfTrailingZeros(pixels), Long.bitCount(pixels ^ rest), lastPlanes);
                pixels = rest;
            } while (pixels != 0);
        }
        return spans.count;
    }

    private int addPlanes(int record) {
        return switch (draw.rasterizedCorners()) {
            case 3 -> batch.planes.addTriangle(draw, words, record);
            case 2 -> batch.planes.addLine(draw, words, record);
            default -> batch.planes.addPoint(draw, words, record);
        };
    }

    private void startBatch(int firstSpan) {
        unshaded = firstSpan;
        batch.runs.clear();
        batch.planes.reset(tile);
        lastRecord = NO_RECORD;
    }

    /** Shades and writes the batch, which holds the spans before {@code end}. */
    private void finishBatch(int end) {
        if (batch.runs.count() > 0) {
            int[] shaded = batch.shade(draw, tile);
            if (draw.discards) {
                dropDiscarded();
                depthStencil.testAndWrite(spans, unshaded, end, words);
            }
            if (draw.state.colorMask() != 0) {
                output.write(shaded, spanOfRun);
            }
        }
        startBatch(end);
    }

    private void dropDiscarded() {
        Runs runs = batch.runs;
        for (int sample = 0; sample < draw.samples; sample++) {
            long[] covered = spans.covered[sample];
            for (int run = 0, count = runs.count(); run < count; run++) {
                long discarded = batch.discards.from(runs.lane[run]) & Runs.bits(runs.length(run));
                covered[spanOfRun[run]] &= ~(discarded << (runs.pixel[run] & (Tile.SIZE - 1)));
            }
        }
    }
}
