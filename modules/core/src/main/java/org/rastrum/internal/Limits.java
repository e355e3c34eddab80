package org.rastrum.internal;

/** The limits of the core module, and the checks that enforce them. */
public final class Limits {
    /** The longest side of a framebuffer, viewport or texture. The guard band's bit budget sets it. */
    public static final int MAX_SIDE = 32_767;

    /** The most pixels in a framebuffer or texture: 32,767 by 16,384 fits, and its mip chain is still one array. */
    public static final int MAX_PIXELS = 1 << 29;

    /** The most vertices in a mesh. With {@link #MAX_SHADED_WORDS} it keeps every vertex offset inside an int. */
    public static final int MAX_VERTICES = 1 << 27;

    /** The most 32-bit words of vertex shader output for one instance of one mesh. */
    public static final int MAX_SHADED_WORDS = Integer.MAX_VALUE - (1 << 25);

    public static final int MAX_ATTRIBUTES = 16;
    public static final int MAX_VARYINGS = 64;
    public static final int MAX_THREADS = 1024;

    /** The widest 3D line and the largest 3D point, in pixels. */
    public static final int MAX_LINE_WIDTH = 1024;

    /** The most points in a stroke's outline that is returned as a path: 64 MiB of coordinates. */
    public static final int MAX_OUTLINE_POINTS = 1 << 22;

    /** The 32-bit words of shaded vertices that a pass queues before it runs what it has: 64 MiB. */
    public static final int VERTEX_BUDGET_WORDS = 1 << 24;

    /** The 32-bit words that all bins hold together before their tiles are drawn: 64 MiB. */
    public static final int BIN_BUDGET_WORDS = 1 << 24;

    /** The 32-bit words of 2D shapes that a canvas records before it runs what it has: 64 MiB. */
    public static final int SHAPE_BUDGET_WORDS = 1 << 24;

    /** The commands that a pass queues before it runs what it has. */
    public static final int COMMAND_BUDGET = 1 << 16;

    private Limits() {}

    /** Checks the size of a framebuffer or texture, which {@code what} names. */
    public static void checkSize(String what, int width, int height) {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new IllegalArgumentException(
                    what + " size " + width + "x" + height + ": each side must be 1 to " + MAX_SIDE);
        }
        if ((long) width * height > MAX_PIXELS) {
            throw new IllegalArgumentException(
                    what + " size " + width + "x" + height + " has more than " + MAX_PIXELS + " pixels");
        }
    }

    /** Checks that an array of {@code length} elements holds {@code height} rows of {@code width}. */
    public static void checkRows(int length, int offset, int stride, int width, int height) {
        if (offset < 0) {
            throw new IllegalArgumentException("offset " + offset + " is negative");
        }
        if (stride < width) {
            throw new IllegalArgumentException("stride " + stride + " is less than the width " + width);
        }
        long needed = offset + (long) stride * (height - 1) + width;
        if (needed > length) {
            throw new IllegalArgumentException(width + "x" + height + " pixels at offset " + offset + " with stride "
                    + stride + " need " + needed + " elements, but the array has " + length);
        }
    }

    /** Returns {@code value} if it lies in {@code min..max}, both included. */
    public static int checkRange(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(what + " must be " + min + " to " + max + ", not " + value);
        }
        return value;
    }
}
