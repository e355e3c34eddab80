package org.rastrum.shader;

/**
 * A batch of fragments of one draw, from any of its primitives and in no set arrangement. Inputs are worked out when
 * first asked for; asking again returns the same array. A shader may overwrite an input that it has finished with.
 */
public interface Fragments {
    /** Returns the number of fragments. The arrays are longer. */
    int count();

    /** Returns the operations on this batch's arrays. */
    Lanes lanes();

    /** Returns a varying at each pixel's centre, with perspective correction. */
    float[] varying(int varying);

    /** Returns the exact rate at which a varying changes per pixel to the right. */
    float[] dx(int varying);

    /** Returns the exact rate at which a varying changes per pixel downwards. */
    float[] dy(int varying);

    /** Returns the x of each pixel's centre in the framebuffer. */
    float[] x();

    /** Returns the y of each pixel's centre in the framebuffer, from the top. */
    float[] y();

    /** Returns 1 for the front of a triangle and for lines and points, and -1 for the back of a triangle. */
    float[] facing();

    /**
     * Returns where each pixel's centre lies in its point, from 0 at the left or top to 1 at the right or bottom. For
     * lines and triangles it is 0.
     *
     * @param axis 0 for across, or 1 for down
     */
    default float[] pointCoordinate(int axis) {
        return lanes().constant(0);
    }

    /** Returns the size in pixels of each fragment's point. For lines and triangles it is 1. */
    default float[] pointSize() {
        return lanes().constant(1);
    }

    /**
     * Returns the array to write ARGB colours to. Without blending they are stored as they are, so a colour that is
     * not opaque should be premultiplied.
     */
    int[] color();

    /**
     * Drops one fragment: it changes no colour, depth, stencil or id.
     *
     * @throws IllegalStateException if the shader's {@link FragmentShader#discards} is false
     */
    void discard(int lane);

    /** Discards each fragment whose value is less than {@code cutoff}. */
    default void discardBelow(float[] values, float cutoff) {
        for (int lane = 0; lane < count(); lane++) {
            if (values[lane] < cutoff) {
                discard(lane);
            }
        }
    }

    /** Sets {@link #color} from channels in 0 to 1. */
    default void setColor(float[] red, float[] green, float[] blue, float[] alpha) {
        lanes().pack(red, green, blue, alpha, color());
    }
}
