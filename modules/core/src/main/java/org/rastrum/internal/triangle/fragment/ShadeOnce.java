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
import org.rastrum.internal.triangle.raster.OpaqueFill;
import org.rastrum.internal.triangle.raster.RasterKernels;
import org.rastrum.internal.triangle.raster.Squares;
import org.rastrum.internal.triangle.raster.TileTriangle;
import org.rastrum.internal.triangle.raster.TileWindow;
import org.rastrum.internal.triangle.shade.FragmentBatch;
import org.rastrum.internal.triangle.shade.Runs;
import org.rastrum.state.Blend;
import org.rastrum.state.Compare;
import org.rastrum.state.RenderState;

/**
 * The path of opaque triangles and square points through a tile. They are rasterized into a visibility buffer, which
 * holds only depth and the id of the nearest one. When the tile's colours are next needed, each visible pixel is shaded
 * once, whatever the overdraw, and only the primitives that are still visible have their varyings fetched.
 */
public final class ShadeOnce implements Runnable {
    public static final Scratch<ShadeOnce> SCRATCH = new Scratch<>(ShadeOnce.class, ShadeOnce::new);

    /** Primitives that are set up at a time. */
    private static final int GROUP = 64;

    /** Its sign bit counts a primitive into the list of {@link #makePlanes}, which clears it so as to list it once. */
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
    private final TileTriangle[] triangles = new TileTriangle[GROUP];
    private final int[] idOf = new int[GROUP];
    private final Squares squares = new Squares(GROUP);
    private final Backlog backlog = new Backlog();
    private final OpaqueFill filler = new OpaqueFill();
    private final int[] visible = new int[4 * Tile.PLANE];
    private final VisibleRuns visibleRuns = new VisibleRuns(visible);

    /** The offset of each primitive's planes, by its index in the backlog. */
    private final int[] planeOffsets = new int[Backlog.CAPACITY];

    private final int[] lackingPlanes = new int[Tile.PIXELS + 1];

    // Where the kernel writes what a draw has masked off.
    private final int[] ignoredIds = new int[4 * Tile.PLANE];
    private final int[] ignoredDepth = new int[4 * Tile.PLANE];

    // The rows that hold any id.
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
        return (draw.corners == 3 || (draw.corners == 1 && draw.samples == 1 && !draw.isFiltered()))
                && !draw.discards
                && (test == Compare.LESS || test == Compare.LESS_OR_EQUAL || test == Compare.ALWAYS)
                && (state.colorMask() == 0
                        || (state.colorMask() == -1 && state.blend().equals(Blend.REPLACE)))
                && !DepthStencil.usesStencil(state);
    }

    /** Rasterizes a draw's entries in the worker's tile. */
    public void rasterize(Draw draw, Bins bins, int from, int to) {
        tile.defer(this);
        filler.tolerance = draw.state.depthTest() == Compare.LESS_OR_EQUAL ? 1 : 0;
        filler.depth = draw.state.depthTest() == Compare.ALWAYS ? BEYOND_EVERYTHING : tile.depth();
        filler.depthOut = draw.state.depthWrite() ? tile.depth() : ignoredDepth;
        filler.visible = draw.state.colorMask() != 0 ? visible : ignoredIds;
        window.set(tile, draw.clip);
        for (int next = from; next < to; ) {
            if (backlog.room() == 0) {
                tile.settle();
                tile.defer(this);
            }
            int end = Math.min(to, next + backlog.room());
            int firstId = backlog.add(draw, bins, next, end);
            Arrays.fill(planeOffsets, Backlog.index(firstId), Backlog.index(firstId) + end - next, NO_PLANES);
            for (int first = next; first < end; first += GROUP) {
                int last = Math.min(first + GROUP, end);
                if (draw.corners == 1) {
                    squares.load(draw, bins, first, last, firstId + first - next, window);
                    fillSquares(draw);
                } else {
                    worker.keep(draw.readAhead(bins, first, last));
                    fill(draw, load(draw, bins, first, last, firstId + first - next));
                }
            }
            next = end;
        }
    }

    /**
     * Sets up some triangles, aims them if there is only one sample, and returns how many may show. Each is a long
     * chain of arithmetic. Here the chains overlap; after a fill, whose end is mispredicted, each would be waited for.
     */
    private int load(Draw draw, Bins bins, int from, int to, int firstId) {
        int[] words = bins.words();
        int[] records = bins.payloads();
        int count = 0;
        for (int entry = from; entry < to; entry++) {
            TileTriangle triangle = triangles[count];
            idOf[count] = firstId + entry - from;
            boolean inTile = triangle.load(draw, words, records[entry], window);
            count += inTile && (draw.samples > 1 || triangle.aimAt(1, 0)) ? 1 : 0;
        }
        return count;
    }

    private void fill(Draw draw, int count) {
        RasterKernels kernels = worker.kernels(RasterKernels.TWINS);
        boolean colors = draw.state.colorMask() != 0;
        for (int i = 0; i < count; i++) {
            TileTriangle triangle = triangles[i];
            if (draw.samples == 1) {
                filler.fill(kernels, triangle, 0, idOf[i]);
            } else {
                fillSamples(kernels, triangle, draw.samples, idOf[i]);
            }
            if (colors) {
                top = Math.min(top, triangle.top());
                bottom = Math.max(bottom, triangle.bottom());
            }
        }
    }

    private void fillSquares(Draw draw) {
        filler.fill(worker.kernels(RasterKernels.TWINS), squares);
        if (draw.state.colorMask() != 0) {
            top = Math.min(top, squares.top());
            bottom = Math.max(bottom, squares.bottom());
        }
    }

    private void fillSamples(RasterKernels kernels, TileTriangle triangle, int samples, int id) {
        for (int sample = 0; sample < samples; sample++) {
            if (triangle.aimAt(samples, sample)) {
                filler.fill(kernels, triangle, sample * Tile.PLANE, id);
            }
        }
    }

    /**
     * Shades what is visible. With four samples, a triangle is shaded at the first of a pixel's samples that it holds,
     * and the colour is shared with the later ones.
     */
    @Override
    public void run() {
        if (top <= bottom) {
            shadeVisible();
        }
        backlog.clear();
        top = Tile.SIZE;
        bottom = -1;
    }

    private void shadeVisible() {
        VisibilityKernels kernels = worker.kernels(VisibilityKernels.TWINS);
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
            if (backlog.drawCount() > 1) {
                visibleRuns.sortByDraw(backlog);
            }
            makePlanes();
            int[] color = tile.colorSamples();
            for (int run = 0; run < visibleRuns.count(); ) {
                run = shadeBatch(run, color, plane);
            }
            for (int later = 1; later < samples - sample; later++) {
                kernels.share(visible, color, plane + from, plane + to, later * Tile.PLANE);
            }
            tile.fill(visible, plane + from, plane + to, 0);
        }
    }

    /** Gives planes to the primitives that show. They are listed first, without a branch to mispredict. */
    private void makePlanes() {
        int count = 0;
        for (int run = 0; run < visibleRuns.count(); run++) {
            int id = visibleRuns.id(run);
            lackingPlanes[count] = id;
            count += planeOffsets[Backlog.index(id)] >>> 31;
            planeOffsets[Backlog.index(id)] &= Integer.MAX_VALUE;
        }
        for (int i = 0; i < count; i++) {
            int id = lackingPlanes[i];
            planeOffsets[Backlog.index(id)] = batch.planes.add(backlog.draw(id), backlog.words(id), backlog.record(id));
        }
    }

    /** Shades as many runs of one draw as fit a batch, and returns the next run. */
    private int shadeBatch(int firstRun, int[] color, int plane) {
        Draw draw = backlog.draw(visibleRuns.id(firstRun));
        int next = fillBatch(firstRun);
        Runs runs = batch.runs;
        int[] shaded = batch.shade(draw, tile);
        tile.forceOpaque(shaded, runs.lanes());
        runs.scatter(shaded, color, plane);
        if (plane == 0 && tile.surface().hasIds) {
            runs.scatter(batch.objectIds(), tile.planes().ids(), 0);
        }
        return next;
    }

    private int fillBatch(int firstRun) {
        Runs runs = batch.runs;
        runs.clear();
        int run = firstRun;
        for (int end = visibleRuns.endOfDraw(backlog.drawNumber(visibleRuns.id(firstRun))); run < end; run++) {
            int length = visibleRuns.length(run);
            if (runs.lanes() + length > Batch.CAPACITY) {
                break;
            }
            runs.add(visibleRuns.pixel(run), length, planeOffsets[Backlog.index(visibleRuns.id(run))], 0);
        }
        return run;
    }
}
