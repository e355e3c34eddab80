package org.rastrum.internal.triangle.fragment;

import java.util.Arrays;
import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.schedule.Scratch;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.blend.Blender;
import org.rastrum.internal.triangle.blend.DepthStencil;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;
import org.rastrum.internal.triangle.data.VertexStore;
import org.rastrum.internal.triangle.raster.Span;
import org.rastrum.internal.triangle.raster.SpanRasterizer;
import org.rastrum.internal.triangle.shade.FragmentBatch;
import org.rastrum.internal.triangle.shade.Planes;
import org.rastrum.state.Blend;

/**
 * The path through a tile of whatever {@link ShadeOnce} cannot take: draws that blend, discard or use the stencil, and
 * lines and points. Fragments gather in a batch across primitives. If the draw reads colours or discards, a batch is
 * shaded before a pixel would enter it a second time, so each fragment meets exactly what the ones before it left.
 */
public final class ShadeInOrder implements Span.Sink {
    public static final Scratch<ShadeInOrder> SCRATCH = new Scratch<>(ShadeInOrder.class, ShadeInOrder::new);

    private static final int NO_PLANES = -1;

    /** A filtered fragment with less coverage leaves depth and ids alone, so that its fringe hides nothing. */
    private static final int SOLID = 128;

    private final Tile tile;
    private final FragmentBatch batch;
    private final SpanRasterizer rasterizer = new SpanRasterizer();
    private final DepthStencil depthStencil = new DepthStencil();
    private final Blender blender;

    /** For each row, a bit for each pixel that is in the batch. */
    private final long[] inBatch = new long[Tile.SIZE];

    // For each lane of the batch. Depth and face wait there only if the shader may discard.
    private final int[] pixel = new int[Batch.CAPACITY];
    private final int[] sampleMask = new int[Batch.CAPACITY];
    private final int[] coverage = new int[Batch.LENGTH];
    private final int[] depth = new int[4 * Batch.CAPACITY];
    private final boolean[] backFacing = new boolean[Batch.CAPACITY];

    private Draw draw = new Draw(new VertexStore());
    private int[] words = new int[0];
    private int record;
    private int planes;
    private boolean shades;
    private boolean readsColor;

    private ShadeInOrder(Worker worker) {
        tile = worker.scratch(Tile.SCRATCH);
        batch = worker.scratch(FragmentBatch.SCRATCH);
        blender = new Blender(worker);
    }

    /** Draws a draw's entries in the worker's tile. */
    public void draw(Draw newDraw, Bins bins, int from, int to) {
        tile.settle();
        draw = newDraw;
        words = bins.words();
        shades = draw.state.colorMask() != 0 || draw.discards;
        readsColor = !draw.state.blend().equals(Blend.REPLACE) || draw.state.colorMask() != -1 || draw.isFiltered();
        depthStencil.begin(draw.state, tile);
        rasterizer.begin(draw, tile);
        startBatch();
        for (int entry = from; entry < to; entry++) {
            record = bins.payloads()[entry];
            planes = NO_PLANES;
            depthStencil.setFace(isBackFacing());
            rasterizer.rasterize(draw, words, record, this);
        }
        finishBatch();
    }

    @Override
    public void accept(Span span, int y, int left, int right) {
        long pixels = (-1L << left) & (-1L >>> (Tile.SIZE - 1 - right));
        boolean overlaps = (inBatch[y] & pixels) != 0 && (readsColor || draw.discards);
        if (overlaps || batch.runs.lanes() + right - left >= Batch.CAPACITY) {
            finishBatch();
        }
        for (int x = left; x <= right; x++) {
            int mask = draw.discards ? dropHidden(span, x, y) : testAndWrite(span, x, y);
            if (mask != 0 && shades) {
                append(span, x, y, mask);
            }
        }
    }

    private int testAndWrite(Span span, int x, int y) {
        return testAndWrite(y * Tile.SIZE + x, span.samples[x], span.coverage[x], span.depth, x, Tile.SIZE);
    }

    /** Returns the samples that pass. Their depths are {@code step} apart, from {@code at}. */
    private int testAndWrite(int index, int mask, int weight, int[] depths, int at, int step) {
        int passed = 0;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int sample = Integer.numberOfTrailingZeros(rest);
            if (depthStencil.testAndWrite(sample * Tile.PLANE + index, depths[at + sample * step], weight >= SOLID)) {
                passed |= 1 << sample;
            }
        }
        return passed;
    }

    /** The early test of a shader that may discard, which must not write yet. */
    private int dropHidden(Span span, int x, int y) {
        int mask = span.samples[x];
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int sample = Integer.numberOfTrailingZeros(rest);
            int z = span.depth[sample * Tile.SIZE + x];
            depth[4 * batch.runs.lanes() + sample] = z;
            if (depthStencil.isSurelyHidden(sample * Tile.PLANE + y * Tile.SIZE + x, z)) {
                mask &= ~(1 << sample);
            }
        }
        backFacing[batch.runs.lanes()] = isBackFacing();
        return mask;
    }

    private void append(Span span, int x, int y, int mask) {
        if (planes == NO_PLANES) {
            planes = addPlanes(batch.planes);
        }
        int lane = batch.runs.lanes();
        pixel[lane] = y * Tile.SIZE + x;
        sampleMask[lane] = mask;
        coverage[lane] = span.coverage[x];
        inBatch[y] |= 1L << x;
        batch.runs.addPixel(pixel[lane], planes);
    }

    private int addPlanes(Planes table) {
        return switch (draw.rasterizedCorners()) {
            case 3 -> table.addTriangle(draw, words, record);
            case 2 -> table.addLine(draw, words, record);
            default -> table.addPoint(draw, words, record);
        };
    }

    private boolean isBackFacing() {
        return (words[record + Primitive.FLAGS] & Primitive.BACK_FACING) != 0;
    }

    private void startBatch() {
        batch.runs.clear();
        batch.planes.reset(tile);
        planes = NO_PLANES;
    }

    private void finishBatch() {
        int count = batch.runs.lanes();
        if (count == 0) {
            return;
        }
        int[] shaded = batch.shade(draw, tile);
        if (draw.discards) {
            testSurvivors(count);
        }
        if (draw.state.colorMask() != 0) {
            for (int sample = 0; sample < draw.samples; sample++) {
                writeColors(shaded, sample, count);
            }
            writeIds(count);
        }
        Arrays.fill(inBatch, 0);
        startBatch();
    }

    private void testSurvivors(int count) {
        for (int lane = 0; lane < count; lane++) {
            depthStencil.setFace(backFacing[lane]);
            int mask = batch.isDiscarded(lane) ? 0 : sampleMask[lane];
            sampleMask[lane] = testAndWrite(pixel[lane], mask, coverage[lane], depth, 4 * lane, 1);
        }
        depthStencil.setFace(isBackFacing());
    }

    private void writeColors(int[] shaded, int sample, int count) {
        int[] color = tile.colorSamples();
        int plane = sample * Tile.PLANE;
        int[] result = shaded;
        if (readsColor) {
            int[] destination = blender.destination();
            for (int lane = 0; lane < count; lane++) {
                destination[lane] = color[plane + pixel[lane]];
            }
            result = blender.blend(draw.state.blend(), shaded, coverage, draw.state.colorMask(), count);
        }
        tile.forceOpaque(result, count);
        for (int lane = 0; lane < count; lane++) {
            if ((sampleMask[lane] & (1 << sample)) != 0) {
                color[plane + pixel[lane]] = result[lane];
            }
        }
    }

    private void writeIds(int count) {
        if (tile.surface().hasIds) {
            int[] ids = tile.planes().ids();
            for (int lane = 0; lane < count; lane++) {
                if ((sampleMask[lane] & 1) != 0 && coverage[lane] >= SOLID) {
                    ids[pixel[lane]] = draw.objectId;
                }
            }
        }
    }
}
