package org.rastrum.paint;

/**
 * Combines the paint's colour with the picture's. Where a shape covers part of a pixel, the result is mixed with the
 * old colour in that proportion; pixels outside the shape never change. {@link PorterDuff} has the usual operators.
 *
 * <p>One of your own is called later and from several threads at once, so it must depend on its arguments alone.
 */
@FunctionalInterface
public interface Composite {
    /**
     * {@return the new colour of a fully covered pixel, as premultiplied ARGB}
     *
     * @param source the paint's colour after global alpha, as premultiplied ARGB
     * @param destination the picture's colour, as premultiplied ARGB
     */
    int combine(int source, int destination);
}
