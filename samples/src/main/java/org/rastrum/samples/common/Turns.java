package org.rastrum.samples.common;

import org.joml.Vector3f;

/** Trigonometry in whole turns. {@code StrictMath} gives the same bits, and so pixels, on every machine. */
public final class Turns {
    private Turns() {}

    /** Returns the point that is some turns around the y axis from +z. */
    public static Vector3f around(double turns, double radius, double y) {
        return point(radius * sin(turns), y, radius * cos(turns));
    }

    /** Returns a vector from doubles. */
    public static Vector3f point(double x, double y, double z) {
        return new Vector3f((float) x, (float) y, (float) z);
    }

    /** Returns the sine of whole turns. */
    public static double sin(double turns) {
        return StrictMath.sin(2 * Math.PI * turns);
    }

    /** Returns the cosine of whole turns. */
    public static double cos(double turns) {
        return StrictMath.cos(2 * Math.PI * turns);
    }
}
