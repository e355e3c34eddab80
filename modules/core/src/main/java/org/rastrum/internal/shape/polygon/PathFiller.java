package org.rastrum.internal.shape.polygon;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.shape.coverage.Coverage;
import org.rastrum.shape.FillRule;

/**
 * Turns one tile's share of a path into coverage. Without anti-aliasing that is the {@link ScanlineFill}. With it, the
 * {@link WindingSweep} finds the true boundary and a {@link Boundary} filters it. A band of rows with too many edges to
 * sweep is halved, down to single rows for the {@link DenseFill}.
 */
public final class PathFiller {
    private static final int HALF_WORDS = 4;

    private final Cells cells;
    private final TileEdges edges = new TileEdges();
    private final LeftSide side = new LeftSide(edges);
    private final ScanlineFill scanline = new ScanlineFill();
    private final WindingSweep sweep = new WindingSweep(edges, side);
    private final SignedArea signedArea;
    private @Nullable DenseFill dense;

    /** The edges of the band being filled, after those of each band that holds it. */
    private int[] lists = new int[Chains.CAPACITY];

    /** The halves still to fill: where the whole band's edges are listed, and their lines. One waits at each level. */
    private final int[] halves = new int[HALF_WORDS * Integer.SIZE];

    private Filter filter = Filter.POINT;
    private Boundary boundary;
    private int ruleMask;
    private int firstVisible;
    private int endVisible;

    public PathFiller(Cells cells) {
        this.cells = cells;
        signedArea = new SignedArea(cells);
        boundary = signedArea;
    }

    /** Returns the bits of a winding number of which any one means inside. */
    public static int ruleMask(FillRule rule) {
        return rule == FillRule.EVEN_ODD ? 1 : -1;
    }

    public void begin(Filter chosen, Coverage out) {
        filter = chosen;
        edges.begin(filter, out.originX, out.originY);
    }

    /** Adds the edges of an {@link EdgeGrid}. */
    public void gather(int[] words, int grid) {
        edges.gather(words, grid);
    }

    public void fill(FillRule rule, Coverage out) {
        ruleMask = ruleMask(rule);
        edges.seal();
        side.begin();
        if (filter == Filter.POINT) {
            scanline.fill(edges, side, ruleMask, out.originX, out.originY, out.top, out.bottom, cells);
        } else {
            boundary = filter.isRadial()
                    ? new RadialConvolution(cells, filter.radial().quadrants())
                    : signedArea;
            firstVisible = (out.top - filter.halo()) * Edges.LINES;
            endVisible = (out.bottom + filter.halo()) * Edges.LINES;
            reserve(edges.count);
            for (int edge = 0; edge < edges.count; edge++) {
                lists[edge] = edge;
            }
            fillBands();
        }
        cells.resolve(out);
    }

    /** A loop with a stack, as the JIT compiler would copy all the fills into each level of a recursion. */
    private void fillBands() {
        int from = 0;
        int to = edges.count;
        int top = edges.top;
        int bottom = edges.bottom;
        for (int size = 0; ; ) {
            if (!fillBand(from, to, top, bottom)) {
                int middle = ((top + bottom) / 2) & -Edges.LINES;
                size = push(size, from, to, middle, bottom);
                size = push(size, from, to, top, middle);
            }
            if (size == 0) {
                return;
            }
            bottom = halves[--size];
            top = halves[--size];
            from = halves[--size];
            to = narrow(halves[--size], from, top, bottom);
        }
    }

    /** Returns false if the band has to be halved. */
    private boolean fillBand(int from, int to, int top, int bottom) {
        if (sweep.sweep(lists, from, to, top, bottom, ruleMask, boundary)) {
            return true;
        }
        if (ruleMask != 1 && dense().isSolid(lists, from, to, top, bottom)) {
            boundary.addEdge(edges.left, top, edges.left, bottom, 1);
            boundary.addEdge(edges.right, top, edges.right, bottom, -1);
            return true;
        }
        if (bottom - top == Edges.LINES) {
            dense().fillRow(lists, from, to, top, ruleMask, boundary);
            return true;
        }
        return false;
    }

    /** Puts a half on the stack unless it is out of sight, and returns the stack's size. */
    private int push(int size, int from, int to, int top, int bottom) {
        if (bottom <= firstVisible || top >= endVisible) {
            return size;
        }
        halves[size] = from;
        halves[size + 1] = to;
        halves[size + 2] = top;
        halves[size + 3] = bottom;
        return size + HALF_WORDS;
    }

    /** Lists those edges of {@code lists[from..to-1]} that touch a band, right behind them, and returns the end. */
    private int narrow(int from, int to, int top, int bottom) {
        reserve(2 * to - from + 1);
        int[] list = lists;
        int end = to;
        for (int i = from; i < to; i++) {
            int edge = list[i];
            list[end] = edge;
            end += ((edges.starts[edge] - bottom) & (top - edges.ends[edge])) >>> 31; // both negative: it touches
        }
        return end;
    }

    private void reserve(int length) {
        if (lists.length < length) {
            lists = Arrays.copyOf(lists, length + length / 2);
        }
    }

    private DenseFill dense() {
        if (dense == null) {
            dense = new DenseFill(edges, side);
        }
        return dense;
    }
}
