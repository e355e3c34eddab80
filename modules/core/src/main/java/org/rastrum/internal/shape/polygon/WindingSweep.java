package org.rastrum.internal.shape.polygon;

/**
 * Finds the true boundary of a shape that may overlap itself: the parts of edges that have the inside on one side only.
 * Summing the areas of all edges instead would be wrong wherever two of them cross or overlap within a pixel.
 *
 * <p>It is the scan-line algorithm on sub-scanlines, except that it leaps from one event to the next. Between an edge
 * starting, ending or passing its neighbour, the order of the active edges stays the same, and so do their parts.
 */
final class WindingSweep {
    /** The most edges in one sweep. Its cost is the number of events times the number of active edges. */
    static final int CAPACITY = 128;

    private final TileEdges edges;
    private final LeftSide side;

    /** The edges that have not started, each as its first line times CAPACITY plus its place in the list. */
    private final int[] waiting = new int[CAPACITY];

    private final Active[] active = new Active[CAPACITY];
    private final Active leftSide = new Active();
    private final Active rightSide = new Active();
    private int activeCount;

    /** An edge that the sweep line crosses. */
    private static final class Active {
        int start;
        int end;
        int direction;
        float x0;
        float slope;

        /** Its x in the middle of the current line. */
        float x;

        /** +1 while the inside begins at this edge, -1 while it ends there, and otherwise 0. */
        int sign;

        /** The line on which the sign last changed. */
        int since;
    }

    WindingSweep(TileEdges edges, LeftSide side) {
        this.edges = edges;
        this.side = side;
        for (int i = 0; i < CAPACITY; i++) {
            active[i] = new Active();
        }
    }

    /** Sweeps lines {@code top..bottom-1}, which only the edges {@code list[from..to-1]} touch. */
    void sweep(int[] list, int from, int to, int top, int bottom, int ruleMask, Boundary out) {
        int waitingCount = sortByStart(list, from, to, top);
        int started = 0;
        leftSide.x0 = edges.left;
        rightSide.x0 = edges.right;
        activeCount = 0;
        for (int line = top; line < bottom; ) {
            retire(line, out);
            for (; started < waitingCount && Math.floorDiv(waiting[started], CAPACITY) == line; started++) {
                admit(list[from + (waiting[started] & (CAPACITY - 1))]);
            }
            sortByX(line);
            int next = Math.min(bottom, walk(line, ruleMask, out));
            line = started < waitingCount ? Math.min(next, Math.floorDiv(waiting[started], CAPACITY)) : next;
        }
        for (int i = 0; i < activeCount; i++) {
            setSign(active[i], 0, bottom, out);
        }
        setSign(leftSide, 0, bottom, out);
        setSign(rightSide, 0, bottom, out);
    }

    private int sortByStart(int[] list, int from, int to, int top) {
        int count = 0;
        for (int i = from; i < to; i++) {
            int start = Math.max(top, edges.starts[list[i]]);
            if (start < edges.ends[list[i]]) {
                int key = start * CAPACITY + i - from;
                int place = count++;
                for (; place > 0 && waiting[place - 1] > key; place--) {
                    waiting[place] = waiting[place - 1];
                }
                waiting[place] = key;
            }
        }
        return count;
    }

    private void admit(int edge) {
        Active added = active[activeCount++];
        added.start = edges.starts[edge];
        added.end = edges.ends[edge];
        added.direction = edges.directions[edge];
        added.x0 = edges.xs[2 * edge];
        added.slope = (edges.xs[2 * edge + 1] - added.x0) / (added.end - added.start);
        added.sign = 0;
    }

    private void retire(int line, Boundary out) {
        int kept = 0;
        for (int i = 0; i < activeCount; i++) {
            Active edge = active[i];
            if (edge.end <= line) {
                setSign(edge, 0, line, out);
            } else if (kept++ < i) {
                active[i] = active[kept - 1];
                active[kept - 1] = edge;
            }
        }
        activeCount = kept;
    }

    /** An insertion sort, since the order has hardly changed. */
    private void sortByX(int line) {
        for (int i = 0; i < activeCount; i++) {
            Active edge = active[i];
            edge.x = edge.x0 + edge.slope * (line - edge.start + 0.5f);
            int place = i;
            for (; place > 0 && active[place - 1].x > edge.x; place--) {
                active[place] = active[place - 1];
            }
            if (place < i) {
                active[place] = edge;
            }
        }
    }

    /** Counts the winding from left to right, gives each edge its sign, and returns the line of the next event. */
    private int walk(int line, int ruleMask, Boundary out) {
        int winding = side.windingAt(line);
        int next = side.nextChange();
        int inside = (winding & ruleMask) != 0 ? 1 : 0;
        setSign(leftSide, inside, line, out);
        for (int i = 0; i < activeCount; i++) {
            Active edge = active[i];
            winding += edge.direction;
            int wasInside = inside;
            inside = (winding & ruleMask) != 0 ? 1 : 0;
            setSign(edge, inside - wasInside, line, out);
            next = Math.min(next, edge.end);
            if (i > 0) {
                float closing = active[i - 1].slope - edge.slope;
                float gap = edge.x - active[i - 1].x;
                if (gap < closing * (next - line)) {
                    next = Math.min(next, line + 1 + (int) (gap / closing));
                }
            }
        }
        setSign(rightSide, -inside, line, out);
        return next;
    }

    private void setSign(Active edge, int sign, int line, Boundary out) {
        if (sign != edge.sign) {
            if (edge.sign != 0) {
                out.addEdge(xAt(edge, edge.since), edge.since, xAt(edge, line), line, edge.sign);
            }
            edge.sign = sign;
            edge.since = line;
        }
    }

    private float xAt(Active edge, int line) {
        float x = edge.x0 + edge.slope * (line - edge.start);
        return x < edges.left ? edges.left : x > edges.right ? edges.right : x;
    }
}
