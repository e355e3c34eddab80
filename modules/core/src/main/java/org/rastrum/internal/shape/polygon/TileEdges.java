package org.rastrum.internal.shape.polygon;

import java.util.Arrays;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.tile.Tile;

/**
 * A shape's edges, cut to the box that one tile's filter can see, and the winding number down that box's left side.
 * Lines and x are measured from the tile's corner.
 */
final class TileEdges {
    /** The box. */
    int left;

    int right;
    int top;
    int bottom;

    int count;

    /** The first line that each edge crosses, and the one after its last. They are equal for a level edge. */
    int[] starts = new int[64];

    int[] ends = new int[64];
    byte[] directions = new byte[64];

    /** The x of each edge at its start and at its end. */
    float[] xs = new float[128];

    /** Without anti-aliasing, the uncut ends of each edge on the surface: x0, y0, x1, y1. */
    double[] exact = new double[256];

    /** The winding number at the top of the left side. */
    int backdrop;

    /** Where edges cross the left side, in order once sealed: twice the line, plus 1 if the winding rises there. */
    int[] steps = new int[64];

    int stepCount;

    private int originX;
    private int originY;
    private int lines;

    void begin(Filter filter, int x, int y) {
        originX = x;
        originY = y;
        lines = Edges.linesPerPixel(filter);
        left = -filter.halo();
        right = Tile.SIZE + filter.halo();
        top = left * lines;
        bottom = right * lines;
        count = 0;
        stepCount = 0;
        backdrop = 0;
    }

    /** Adds this tile's share of a grid. A long path has several. */
    void gather(int[] words, int grid) {
        int cell = EdgeGrid.cell(words, grid, originX >> Tile.SHIFT, originY >> Tile.SHIFT);
        if (cell < 0) {
            return;
        }
        backdrop += EdgeGrid.backdrop(words, cell);
        int points = EdgeGrid.points(words, grid);
        for (int i = EdgeGrid.listStart(words, cell), end = EdgeGrid.listEnd(words, cell); i < end; i++) {
            int from = points + words[i];
            int to = from + EdgeGrid.POINT_WORDS;
            boolean down = Edges.get(words, from + 2) <= Edges.get(words, to + 2);
            int upper = down ? from : to;
            int lower = down ? to : from;
            cut(
                    Edges.get(words, upper),
                    Edges.get(words, upper + 2),
                    Edges.get(words, lower),
                    Edges.get(words, lower + 2),
                    down ? 1 : -1);
        }
    }

    /** Adds an anti-aliased edge that lies in the box, and is measured from the tile's corner. */
    void addWhole(float fromX, int fromLine, float toX, int toLine) {
        if (count == starts.length) {
            grow();
        }
        int edge = count++;
        int up = (toLine - fromLine) >>> 31;
        starts[edge] = Math.min(fromLine, toLine);
        ends[edge] = Math.max(fromLine, toLine);
        directions[edge] = (byte) (1 - 2 * up);
        xs[2 * edge + up] = fromX;
        xs[2 * edge + 1 - up] = toX;
    }

    void seal() {
        Arrays.sort(steps, 0, stepCount);
    }

    static int stepLine(int step) {
        return step >> 1;
    }

    static int stepChange(int step) {
        return 2 * (step & 1) - 1;
    }

    /**
     * Keeps the part of an edge that is in the box. The part to the left only changes the winding there, and where it
     * ends at a corner of the shape the next edge undoes that change. So only crossings of the left side make steps.
     */
    private void cut(double x0, double y0, double x1, double y1, int direction) {
        double leftX = originX + left;
        double rightX = originX + right;
        int start = line(y0);
        int end = line(y1);
        if (x0 < leftX || x1 < leftX) {
            if (x0 < leftX && x1 < leftX) {
                backdrop += start <= top && end > top ? direction : 0;
                return;
            }
            int crossing = Math.max(start, Math.min(end, line(Edges.interpolate(leftX, x0, y0, x1, y1))));
            boolean entersBox = x0 < leftX;
            if (entersBox ? start <= top && crossing > top : crossing <= top && end > top) {
                backdrop += direction;
            }
            addStep(crossing, entersBox ? -direction : direction);
            start = entersBox ? crossing : start;
            end = entersBox ? end : crossing;
        }
        if (x0 >= rightX || x1 >= rightX) {
            if (x0 >= rightX && x1 >= rightX) {
                return;
            }
            int crossing = Math.max(start, Math.min(end, line(Edges.interpolate(rightX, x0, y0, x1, y1))));
            start = x0 >= rightX ? crossing : start;
            end = x0 >= rightX ? end : crossing;
        }
        if (start >= bottom || end <= top) {
            return;
        }
        if (count == starts.length) {
            grow();
        }
        int edge = count++;
        starts[edge] = Math.max(start, top);
        ends[edge] = Math.min(end, bottom);
        directions[edge] = (byte) direction;
        if (lines == 1) {
            if (exact.length < 4 * count) {
                exact = Arrays.copyOf(exact, 4 * starts.length);
            }
            exact[4 * edge] = x0;
            exact[4 * edge + 1] = y0;
            exact[4 * edge + 2] = x1;
            exact[4 * edge + 3] = y1;
        } else {
            xs[2 * edge] = inBox(start < top ? Edges.interpolate(originY + left, y0, x0, y1, x1) : x0);
            xs[2 * edge + 1] = inBox(end > bottom ? Edges.interpolate(originY + right, y0, x0, y1, x1) : x1);
        }
    }

    /** Returns a line of the tile. Lines far above or below it are all alike, and are kept from overflowing. */
    private int line(double y) {
        return Math.max(-(1 << 30), Math.min(1 << 30, Edges.line(y, lines))) - originY * lines;
    }

    private float inBox(double x) {
        double inTile = x - originX;
        return (float) (inTile < left ? left : inTile > right ? right : inTile);
    }

    private void addStep(int line, int change) {
        if (line > top && line < bottom) {
            if (stepCount == steps.length) {
                steps = Arrays.copyOf(steps, 2 * stepCount);
            }
            steps[stepCount++] = 2 * line + (change > 0 ? 1 : 0);
        }
    }

    /** Returns the x of an edge at the top of one of its lines, or at its end. */
    float xAt(int edge, int line) {
        float x0 = xs[2 * edge];
        return x0 + (xs[2 * edge + 1] - x0) * (line - starts[edge]) / (ends[edge] - starts[edge]);
    }

    private void grow() {
        starts = Arrays.copyOf(starts, 2 * count);
        ends = Arrays.copyOf(ends, 2 * count);
        directions = Arrays.copyOf(directions, 2 * count);
        xs = Arrays.copyOf(xs, 4 * count);
    }
}
