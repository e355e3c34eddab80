package org.rastrum.scene.render;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Matrix4fc;
import org.rastrum.scene.Geometry;

/** Sorts a mesh's triangles from far to near, by their middles. Equally distant ones keep the file's order. */
final class TriangleOrder {
    /** Distances are rounded to two digits of this many bits, and each digit takes one pass of a counting sort. */
    private static final int DIGIT_BITS = 11;

    private static final int DIGITS = 1 << DIGIT_BITS;

    /** Fewer triangles than this are sorted by comparison, which has no table to clear. */
    private static final int FEW = 256;

    private final int[] corners;
    private final int[] sortedCorners;
    private final float[] nearness;

    /** A rounded nearness above a triangle's number. */
    private final long[] keys;

    private final long[] halfSorted;
    private final int[] starts;

    TriangleOrder(Geometry geometry) {
        int[] indices = geometry.indices();
        corners = indices != null
                ? indices
                : IntStream.range(0, geometry.vertexCount()).toArray();
        sortedCorners = corners.clone();
        int triangles = corners.length / 3;
        nearness = new float[triangles];
        keys = new long[triangles];
        halfSorted = new long[triangles < FEW ? 0 : triangles];
        starts = new int[triangles < FEW ? 0 : DIGITS + 1];
    }

    /** Returns the indices in their last order. */
    int[] indices() {
        return sortedCorners;
    }

    /** Returns the indices for a camera, in an array that the next call overwrites. */
    int[] sort(float[] positions, Matrix4fc toCamera) {
        float alongX = toCamera.m02();
        float alongY = toCamera.m12();
        float alongZ = toCamera.m22();
        float least = Float.MAX_VALUE;
        float most = -Float.MAX_VALUE;
        for (int triangle = 0; triangle < nearness.length; triangle++) {
            int a = 3 * corners[3 * triangle];
            int b = 3 * corners[3 * triangle + 1];
            int c = 3 * corners[3 * triangle + 2];
            float sum = alongX * (positions[a] + positions[b] + positions[c])
                    + alongY * (positions[a + 1] + positions[b + 1] + positions[c + 1])
                    + alongZ * (positions[a + 2] + positions[b + 2] + positions[c + 2]);
            nearness[triangle] = sum;
            if (Float.isFinite(sum)) {
                least = sum < least ? sum : least;
                most = sum > most ? sum : most;
            }
        }
        int lastKey = DIGITS * DIGITS - 1;
        float scale = lastKey / (most - least);
        for (int triangle = 0; triangle < keys.length; triangle++) {
            long key = Math.max(0, Math.min((int) ((nearness[triangle] - least) * scale), lastKey));
            keys[triangle] = key << Integer.SIZE | triangle;
        }
        if (keys.length < FEW) {
            Arrays.sort(keys);
        } else {
            sortByDigit(keys, Integer.SIZE, halfSorted);
            sortByDigit(halfSorted, Integer.SIZE + DIGIT_BITS, keys);
        }
        for (int place = 0; place < keys.length; place++) {
            int from = 3 * (int) keys[place];
            sortedCorners[3 * place] = corners[from];
            sortedCorners[3 * place + 1] = corners[from + 1];
            sortedCorners[3 * place + 2] = corners[from + 2];
        }
        return sortedCorners;
    }

    private void sortByDigit(long[] from, int shift, long[] to) {
        Arrays.fill(starts, 0);
        for (long key : from) {
            starts[((int) (key >> shift) & (DIGITS - 1)) + 1]++;
        }
        for (int digit = 0; digit < DIGITS; digit++) {
            starts[digit + 1] += starts[digit];
        }
        for (long key : from) {
            to[starts[(int) (key >> shift) & (DIGITS - 1)]++] = key;
        }
    }
}
