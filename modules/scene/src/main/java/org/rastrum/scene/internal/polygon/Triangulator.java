package org.rastrum.scene.internal.polygon;

import java.util.function.IntConsumer;
import org.rastrum.scene.internal.SceneLimits;

/**
 * Cuts a polygon into triangles with the same winding: a fan if it is convex, and by ear clipping if not. A hole that
 * is joined to the outline by a doubled edge stays open.
 */
final class Triangulator {
    private final PolygonSoup soup;
    private final IntList reflex = new IntList();

    // The polygon in its own plane, counter-clockwise, as a ring that shrinks.
    private double[] x = {};
    private double[] y = {};
    private int[] corners = {};
    private int[] previous = {};
    private int[] next = {};
    private boolean[] ear = {};

    Triangulator(PolygonSoup soup) {
        this.soup = soup;
    }

    /** Passes on three corners for each triangle, or returns false for a concave face past the limit. */
    boolean triangulate(int face, IntConsumer out) {
        int start = soup.faceStart(face);
        int end = soup.faceEnd(face);
        int count = end - start == 3 ? 3 : project(face);
        if (count <= 3 || isConvex(count)) {
            for (int corner = start + 1; corner < end - 1; corner++) {
                out.accept(start);
                out.accept(corner);
                out.accept(corner + 1);
            }
        } else if (count > SceneLimits.MAX_CONCAVE_FACE_CORNERS) {
            return false;
        } else {
            clipEars(count, out);
        }
        return true;
    }

    /** Drops the axis that the face is most nearly square to, and repeated points. Returns how many are left. */
    private int project(int face) {
        int axis = 0;
        double largest = 0;
        for (int candidate = 0; candidate < 3; candidate++) {
            double area = soup.areaNormal(face, candidate);
            if (Math.abs(area) > Math.abs(largest)) {
                axis = candidate;
                largest = area;
            }
        }
        reserve(soup.faceEnd(face) - soup.faceStart(face));
        int count = 0;
        for (int corner = soup.faceStart(face); corner < soup.faceEnd(face); corner++) {
            x[count] = soup.coordinate(corner, (axis + 1) % 3);
            y[count] = soup.coordinate(corner, (axis + 2) % 3) * Math.signum(largest);
            corners[count] = corner;
            count += count > 0 && coincide(count, count - 1) ? 0 : 1;
        }
        count -= count > 1 && coincide(0, count - 1) ? 1 : 0;
        for (int i = 0; i < count; i++) {
            previous[i] = (i + count - 1) % count;
            next[i] = (i + 1) % count;
        }
        return count;
    }

    private void reserve(int count) {
        if (x.length < count) {
            x = new double[count];
            y = new double[count];
            corners = new int[count];
            previous = new int[count];
            next = new int[count];
            ear = new boolean[count];
        }
    }

    private boolean isConvex(int count) {
        for (int i = 0; i < count; i++) {
            if (turn(i) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Clipping an ear changes only whether its two neighbours are ears, so the work is quadratic at worst. */
    private void clipEars(int count, IntConsumer out) {
        reflex.clear();
        for (int i = 0; i < count; i++) {
            if (turn(i) <= 0) {
                reflex.add(i);
            }
        }
        for (int i = 0; i < count; i++) {
            ear[i] = isEar(i);
        }
        int tip = 0;
        for (int left = count; left >= 3; left--) {
            tip = findEar(tip, left);
            int before = previous[tip];
            int after = next[tip];
            out.accept(corners[before]);
            out.accept(corners[tip]);
            out.accept(corners[after]);
            next[before] = after;
            previous[after] = before;
            next[tip] = tip; // marks it as gone
            ear[before] = isEar(before);
            ear[after] = isEar(after);
            tip = next[after];
        }
    }

    /** A ring that crosses itself may have no ear. A corner without area, or else any convex one, goes instead. */
    private int findEar(int from, int left) {
        int fallback = from;
        for (int tried = 0, i = from; tried < left; tried++, i = next[i]) {
            if (ear[i]) {
                return i;
            }
            if (turn(i) == 0 || (turn(i) > 0 && turn(fallback) < 0)) {
                fallback = i;
            }
        }
        return fallback;
    }

    /** If any corner lies in the triangle then a reflex one does, so only those are tested. */
    private boolean isEar(int b) {
        int a = previous[b];
        int c = next[b];
        if (turn(b) <= 0) {
            return turn(b) == 0 && coincide(a, c); // what is left of a doubled edge
        }
        for (int i = 0; i < reflex.size(); i++) {
            int p = reflex.get(i);
            if (next[p] != p && cross(a, b, p) >= 0 && cross(b, c, p) >= 0 && cross(c, a, p) >= 0 && blocks(p, b)) {
                return false;
            }
        }
        return true;
    }

    /** The ends of a doubled edge stand in the ring twice, and a corner does not block its own twin. */
    private boolean blocks(int p, int tip) {
        return turn(p) <= 0 && !coincide(p, previous[tip]) && !coincide(p, tip) && !coincide(p, next[tip]);
    }

    private double turn(int i) {
        return cross(previous[i], i, next[i]);
    }

    private double cross(int a, int b, int c) {
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    }

    private boolean coincide(int a, int b) {
        return x[a] == x[b] && y[a] == y[b];
    }
}
