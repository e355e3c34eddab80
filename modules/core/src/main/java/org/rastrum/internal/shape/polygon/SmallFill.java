package org.rastrum.internal.shape.polygon;

import static org.rastrum.internal.shape.coverage.SpanKernels.CELL_STRIDE;

import java.util.Arrays;
import org.joml.Matrix3x2d;
import org.rastrum.internal.Matrices;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.tile.PackedMask;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.outline.ContourSink;
import org.rastrum.internal.shape.outline.Transforms;
import org.rastrum.shape.FillRule;

/**
 * Fills a path as small as a letter or a marker by area, as if it lay in a tile of its own. Its edges then need no
 * binning or cutting. Its true boundary is found once and kept as a {@link Stamp}, which makes a mask at any position.
 */
public final class SmallFill implements ContourSink {
    /** The longest side and the most pixels of a path. Beyond them, a tile's sparse running sum is quicker. */
    public static final int MAX_SIDE = Tile.SIZE - 6;

    private static final int MAX_PIXELS = 1600;

    /** A piece's longs: its x, first line, end line and sign, in 24, 16, 16 and 8 bits; its step; its half rate. */
    private static final int PIECE = 3;

    private final Cells cells = new Cells();
    private final TileEdges edges = new TileEdges();
    private final LeftSide side = new LeftSide(edges);
    private final WindingSweep sweep = new WindingSweep(edges, side);
    private final Recorder recorder = new Recorder();
    private final int[] everyEdge = new int[Chains.MOST_EDGES];
    private final Matrix3x2d transform = new Matrix3x2d();

    private long[] pieces = new long[64 * PIECE];
    private int used;

    private double startX;
    private double startY;
    private float penX;
    private int penLine;

    /** A boundary: where its pieces are, and their box in the units of {@link SignedArea}. */
    public static final class Stamp {
        private int from;
        private int to;
        private int left;
        private int top;
        private int right;
        private int bottom;

        /** Returns the pixels that it touches when the corner of its tile is at (x, y) on the device. */
        public Rect bounds(double x, double y) {
            return from == to
                    ? new Rect(0, 0, 0, 0)
                    : new Rect(
                            (int) ((fixedX(x) + left) >> SignedArea.X_BITS),
                            (int) ((lineOf(y) + top) >> Edges.LINE_BITS),
                            (int) -(-(fixedX(x) + right) >> SignedArea.X_BITS),
                            (int) -(-(lineOf(y) + bottom) >> Edges.LINE_BITS));
        }
    }

    public SmallFill() {
        for (int edge = 0; edge < everyEdge.length; edge++) {
            everyEdge[edge] = edge;
        }
    }

    public static boolean fits(double width, double height) {
        return width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_PIXELS;
    }

    /** Returns the number of pieces in all stamps. */
    public int pieceCount() {
        return used / PIECE;
    }

    /** Forgets all stamps. */
    public void clear() {
        used = 0;
    }

    /** Starts on contours that a transform puts inside the tile, at least a pixel from its sides. */
    public void begin(Matrix3x2d toTile) {
        Matrices.copy(toTile, transform);
        edges.begin(Filter.BOX, 0, 0);
    }

    @Override
    public void moveTo(double x, double y) {
        startX = x;
        startY = y;
        movePen(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        float fromX = penX;
        int fromLine = penLine;
        movePen(x, y);
        edges.addWhole(fromX, fromLine, penX, penLine);
    }

    @Override
    public void close() {
        lineTo(startX, startY);
    }

    @Override
    public void finish() {}

    /** Makes a stamp of what has been sent, unless that is too crowded to sweep. Tells whether it did. */
    public boolean makeStamp(FillRule rule, Stamp stamp) {
        stamp.from = used;
        stamp.left = Integer.MAX_VALUE;
        stamp.top = Integer.MAX_VALUE;
        stamp.right = 0;
        stamp.bottom = 0;
        recorder.stamp = stamp;
        side.begin();
        boolean swept = sweep.sweep(everyEdge, 0, edges.count, 0, edges.bottom, PathFiller.ruleMask(rule), recorder);
        stamp.to = used;
        return swept;
    }

    /** Writes the mask of a stamp at (x, y), over its {@link Stamp#bounds} there. */
    public void press(Stamp stamp, double x, double y, Rect bounds, PackedMask out) {
        int shiftX = (int) (fixedX(x) - ((long) bounds.left() << SignedArea.X_BITS));
        int shiftY = (int) (lineOf(y) - ((long) bounds.top() << Edges.LINE_BITS));
        long[] all = pieces;
        for (int at = stamp.from; at < stamp.to; at += PIECE) {
            long ends = all[at];
            SignedArea.addRows(
                    cells.changes,
                    cells.touched,
                    CELL_STRIDE,
                    Edges.LINE_BITS,
                    SignedArea.X_BITS,
                    (int) (ends >>> 40) + shiftX,
                    (char) (ends >>> 24) + shiftY,
                    (char) (ends >>> 8) + shiftY,
                    (byte) ends,
                    all[at + 1],
                    all[at + 2]);
        }
        cells.resolve(out);
    }

    private void movePen(double x, double y) {
        penX = (float) Transforms.x(transform, x, y);
        penLine = (int) (Transforms.y(transform, x, y) * Edges.LINES + 0.5);
    }

    private static long fixedX(double x) {
        return (long) Math.rint(x * (1 << SignedArea.X_BITS));
    }

    private static long lineOf(double y) {
        return (long) Math.rint(y * Edges.LINES);
    }

    /** Keeps each piece with its two quotients, which no move changes. */
    private final class Recorder implements EdgeSink {
        Stamp stamp = new Stamp();

        @Override
        public void addEdge(float x0, int start, float x1, int end, int sign) {
            if (used == pieces.length) {
                pieces = Arrays.copyOf(pieces, 2 * used);
            }
            int from = SignedArea.fixed(x0, SignedArea.X_BITS);
            int to = SignedArea.fixed(x1, SignedArea.X_BITS);
            pieces[used++] = (long) from << 40 | (long) start << 24 | (long) end << 8 | (sign & 255);
            pieces[used++] = SignedArea.step(to - from, end - start);
            pieces[used++] = SignedArea.halfRate(to - from, end - start);
            stamp.left = Math.min(stamp.left, Math.min(from, to));
            stamp.right = Math.max(stamp.right, Math.max(from, to));
            stamp.top = Math.min(stamp.top, start);
            stamp.bottom = Math.max(stamp.bottom, end);
        }
    }
}
