package org.rastrum.internal.shape.outline;

import static org.rastrum.internal.shape.outline.PathStore.CLOSE;
import static org.rastrum.internal.shape.outline.PathStore.LINE;
import static org.rastrum.internal.shape.outline.PathStore.MOVE;

import java.util.ArrayList;
import java.util.List;

/**
 * A stored path, or a part of a long one that can be outlined on its own.
 *
 * @param from the first verb
 * @param to the verb after the last
 * @param coordinate the first coordinate of the first verb
 * @param contour the first coordinate of the contour that holds the first verb
 * @param cutStart whether it begins inside a contour
 * @param cutEnd whether it ends inside a contour
 */
public record PathRange(int from, int to, int coordinate, int contour, boolean cutStart, boolean cutEnd) {
    public static PathRange whole(int from, int to, int coordinate) {
        return new PathRange(from, to, coordinate, coordinate, false, false);
    }

    /**
     * Cuts a whole path into parts of about {@code size} verbs.
     *
     * <p>A fill can be cut anywhere, since its edges need no order. A stroke is cut between contours, or at a straight
     * segment of an open and solid one. Both parts then hold that segment, so that each corner is whole in one of them.
     */
    public List<PathRange> split(PathStore store, int size, boolean stroked, boolean dashed) {
        byte[] verbs = store.verbs();
        double[] c = store.coordinates();
        List<PathRange> parts = new ArrayList<>();
        PathRange rest = this;
        int contourStart = coordinate;
        boolean closed = false;
        for (int verb = from, at = coordinate; verb < to; at += PathStore.coordinatesOf(verbs[verb++])) {
            boolean inside = verbs[verb] != MOVE;
            if (!inside) {
                contourStart = at;
                closed = stroked && isClosed(verbs, verb);
            }
            if (verb - rest.from < size) {
                continue;
            }
            boolean shared = inside && stroked;
            if (shared && (dashed || closed || verbs[verb] != LINE || (c[at] == c[at - 2] && c[at + 1] == c[at - 1]))) {
                continue;
            }
            int end = shared ? verb + 1 : verb;
            parts.add(new PathRange(rest.from, end, rest.coordinate, rest.contour, rest.cutStart, inside));
            rest = new PathRange(verb, to, at, contourStart, inside, false);
        }
        parts.add(rest);
        return parts;
    }

    private boolean isClosed(byte[] verbs, int move) {
        int next = move + 1;
        while (next < to && verbs[next] != MOVE) {
            next++;
        }
        return verbs[next - 1] == CLOSE;
    }
}
