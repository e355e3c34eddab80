package org.rastrum.internal.shape.outline;

import java.util.Arrays;
import org.joml.Matrix3x2d;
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

    /**
     * Appends the form of another store's path: its points measured from the first, and rounded to a quantum that is a
     * power of two. Does nothing and returns false if one is further than {@code reach} along an axis.
     */
    public boolean appendForm(PathStore source, PathRange range, int endCoordinate, double quantum, double reach) {
        double[] from = source.coordinates;
        int first = range.coordinate();
        int count = endCoordinate - first;
        reserve(range.to() - range.from(), count);
        double[] to = coordinates;
        // Adding this leaves a double no room for a fraction of the quantum.
        double rounder = 0x1.8p52 * quantum;
        for (int i = 0, at = coordinateCount; i < count; i += 2) {
            double x = from[first + i] - from[first];
            double y = from[first + i + 1] - from[first + 1];
            if (!(Math.abs(x) <= reach && Math.abs(y) <= reach)) {
                return false;
            }
            to[at + i] = x + rounder - rounder;
            to[at + i + 1] = y + rounder - rounder;
        }
        System.arraycopy(source.verbs, range.from(), verbs, verbCount, range.to() - range.from());
        verbCount += range.to() - range.from();
        coordinateCount += count;
        return true;
    }

    /** Returns a hash of the coordinates from an index on. */
    public long hash(int firstCoordinate) {
        long hash = 0;
        for (int i = firstCoordinate; i < coordinateCount; i++) {
            hash = Long.rotateLeft(hash, 7) + Double.doubleToRawLongBits(coordinates[i]);
        }
        return hash;
    }

    /** Takes the newest path off again if it equals an earlier one with as many verbs, and tells whether it did. */
    public boolean dropIfRepeated(int firstVerb, int firstCoordinate, int earlierVerb, int earlierCoordinate) {
        int endVerb = earlierVerb + verbCount - firstVerb;
        int endCoordinate = earlierCoordinate + coordinateCount - firstCoordinate;
        boolean repeated = Arrays.equals(verbs, firstVerb, verbCount, verbs, earlierVerb, endVerb)
                && Arrays.equals(
                        coordinates, firstCoordinate, coordinateCount, coordinates, earlierCoordinate, endCoordinate);
        if (repeated) {
            verbCount = firstVerb;
            coordinateCount = firstCoordinate;
        }
        return repeated;
    }

    /** Returns the x on the device of a path's first point. */
    public double firstX(PathRange range, Matrix3x2d m) {
        return Transforms.x(m, coordinates[range.coordinate()], coordinates[range.coordinate() + 1]);
    }

    public double firstY(PathRange range, Matrix3x2d m) {
        return Transforms.y(m, coordinates[range.coordinate()], coordinates[range.coordinate() + 1]);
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

    /** Makes room for one more verb and its points. */
    private void verb(byte verb) {
        reserve(1, 6);
        verbs[verbCount++] = verb;
    }

    private void point(double x, double y) {
        coordinates[coordinateCount] = x;
        coordinates[coordinateCount + 1] = y;
        coordinateCount += 2;
    }

    private void reserve(int moreVerbs, int moreCoordinates) {
        if (verbCount + moreVerbs > verbs.length) {
            verbs = Arrays.copyOf(verbs, 2 * verbCount + moreVerbs);
        }
        if (coordinateCount + moreCoordinates > coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * coordinateCount + moreCoordinates);
        }
    }
}
