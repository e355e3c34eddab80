package org.rastrum.internal.fragment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rastrum.internal.bin.Bins;
import org.rastrum.internal.blend.DepthStencil;
import org.rastrum.internal.draw.Draw;
import org.rastrum.internal.draw.Primitive;
import org.rastrum.internal.kernel.Batch;
import org.rastrum.internal.raster.RasterKernels;
import org.rastrum.internal.raster.TileTriangle;
import org.rastrum.internal.raster.TileWindow;
import org.rastrum.internal.raster.TriangleFill;
import org.rastrum.internal.schedule.Scratch;
import org.rastrum.internal.schedule.Worker;
import org.rastrum.internal.shade.FragmentBatch;
import org.rastrum.internal.shade.Runs;
import org.rastrum.internal.tile.Depth;
import org.rastrum.internal.tile.Tile;
import org.rastrum.state.Blend;
import org.rastrum.state.Compare;
import org.rastrum.state.RenderState;

/**
 * The path of opaque triangles through a tile. They are rasterized into a visibility buffer, which holds only depth and
 * the slot of the nearest triangle. When the tile's colours are next needed, each visible pixel is shaded once,
 * whatever the overdraw, and only the triangles that are still visible have their varyings fetched.
 */
public final class ShadeOnce implements Runnable {
    public static final Scratch<ShadeOnce> SCRATCH = new Scratch<>(ShadeOnce.class, ShadeOnce::new);

    /** A tile with more triangles than this is shaded in instalments. */
    private static final int MAX_SLOTS = 1 << 14;

    /** Triangles whose vertices are fetched ahead at a time. */
    private static final int PREFETCH = 64;

    private static final int NO_PLANES = -1;

    /** What a draw without a depth test is tested against. */
    private static final int[] BEYOND_EVERYTHING = new int[4 * Tile.PLANE];

    static {
        Arrays.fill(BEYOND_EVERYTHING, Depth.of(1.5));
    }

    private final Worker worker;
    private final Tile tile;
    private final FragmentBatch batch;
    private final TileWindow window = new TileWindow();
    private final TileTriangle triangle = new TileTriangle();
    private final TriangleFill filler = new TriangleFill();
    private final VisibleRuns visibleRuns = new VisibleRuns();
    private final int[] visible = new int[4 * Tile.PLANE];
    private final int[] ids = new int[Batch.CAPACITY];

    // Where the kernel writes what a draw has masked off.
    private final int[] ignoredSlots = new int[4 * Tile.PLANE];
    private final int[] ignoredDepth = new int[4 * Tile.PLANE];

    // For each slot from 1: the header of its triangle's record, its place in "draws", and its planes once it has any.
    private final int[] headers = new int[MAX_SLOTS * Primitive.HEADER];
    private final int[] drawOfSlot = new int[MAX_SLOTS];
    private final int[] planesOfSlot = new int[MAX_SLOTS];
    private final List<Draw> draws = new ArrayList<>();
    private int slots = 1;

    // The rows that hold any slot.
    private int top = Tile.SIZE;
    private int bottom = -1;

    private ShadeOnce(Worker worker) {
        this.worker = worker;
        tile = worker.scratch(Tile.SCRATCH);
        batch = worker.scratch(FragmentBatch.SCRATCH);
    }

    /** Tells whether the nearest fragment alone decides each pixel of a draw. */
    public static boolean accepts(Draw draw) {
        RenderState state = draw.state;
        Compare test = state.depthTest();
        return draw.geometry.corners == 3
                && !state.wireframe()
                && !draw.discards
                && (test == Compare.LESS || test == Compare.LESS_OR_EQUAL || test == Compare.ALWAYS)
                && (state.colorMask() == 0
                        || (state.colorMask() == -1 && state.blend().equals(Blend.REPLACE)))
                && !DepthStencil.usesStencil(state);
    }

    /** Rasterizes a draw's entries in the worker's tile. */
    public void rasterize(Draw draw, Bins bins, int from, int to) {
        RasterKernels kernels = worker.kernels(RasterKernels.TWINS);
        boolean colors = draw.state.colorMask() != 0;
        filler.tolerance = draw.state.depthTest() == Compare.LESS_OR_EQUAL ? 1 : 0;
        filler.depth = draw.state.depthTest() == Compare.ALWAYS ? BEYOND_EVERYTHING : tile.depth();
        filler.depthOut = draw.state.depthWrite() ? tile.depth() : ignoredDepth;
        filler.visible = colors ? visible : ignoredSlots;
        int[] words = bins.words();
        int[] records = bins.payloads();
        window.set(tile, draw.clip);
        for (int entry = from; entry < to; entry++) {
            if ((entry - from) % PREFETCH == 0) {
                prefetch(draw.store.words(), words, records, entry, Math.min(entry + PREFETCH, to));
            }
            if (!triangle.load(draw, words, records[entry], window)) {
                continue;
            }
            boolean touched = false;
            for (int sample = 0; sample < draw.samples; sample++) {
                if (triangle.aimAt(draw.samples, sample)) {
                    filler.fill(kernels, triangle, sample * Tile.PLANE, slots);
                    touched = true;
                }
            }
            if (touched && colors) {
                takeSlot(draw, words, records[entry]);
            }
        }
    }

    /**
     * Reads the vertices of the next triangles, which lie all over memory. In this loop their cache misses overlap; in
     * the rasterizer each would be waited for in turn.
     */
    private void prefetch(int[] store, int[] words, int[] records, int from, int to) {
        int sum = 0;
        for (int entry = from; entry < to; entry++) {
            int at = records[entry] + Primitive.VERTICES;
            sum += store[words[at]] + store[words[at + 1]] + store[words[at + 2]];
        }
        worker.keep(sum);
    }

    @SuppressWarnings("ReferenceEquality")
    private void takeSlot(Draw draw, int[] words, int record) {
        if (draws.isEmpty() || draws.get(draws.size() - 1) != draw) {
            draws.add(draw);
            tile.defer(this);
        }
        for (int i = 0; i < Primitive.HEADER; i++) {
            headers[slots * Primitive.HEADER + i] = words[record + i];
        }
        drawOfSlot[slots] = draws.size() - 1;
        planesOfSlot[slots] = NO_PLANES;
        top = Math.min(top, triangle.top());
        bottom = Math.max(bottom, triangle.bottom());
        if (++slots == MAX_SLOTS) {
            tile.settle();
        }
    }

    /**
     * Shades what is visible. With four samples, a triangle is shaded at the first of a pixel's samples that it holds,
     * and the colour is shared with the later ones.
     */
    @Override
    public void run() {
        VisibilityKernels kernels = worker.kernels(VisibilityKernels.TWINS);
        int[] color = tile.colorSamples();
        int samples = tile.surface().samples;
        int from = top * Tile.SIZE;
        int to = (bottom + 1) * Tile.SIZE;
        batch.planes.reset(tile);
        for (int sample = 0; sample < samples; sample++) {
            int plane = sample * Tile.PLANE;
            visibleRuns.find(kernels, visible, plane, from, to);
            if (visibleRuns.count() == 0) {
                continue;
            }
            if (draws.size() > 1) {
                visibleRuns.sortByDraw(visible, plane, drawOfSlot, draws.size());
            }
            for (int run = 0; run < visibleRuns.count(); ) {
                run = shadeBatch(run, color, plane);
            }
            for (int later = 1; later < samples - sample; later++) {
                kernels.share(visible, color, plane + from, plane + to, later * Tile.PLANE);
            }
            tile.fill(visible, plane + from, plane + to, 0);
        }
        draws.clear();
        slots = 1;
        top = Tile.SIZE;
        bottom = -1;
    }

    /** Shades as many runs of one draw as fit a batch, and returns the next run. */
    private int shadeBatch(int firstRun, int[] color, int plane) {
        int drawNumber = drawOfSlot[visible[plane + visibleRuns.pixel(firstRun)]];
        Draw draw = draws.get(drawNumber);
        int next = fillBatch(draw, drawNumber, firstRun, plane);
        Runs runs = batch.runs;
        int[] shaded = batch.shade(draw, tile);
        tile.forceOpaque(shaded, runs.lanes());
        runs.scatter(shaded, color, plane);
        if (plane == 0 && tile.surface().hasIds) {
            tile.fill(ids, 0, ids.length, draw.objectId);
            runs.scatter(ids, tile.planes().ids(), 0);
        }
        return next;
    }

    private int fillBatch(Draw draw, int drawNumber, int firstRun, int plane) {
        Runs runs = batch.runs;
        runs.clear();
        int run = firstRun;
        for (; run < visibleRuns.count() && runs.lanes() + visibleRuns.length(run) <= Batch.CAPACITY; run++) {
            int slot = visible[plane + visibleRuns.pixel(run)];
            if (drawOfSlot[slot] != drawNumber) {
                break;
            }
            if (planesOfSlot[slot] == NO_PLANES) {
                planesOfSlot[slot] = batch.planes.addTriangle(draw, headers, slot * Primitive.HEADER);
            }
            runs.add(visibleRuns.pixel(run), visibleRuns.length(run), planesOfSlot[slot]);
        }
        return run;
    }
}
