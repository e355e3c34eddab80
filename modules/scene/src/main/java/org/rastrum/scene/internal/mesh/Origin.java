package org.rastrum.scene.internal.mesh;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.rastrum.scene.Transform;

/**
 * A point that positions are measured from before they are rounded to floats. Five million metres from zero, where a
 * survey lies, floats are half a metre apart.
 */
public record Origin(double x, double y, double z) {
    public static final Origin ZERO = new Origin(0, 0, 0);

    private static final int MOST_SAMPLES = 255;

    /** At this many times its size from the origin, a shape keeps only half of a float's bits. */
    private static final double FAR_FOR_ANY = 1 << 12;

    /** A large shape has small details too. Beyond this distance floats are over a thousandth of a unit apart. */
    public static final double COARSE = 1 << 14;

    private static final double FAR_WHERE_COARSE = 1 << 4;

    /** Numbers beyond this are no place, and their differences might overflow. */
    private static final double ABSURD = 1e30;

    /**
     * Returns this origin if it serves {@code count} points, and otherwise one in their midst. Medians and quartiles
     * decide, since scans often hold a few stray points at zero.
     *
     * @param coordinates x, y and z of each point in turn
     */
    public Origin orNearer(int count, IntToDoubleFunction coordinates) {
        double[] middle = new double[3];
        double distance = 0;
        double size = 0;
        for (int axis = 0; axis < 3; axis++) {
            double[] sample = sortedSample(count, coordinates, axis);
            if (sample.length == 0) {
                return this;
            }
            // A float, so that taking it from a float nearby is exact.
            middle[axis] = (float) sample[sample.length / 2];
            distance = Math.max(distance, Math.abs(middle[axis] - get(axis)));
            size = Math.max(size, sample[sample.length * 3 / 4] - sample[sample.length / 4]);
        }
        boolean far =
                distance > COARSE ? distance > FAR_WHERE_COARSE * size : size > 0 && distance > FAR_FOR_ANY * size;
        return far ? new Origin(middle[0], middle[1], middle[2]) : this;
    }

    private static double[] sortedSample(int count, IntToDoubleFunction coordinates, int axis) {
        double[] sample = new double[Math.min(count, MOST_SAMPLES)];
        int kept = 0;
        for (int i = 0; i < sample.length; i++) {
            sample[kept] = coordinates.applyAsDouble(3 * (int) ((long) i * count / sample.length) + axis);
            kept += Math.abs(sample[kept]) < ABSURD ? 1 : 0;
        }
        sample = Arrays.copyOf(sample, kept);
        Arrays.sort(sample);
        return sample;
    }

    /** Returns {@code count} points, given as for {@link #orNearer}, as floats that are measured from here. */
    public float[] measure(int count, IntToDoubleFunction coordinates) {
        float[] positions = new float[3 * count];
        for (int at = 0; at < positions.length; at += 3) {
            positions[at] = (float) (coordinates.applyAsDouble(at) - x);
            positions[at + 1] = (float) (coordinates.applyAsDouble(at + 1) - y);
            positions[at + 2] = (float) (coordinates.applyAsDouble(at + 2) - z);
        }
        return positions;
    }

    public boolean isZero() {
        return x == 0 && y == 0 && z == 0;
    }

    /** Returns what puts points that are measured from here back in their place. */
    public Transform transform() {
        return new Transform.Trs(new Vector3d(x, y, z), new Quaterniond(), new Vector3d(1));
    }

    /** Changes a matrix so that it takes points that are measured from here, and returns it. */
    public Matrix4d place(Matrix4d matrix) {
        return isZero() ? matrix : matrix.translate(x, y, z);
    }

    private double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }
}
