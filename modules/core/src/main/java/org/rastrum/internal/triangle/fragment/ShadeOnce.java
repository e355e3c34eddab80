package org.rastrum.internal.triangle.fragment;

import java.util.Arrays;
import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.schedule.Scratch;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Depth;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.blend.DepthStencil;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.raster.RasterKernels;
import org.rastrum.internal.triangle.raster.TileTriangle;
import org.rastrum.internal.triangle.raster.TileWindow;
import org.rastrum.internal.triangle.raster.TriangleFill;
import org.rastrum.internal.triangle.shade.FragmentBatch;
import org.rastrum.internal.triangle.shade.Runs;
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

    /** Triangles that are set up at a time. */
    private static final int GROUP = 64;

    /** What a draw without a depth test is tested against. */
    private static final int[] BEYOND_EVERYTHING = new int[4 * Tile.PLANE];

    static {
        Arrays.fill(BEYOND_EVERYTHING, Depth.of(1.5));
    }

    private final Worker worker;
    private final Tile tile;
    private final FragmentBatch batch;
    private final TileWindow window = new TileWindow();
    private final TileTriangle[] triangles = new TileTriangle[GROUP];
    private final int[] recordOf = new int[GROUP];
    private final Slots slots = new Slots();
    private final TriangleFill filler = new TriangleFill();
    private final int[] visible = new int[4 * Tile.PLANE];
    private final VisibleRuns visibleRuns = new VisibleRuns(visible);
    private final int[] ids = new int[Batch.CAPACITY];

    // Where the kernel writes what a draw has masked off.
    private final int[] ignoredSlots = new int[4 * Tile.PLANE];
    private final int[] ignoredDepth = new int[4 * Tile.PLANE];

    // The rows that hold any slot.
    private int top = Tile.SIZE;
    private int bottom = -1;

    private ShadeOnce(Worker worker) {
        this.worker = worker;
        tile = worker.scratch(Tile.SCRATCH);
        batch = worker.scratch(FragmentBatch.SCRATCH);
        Arrays.setAll(triangles, i -> new TileTriangle());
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
        for (int first = from; first < to; first += GROUP) {
            int end = Math.min(first + GROUP, to);
            worker.keep(draw.store.readAhead(words, records, first, end));
            for (int i = 0, count = load(draw, words, records, first, end); i < count; i++) {
                if (fill(kernels, triangles[i], draw.samples) && colors) {
                    takeSlot(draw, triangles[i], words, recordOf[i]);
                }
            }
        }
    }

    /**
     * Sets up some triangles, aims them if there is only one sample, and returns how many may show. Each is a long
     * chain of arithmetic. Here the chains overlap; after a fill, whose end is mispredicted, each would be waited for.
     */
    private int load(Draw draw, int[] words, int[] records, int from, int to) {
        int count = 0;
        for (int entry = from; entry < to; entry++) {
            TileTriangle triangle = triangles[count];
            recordOf[count] = records[entry];
            boolean inTile = triangle.load(draw, words, records[entry], window);
            count += inTile && (draw.samples > 1 || triangle.aimAt(1, 0)) ? 1 : 0;
        }
        return count;
    }

    private boolean fill(RasterKernels kernels, TileTriangle triangle, int samples) {
        boolean touched = false;
        for (int sample = 0; sample < samples; sample++) {
            if (samples == 1 || triangle.aimAt(samples, sample)) {
                filler.fill(kernels, triangle, sample * Tile.PLANE, slots.next());
                touched = true;
            }
        }
        return touched;
    }

    private void takeSlot(Draw draw, TileTriangle triangle, int[] words, int record) {
        if (slots.next() == 1) {
            tile.defer(this);
        }
        slots.begin(draw);
        slots.add(words, record);
        top = Math.min(top, triangle.top());
        bottom = Math.max(bottom, triangle.bottom());
        if (slots.isFull()) {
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
            visibleRuns.find(kernels, plane, from, to);
            if (visibleRuns.count() == 0) {
                continue;
            }
            if (slots.drawCount() > 1) {
                visibleRuns.sortByDraw(slots.drawNumbers, slots.drawCount());
            }
            slots.makePlanes(visibleRuns, batch.planes);
            for (int run = 0; run < visibleRuns.count(); ) {
                run = shadeBatch(run, color, plane);
            }
            for (int later = 1; later < samples - sample; later++) {
                kernels.share(visible, color, plane + from, plane + to, later * Tile.PLANE);
            }
            tile.fill(visible, plane + from, plane + to, 0);
        }
        slots.clear();
        top = Tile.SIZE;
        bottom = -1;
    }

    /** Shades as many runs of one draw as fit a batch, and returns the next run. */
    private int shadeBatch(int firstRun, int[] color, int plane) {
        Draw draw = slots.draw(visibleRuns.slot(firstRun));
        int next = fillBatch(firstRun);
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

    private int fillBatch(int firstRun) {
        Runs runs = batch.runs;
        runs.clear();
        int drawNumber = slots.drawNumbers[visibleRuns.slot(firstRun)];
        int run = firstRun;
        for (int lanes = 0, count = visibleRuns.count(); run < count; run++) {
            int slot = visibleRuns.slot(run);
            int length = visibleRuns.length(run);
            lanes += length;
            if (lanes > Batch.CAPACITY || slots.drawNumbers[slot] != drawNumber) {
                break;
            }
            runs.add(visibleRuns.pixel(run), length, slots.planeOffset(slot));
        }
        return run;
    }
}
