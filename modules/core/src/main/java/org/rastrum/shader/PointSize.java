package org.rastrum.shader;

import org.rastrum.internal.Limits;

/**
 * Where the size of a draw's points comes from.
 *
 * @param pixels the size of them all, or 0
 * @param varying the varying that holds the size of each, or -1
 */
public record PointSize(float pixels, int varying) {
    /** The size that the render state has. */
    public static final PointSize OF_STATE = new PointSize(0, -1);

    /** Returns one size for all points. Like those in a varying, it is limited to 1 to 1,024 pixels. */
    public static PointSize of(float pixels) {
        return new PointSize(pixels > 1 ? Math.min(pixels, Limits.MAX_LINE_WIDTH) : 1, -1);
    }

    /** Returns a size that the vertex shader writes to a varying, for each point. */
    public static PointSize inVarying(int varying) {
        return new PointSize(0, Limits.checkRange("a varying", varying, 0, Limits.MAX_VARYINGS - 1));
    }
}
