package org.rastrum.internal.shape.polygon;

import static org.rastrum.internal.shape.polygon.Chains.CAPACITY;

/**
 * Finds the true boundary of a shape that may overlap itself: the parts of edges that have the inside on one side only.
 * Summing the areas of all edges instead would be wrong wherever two of them cross or overlap within a pixel.
 *
 * <p>It is the scan-line algorithm on sub-scanlines, except that it leaps from one event to the next. Between one of
 * the {@link Chains} starting, ending or passing its neighbour, their order stays the same, and so do their parts.
 */
final class WindingSweep {
    /** The box's two sides have a sign too, and are numbered after the chains. */
    private static final int LEFT_SIDE = CAPACITY;

    private static final int RIGHT_SIDE = CAPACITY + 1;

    private final TileEdges edges;
    private final LeftSide side;
    private final Chains chains = new Chains();
    private final EdgeQueue found = new EdgeQueue();

    /** The chains that have not started, each as its first line times CAPACITY plus its number. */
    private final int[] waiting = new int[CAPACITY];

    /** The chains that the sweep line crosses, from left to right, and their x in the middle of that line. */
    private final int[] active = new int[CAPACITY];

    private final float[] xs = new float[CAPACITY];
    private int activeCount;

    /** By chain: the edge that the sweep line crosses. */
    private final int[] current = new int[CAPACITY];

    /** By chain: +1 while the inside begins at it, -1 while it ends there, and otherwise 0. */
    private final int[] signs = new int[CAPACITY + 2];

    /** By chain: the line on which the sign last changed, and its edge there. */
    private final int[] sinceLines = new int[CAPACITY + 2];

    private final int[] sinceEdges = new int[CAPACITY];

    WindingSweep(TileEdges edges, LeftSide side) {
        this.edges = edges;
        this.side = side;
    }

    /**
     * Sweeps lines {@code top..bottom-1}, which only the edges {@code list[from..to-1]} touch. If they make too many
     * chains, it does nothing and returns false.
     */
    boolean sweep(int[] list, int from, int to, int top, int bottom, int ruleMask, EdgeSink out) {
        if (!chains.join(edges, list, from, to)) {
            return false;
        }
        sortByStart(top);
        int started = 0;
        activeCount = 0;
        for (int line = top; line < bottom; ) {
            for (; started < chains.count && Math.floorDiv(waiting[started], CAPACITY) == line; started++) {
                int chain = waiting[started] & (CAPACITY - 1);
                current[chain] = chains.heads[chain];
                active[activeCount++] = chain;
            }
            advance(line);
            int next = started < chains.count ? Math.floorDiv(waiting[started], CAPACITY) : bottom;
            next = Math.min(next, walk(line, ruleMask));
            for (int i = 1; i < activeCount; i++) {
                next = firstCrossing(current[active[i - 1]], current[active[i]], line, Math.min(next, bottom));
            }
            line = next;
        }
        for (int i = 0; i < activeCount; i++) {
            setSign(active[i], 0, Math.min(bottom, chains.ends[active[i]]));
        }
        setSide(LEFT_SIDE, 0, bottom);
        setSide(RIGHT_SIDE, 0, bottom);
        found.drainTo(out);
        return true;
    }

    private void sortByStart(int top) {
        for (int chain = 0; chain < chains.count; chain++) {
            int key = Math.max(top, edges.starts[chains.heads[chain]]) * CAPACITY + chain;
            int place = chain;
            for (; place > 0 && waiting[place - 1] > key; place--) {
                waiting[place] = waiting[place - 1];
            }
            waiting[place] = key;
        }
    }

    /** Retires the chains that have ended, and sorts the rest by insertion, since their order has hardly changed. */
    private void advance(int line) {
        int kept = 0;
        for (int i = 0; i < activeCount; i++) {
            int chain = active[i];
            if (chains.ends[chain] <= line) {
                setSign(chain, 0, line);
                continue;
            }
            int edge = current[chain];
            while (edges.ends[edge] <= line) {
                edge = chains.below[edge];
            }
            current[chain] = edge;
            float x = xInMiddle(edge, line);
            int place = kept++;
            for (; place > 0 && xs[place - 1] > x; place--) {
                xs[place] = xs[place - 1];
                active[place] = active[place - 1];
            }
            xs[place] = x;
            active[place] = chain;
        }
        activeCount = kept;
    }

    /** Counts the winding from left to right, gives each chain its sign, and returns the line where one next ends. */
    private int walk(int line, int ruleMask) {
        int winding = side.windingAt(line);
        int next = side.nextChange();
        int inside = (winding & ruleMask) != 0 ? 1 : 0;
        setSide(LEFT_SIDE, inside, line);
        for (int i = 0; i < activeCount; i++) {
            int chain = active[i];
            winding += edges.directions[current[chain]];
            int wasInside = inside;
            inside = (winding & ruleMask) != 0 ? 1 : 0;
            setSign(chain, inside - wasInside, line);
            next = Math.min(next, chains.ends[chain]);
        }
        setSide(RIGHT_SIDE, -inside, line);
        return next;
    }

    /** Follows two neighbours down from their edges on a line. Returns where they have changed places, or the limit. */
    private int firstCrossing(int leftEdge, int rightEdge, int from, int limit) {
        int[] ends = edges.ends;
        int left = leftEdge;
        int right = rightEdge;
        float gap = xInMiddle(right, from) - xInMiddle(left, from);
        for (int line = from; ; ) {
            int end = Math.min(limit, Math.min(ends[left], ends[right]));
            float closing = chains.slopes[left] - chains.slopes[right];
            if (gap < closing * (end - 1 - line)) {
                return Math.min(end, line + 1 + (int) (gap / closing));
            }
            if (end == limit) {
                return limit;
            }
            line = end;
            // Sign bits choose the next edges, since which of the two bends first is anyone's guess.
            left += (chains.below[left] - left) & ~((line - ends[left]) >> 31);
            right += (chains.below[right] - right) & ~((line - ends[right]) >> 31);
            gap = xInMiddle(right, line) - xInMiddle(left, line);
            if (gap < 0) {
                return line;
            }
        }
    }

    private void setSign(int chain, int sign, int line) {
        if (sign != signs[chain]) {
            if (signs[chain] != 0) {
                emit(sinceEdges[chain], sinceLines[chain], line, signs[chain]);
            }
            signs[chain] = sign;
            sinceLines[chain] = line;
            sinceEdges[chain] = current[chain];
        }
    }

    private void setSide(int which, int sign, int line) {
        if (sign != signs[which]) {
            if (signs[which] != 0) {
                float x = which == LEFT_SIDE ? edges.left : edges.right;
                found.addEdge(x, sinceLines[which], x, line, signs[which]);
            }
            signs[which] = sign;
            sinceLines[which] = line;
        }
    }

    /** Sends lines {@code from..to-1} of a chain, which begin on the given edge. */
    private void emit(int first, int from, int to, int sign) {
        int edge = first;
        int line = from;
        float x = xAtTop(edge, line);
        while (edges.ends[edge] < to) {
            found.addEdge(x, line, edges.xs[2 * edge + 1], edges.ends[edge], sign);
            line = edges.ends[edge];
            edge = chains.below[edge];
            x = edges.xs[2 * edge];
        }
        found.addEdge(x, line, xAtTop(edge, to), to, sign);
    }

    private float xInMiddle(int edge, int line) {
        return edges.xs[2 * edge] + chains.slopes[edge] * (line - edges.starts[edge] + 0.5f);
    }

    private float xAtTop(int edge, int line) {
        float x = edges.xs[2 * edge] + chains.slopes[edge] * (line - edges.starts[edge]);
        return x < edges.left ? edges.left : x > edges.right ? edges.right : x;
    }
}
