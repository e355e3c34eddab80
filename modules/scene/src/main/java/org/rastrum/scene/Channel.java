package org.rastrum.scene;

import java.util.Objects;

/** Key frames for one property of one node. Before the first key and after the last, the value stands still. */
public final class Channel {
    /** What a channel changes. */
    public enum Property {
        /** x, y and z. */
        TRANSLATION,
        /** A quaternion: x, y, z and w. */
        ROTATION,
        /** x, y and z. */
        SCALE,
        /** One weight for each morph target. */
        WEIGHTS
    }

    /** How a value moves between keys. */
    public enum Interpolation {
        /** It keeps the earlier key's value. */
        STEP,
        /** At constant speed; a rotation takes the shorter arc. */
        LINEAR,
        /** Along a Hermite spline. Each key holds an in-tangent, a value and an out-tangent. */
        CUBIC_SPLINE
    }

    private final int node;
    private final Property property;
    private final Interpolation interpolation;
    private final float[] times;
    private final float[] values;
    private final int components;

    /**
     * Adopts the arrays.
     *
     * @param node the index of the node in {@link Model#nodes()}
     * @param property what changes
     * @param interpolation how it changes between keys
     * @param times the time of each key in seconds, never decreasing
     * @param values the keys, one after the other
     */
    public Channel(int node, Property property, Interpolation interpolation, float[] times, float[] values) {
        if (times.length == 0) {
            throw new IllegalArgumentException("an animation channel needs at least one key");
        }
        for (int key = 0; key < times.length; key++) {
            if (!Float.isFinite(times[key]) || (key > 0 && times[key] < times[key - 1])) {
                throw new IllegalArgumentException("key times must increase, but key " + key + " is at " + times[key]);
            }
        }
        long elements = (interpolation == Interpolation.CUBIC_SPLINE ? 3L : 1L) * times.length;
        components = switch (property) {
            case TRANSLATION, SCALE -> 3;
            case ROTATION -> 4;
            case WEIGHTS -> (int) (values.length / elements);
        };
        if (values.length != elements * components) {
            throw new IllegalArgumentException(values.length + " numbers do not make " + times.length + " "
                    + interpolation + " keys of " + property);
        }
        this.node = node;
        this.property = property;
        this.interpolation = Objects.requireNonNull(interpolation);
        this.times = times;
        this.values = values;
    }

    /** {@return the index of the node in {@link Model#nodes()}} */
    public int node() {
        return node;
    }

    /** {@return what changes} */
    public Property property() {
        return property;
    }

    /** {@return the number of components in a value} */
    public int components() {
        return components;
    }

    /** {@return the time of the last key, in seconds} */
    public double endTime() {
        return times[times.length - 1];
    }

    /**
     * Works out the value at a time.
     *
     * @param seconds the time
     * @param dest receives {@link #components()} numbers; a rotation comes out with unit length
     */
    public void sample(double seconds, double[] dest) {
        int key = lastKeyAtOrBefore(seconds);
        if (interpolation == Interpolation.STEP || key == times.length - 1 || !(seconds > times[key])) {
            int value = interpolation == Interpolation.CUBIC_SPLINE ? 3 * key + 1 : key;
            weigh(value, 1, value, 0, dest);
        } else {
            double span = (double) times[key + 1] - times[key];
            double t = (seconds - times[key]) / span;
            if (interpolation == Interpolation.CUBIC_SPLINE) {
                hermite(key, t, span, dest);
            } else if (property == Property.ROTATION) {
                slerp(key, t, dest);
            } else {
                weigh(key, 1 - t, key + 1, t, dest);
            }
        }
        if (property == Property.ROTATION) {
            normalizeQuaternion(dest);
        }
    }

    /** Gives the first key for a time before all of them. */
    private int lastKeyAtOrBefore(double seconds) {
        int low = 0;
        int high = times.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (times[middle] <= seconds) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private void weigh(int first, double firstWeight, int second, double secondWeight, double[] dest) {
        for (int c = 0; c < components; c++) {
            dest[c] = firstWeight * values[first * components + c] + secondWeight * values[second * components + c];
        }
    }

    private void hermite(int key, double t, double span, double[] dest) {
        double ease = t * t * (3 - 2 * t);
        weigh(3 * key + 1, 1 - ease, 3 * key + 4, ease, dest);
        double leaving = span * t * (t - 1) * (t - 1);
        double arriving = span * t * t * (t - 1);
        for (int c = 0; c < components; c++) {
            dest[c] += leaving * values[(3 * key + 2) * components + c]
                    + arriving * values[(3 * key + 3) * components + c];
        }
    }

    /** JOML's slerp is not used because its sine may differ between machines. */
    private void slerp(int key, double t, double[] dest) {
        double cosine = 0;
        for (int c = 0; c < 4; c++) {
            cosine += (double) values[4 * key + c] * values[4 * key + 4 + c];
        }
        double side = cosine < 0 ? -1 : 1;
        if (cosine * side > 1 - 1e-6) {
            weigh(key, 1 - t, key + 1, side * t, dest);
        } else {
            // The usual division by sin(angle) is left to the normalization.
            double angle = StrictMath.acos(cosine * side);
            weigh(key, StrictMath.sin((1 - t) * angle), key + 1, side * StrictMath.sin(t * angle), dest);
        }
    }

    private static void normalizeQuaternion(double[] q) {
        double length = Math.sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]);
        for (int c = 0; c < 4; c++) {
            q[c] = length > 0 ? q[c] / length : c == 3 ? 1 : 0;
        }
    }
}
