package org.rastrum.scene.internal.sky;

import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * A source cut into the cells of the octahedral map, which are then joined in fours up to the whole sphere. A blur
 * takes small patches near its middle and large ones far out. Unlike random samples, that misses no sun.
 */
final class Patches {
    /** A patch is split while it is wider than this share of its distance from the lobe's middle, or of the lobe. */
    private static final float MOST_WIDTH = 0.6f;

    /** Even the widest lobe takes patches of a map of 2^3 cells a side, or smaller ones. */
    private static final int FIRST_DEPTH = 3;

    // A patch is its solid angle, the unit direction of the middle of its light, and each channel's flux.
    static final int ANGLE = 0;
    static final int DIRECTION = 1;
    static final int FLUX = 4;

    final int channels;
    final int stride;

    /** The patches by depth: depth d has 2^d rows of 2^d. */
    private final float[][] depths;

    Patches(Source source) {
        channels = source.channels();
        stride = FLUX + channels;
        int finest = Integer.numberOfTrailingZeros(source.cells());
        depths = new float[finest + 1][];
        depths[finest] = sample(source);
        for (int depth = finest - 1; depth >= FIRST_DEPTH; depth--) {
            depths[depth] = join(depths[depth + 1], 1 << depth);
        }
    }

    int cells() {
        return 1 << (depths.length - 1);
    }

    float[] atDepth(int depth) {
        return depths[depth];
    }

    /** Returns the radiance of a smallest patch. Just outside the map, the sphere goes on mirrored. */
    float radiance(int column, int row, int channel) {
        int last = cells() - 1;
        if (column < 0 || column > last) {
            return radiance(column < 0 ? 0 : last, last - row, channel);
        } else if (row < 0 || row > last) {
            return radiance(last - column, row < 0 ? 0 : last, channel);
        }
        float[] finest = depths[depths.length - 1];
        int at = (row * cells() + column) * stride;
        return finest[at + FLUX + channel] / finest[at + ANGLE];
    }

    /** Writes the mean radiance under a GGX lobe whose normal and eye both lie along {@code axis}. */
    void blur(Vector3fc axis, float alpha, float[] out) {
        Lobe lobe = new Lobe(axis, alpha);
        int side = 1 << FIRST_DEPTH;
        for (int patch = 0; patch < side * side; patch++) {
            lobe.gather(FIRST_DEPTH, patch % side, patch / side);
        }
        for (int channel = 0; channel < channels; channel++) {
            out[channel] = lobe.flux[channel] / lobe.angle;
        }
    }

    private float[] sample(Source source) {
        int cells = source.cells();
        float[] patches = new float[cells * cells * stride];
        float size = 2f / cells;
        Vector3f direction = new Vector3f();
        float[] radiance = new float[channels];
        for (int cell = 0; cell < cells * cells; cell++) {
            int row = cell / cells;
            float u = (cell % cells + 0.5f) * size - 1;
            float angle = size * size * Octahedron.direction(u, (row + 0.5f) * size - 1, direction);
            source.radiance(direction, radiance);
            int at = cell * stride;
            patches[at + ANGLE] = angle;
            store(direction, patches, at);
            for (int channel = 0; channel < channels; channel++) {
                patches[at + FLUX + channel] = radiance[channel] * angle;
            }
        }
        return patches;
    }

    private float[] join(float[] finer, int side) {
        float[] joined = new float[side * side * stride];
        Vector3d middle = new Vector3d();
        Vector3f direction = new Vector3f();
        for (int patch = 0; patch < side * side; patch++) {
            int at = patch * stride;
            middle.zero();
            for (int quarter = 0; quarter < 4; quarter++) {
                int from = ((patch / side * 2 + quarter / 2) * 2 * side + patch % side * 2 + quarter % 2) * stride;
                joined[at + ANGLE] += finer[from + ANGLE];
                // A patch with no light at all still needs a direction.
                double weight = Float.MIN_NORMAL;
                for (int channel = 0; channel < channels; channel++) {
                    joined[at + FLUX + channel] += finer[from + FLUX + channel];
                    weight += finer[from + FLUX + channel];
                }
                from += DIRECTION;
                middle.add(weight * finer[from], weight * finer[from + 1], weight * finer[from + 2]);
            }
            store(direction.set(middle.normalize()), joined, at);
        }
        return joined;
    }

    private static void store(Vector3fc direction, float[] patches, int at) {
        patches[at + DIRECTION] = direction.x();
        patches[at + DIRECTION + 1] = direction.y();
        patches[at + DIRECTION + 2] = direction.z();
    }

    /** The sums of one blur. */
    private final class Lobe {
        final float[] flux = new float[channels];
        float angle;

        private final float x;
        private final float y;
        private final float z;
        private final float alphaSquared;

        Lobe(Vector3fc axis, float alpha) {
            x = axis.x();
            y = axis.y();
            z = axis.z();
            alphaSquared = alpha * alpha;
        }

        /** With c = n.l, (n.h)^2 is (1 + c) / 2, so D is in proportion to 1 / q^2 for the q below. */
        void gather(int depth, int column, int row) {
            float[] patches = depths[depth];
            int at = ((row << depth) + column) * stride;
            float cosine =
                    x * patches[at + DIRECTION] + y * patches[at + DIRECTION + 1] + z * patches[at + DIRECTION + 2];
            // 2 q is about the square of the distance from the axis, plus that of the lobe's width.
            float q = (1 - cosine) + (1 + cosine) * alphaSquared;
            if (patches[at + ANGLE] > MOST_WIDTH * MOST_WIDTH * 2 * q && depth + 1 < depths.length) {
                for (int quarter = 0; quarter < 4; quarter++) {
                    gather(depth + 1, 2 * column + (quarter & 1), 2 * row + (quarter >> 1));
                }
            } else if (cosine > 0) {
                float weight = cosine / (q * q);
                angle += weight * patches[at + ANGLE];
                for (int channel = 0; channel < flux.length; channel++) {
                    flux[channel] += weight * patches[at + FLUX + channel];
                }
            }
        }
    }
}
