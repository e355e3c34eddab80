package org.rastrum.internal.shape.polygon;

/**
 * Joins edges into chains, each of which crosses its lines once, without a gap and all in one direction. A flattened
 * letter has a hundred edges but only a handful of chains.
 */
final class Chains {
    /** The most chains in one sweep. Its cost is the number of events times the number of active chains. */
    static final int CAPACITY = 128;

    /** Chains of more edges than that, in all, can cross more often, so there must be fewer of them. */
    private static final int CAPACITY_IF_LONG = 24;

    static final int MOST_EDGES = 1024;

    int count;

    /** Each chain's topmost edge, and the line after its last. */
    final int[] heads = new int[CAPACITY];

    final int[] ends = new int[CAPACITY];

    /** For each edge, the next one down its chain, and its change of x for each line. */
    int[] below = new int[0];

    float[] slopes = new float[0];

    /** Joins neighbours in {@code list[from..to-1]}, and tells whether there was room for all the chains. */
    boolean join(TileEdges edges, int[] list, int from, int to) {
        if (to - from > MOST_EDGES) {
            return false;
        }
        int capacity = to - from > CAPACITY ? CAPACITY_IF_LONG : CAPACITY;
        if (below.length < edges.count) {
            below = new int[edges.starts.length];
            slopes = new float[edges.starts.length];
        }
        int chain = -1;
        int last = 0;
        int lastDirection = 0;
        for (int i = from; i < to; i++) {
            int edge = list[i];
            int start = edges.starts[edge];
            int end = edges.ends[edge];
            if (start == end) {
                continue;
            }
            slopes[edge] = (edges.xs[2 * edge + 1] - edges.xs[2 * edge]) / (end - start);
            int direction = edges.directions[edge];
            if (direction + lastDirection == 2 && start == edges.ends[last]) {
                below[last] = edge;
                ends[chain] = end;
            } else if (direction + lastDirection == -2 && end == edges.starts[last]) {
                below[edge] = last;
                heads[chain] = edge;
            } else if (++chain < capacity) {
                heads[chain] = edge;
                ends[chain] = end;
            } else {
                return false;
            }
            last = edge;
            lastDirection = direction;
        }
        count = chain + 1;
        return true;
    }
}
