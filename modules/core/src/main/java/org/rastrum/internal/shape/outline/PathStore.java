package org.rastrum.internal.shape.outline;

import java.util.Arrays;
import org.rastrum.shape.Path;
import org.rastrum.shape.PathVisitor;

/** Copies of the paths that have been recorded, one after another in two arrays. */
public final class PathStore implements PathVisitor {
    static final byte MOVE = 0;
    static final byte LINE = 1;
    static final byte QUAD = 2;
    static final byte CUBIC = 3;
    static final byte CLOSE = 4;

    private byte[] verbs = new byte[16];
    private double[] coordinates = new double[32];
    private int verbCount;
    private int coordinateCount;

    /** Appends a path, unless it is empty or has a coordinate that is not finite, and tells whether it did. */
    public boolean append(Path path) {
        int firstVerb = verbCount;
        int firstCoordinate = coordinateCount;
        path.visit(this);
        for (int i = firstCoordinate; i < coordinateCount; i++) {
            if (!Double.isFinite(coordinates[i])) {
                verbCount = firstVerb;
                coordinateCount = firstCoordinate;
            }
        }
        return verbCount > firstVerb;
    }

    public void clear() {
        verbCount = 0;
        coordinateCount = 0;
    }

    public int verbCount() {
        return verbCount;
    }

    public int coordinateCount() {
        return coordinateCount;
    }

    byte[] verbs() {
        return verbs;
    }

    double[] coordinates() {
        return coordinates;
    }

    static int coordinatesOf(byte verb) {
        return verb == CLOSE ? 0 : 2 * Math.max(1, verb);
    }

    @Override
    public void moveTo(double x, double y) {
        verb(MOVE);
        point(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        verb(LINE);
        point(x, y);
    }

    @Override
    public void quadTo(double x1, double y1, double x, double y) {
        verb(QUAD);
        point(x1, y1);
        point(x, y);
    }

    @Override
    public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
        verb(CUBIC);
        point(x1, y1);
        point(x2, y2);
        point(x, y);
    }

    @Override
    public void close() {
        verb(CLOSE);
    }

    private void verb(byte verb) {
        if (verbCount == verbs.length) {
            verbs = Arrays.copyOf(verbs, 2 * verbCount);
        }
        verbs[verbCount++] = verb;
    }

    private void point(double x, double y) {
        if (coordinateCount == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * coordinateCount);
        }
        coordinates[coordinateCount++] = x;
        coordinates[coordinateCount++] = y;
    }
}
