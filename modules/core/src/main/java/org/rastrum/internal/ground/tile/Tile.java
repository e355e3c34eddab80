package org.rastrum.internal.ground.tile;

import static org.rastrum.internal.ground.color.Argb.OPAQUE;

import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.kernel.Firebreak;
import org.rastrum.internal.ground.schedule.Scratch;
import org.rastrum.internal.ground.schedule.Worker;

/**
 * The 64x64 pixels that a worker is drawing, held in its cache as premultiplied ARGB in rows of {@link #SIZE}. Colours
 * are loaded when first asked for and stored once, at the end. Pixels past the surface's edge may be written freely and
 * are never stored.
 *
 * <p>On a multisampled surface the pixel is the truth and its samples refine it: they count only while their average
 * still equals the pixel. So 2D commands, and callers who write to the array, need to know nothing about samples.
 */
public final class Tile {
    public static final int SHIFT = 6;
    public static final int SIZE = 1 << SHIFT;
    public static final int PIXELS = SIZE * SIZE;

    /** The length of one plane. The spare row lets a vector that starts inside the tile run past its end. */
    public static final int PLANE = PIXELS + SIZE;

    public static final Scratch<Tile> SCRATCH = new Scratch<>(Tile.class, Tile::new);

    private static final Surface NOWHERE =
            new Surface(new Rows.InArray(new int[1], 0, 1), 1, 1, new Surface.Format(1, false, false));

    /** Where the current colours are. */
    private enum Colors {
        IN_SURFACE,
        ALL_FILL_COLOR,
        IN_PIXELS,
        IN_SAMPLES
    }

    private final Worker worker;
    private final int[] pixels = new int[PLANE];
    private final int[] averages = new int[PIXELS];
    private final SpareDepth spareDepth = new SpareDepth();
    private final Firebreak firebreak = new Firebreak();
    private Surface surface = NOWHERE;
    private int number;
    private int left;
    private int top;
    private Colors colors = Colors.IN_SURFACE;
    private int fillColor;
    private @Nullable Runnable deferred;

    private Tile(Worker worker) {
        this.worker = worker;
    }

    /** Returns the index, within its tile, of a pixel of the surface. */
    public static int indexOf(int x, int y) {
        return ((y & (SIZE - 1)) << SHIFT) | (x & (SIZE - 1));
    }

    /** Moves to tile number {@code row * tileColumns + column} of a surface. */
    public void open(Surface target, int tileNumber) {
        surface = target;
        number = tileNumber;
        left = (tileNumber % target.tileColumns) << SHIFT;
        top = (tileNumber / target.tileColumns) << SHIFT;
        colors = Colors.IN_SURFACE;
    }

    public Surface surface() {
        return surface;
    }

    public int number() {
        return number;
    }

    public int left() {
        return left;
    }

    public int top() {
        return top;
    }

    /** Returns the number of columns that lie on the surface. */
    public int width() {
        return Math.min(SIZE, surface.width - left);
    }

    /** Returns the number of rows that lie on the surface. */
    public int height() {
        return Math.min(SIZE, surface.height - top);
    }

    public TilePlanes planes() {
        return surface.planes(number);
    }

    public TilePlanes stencilPlanes() {
        return surface.stencilPlanes(number);
    }

    /** Leaves work for later: {@code shading} runs once, before other work is deferred or the colours are touched. */
    @SuppressWarnings("ReferenceEquality")
    public void defer(Runnable shading) {
        if (shading != deferred) {
            settle();
        }
        deferred = shading;
    }

    /** Runs what was deferred. */
    public void settle() {
        Runnable shading = deferred;
        if (shading != null) {
            deferred = null;
            firebreak.run(shading);
        }
    }

    /** Gives every pixel one premultiplied colour, at no cost until the colours are needed. */
    public void fill(int argb) {
        settle();
        fillColor = surface.opaque ? argb | OPAQUE : argb;
        colors = Colors.ALL_FILL_COLOR;
        if (surface.samples > 1) {
            planes().samplesCleared = true;
        }
    }

    /** Returns the current colour of each pixel, to read and write. */
    public int[] color() {
        settle();
        switch (colors) {
            case IN_SURFACE -> load();
            case ALL_FILL_COLOR -> fill(pixels, 0, PIXELS, fillColor);
            case IN_SAMPLES -> worker.kernels(TileKernels.TWINS).resolve(planes().colorSamples(), pixels, PIXELS);
            case IN_PIXELS -> {}
        }
        colors = Colors.IN_PIXELS;
        return pixels;
    }

    /** Returns the colours to a caller that will write every pixel on the surface, so that none need be loaded. */
    public int[] colorToReplace() {
        settle();
        if (surface.samples > 1) {
            return color();
        }
        colors = Colors.IN_PIXELS;
        return pixels;
    }

    /** Returns the current colour of each sample, one plane after another, to read and write. */
    public int[] colorSamples() {
        if (surface.samples == 1) {
            return color();
        }
        settle();
        TilePlanes planes = planes();
        int[] samples = planes.colorSamples();
        if (colors == Colors.ALL_FILL_COLOR) {
            fill(samples, 0, samples.length, fillColor);
        } else if (colors != Colors.IN_SAMPLES) {
            expand(color(), samples, planes.samplesCleared);
        }
        planes.samplesCleared = false;
        colors = Colors.IN_SAMPLES;
        return samples;
    }

    /** Returns each sample's {@link Depth}, to read and write. */
    public int[] depth() {
        return planes().depth(worker.kernels(TileKernels.TWINS), spareDepth);
    }

    /** Gives every sample one depth, at no cost until it is needed. */
    public void clearDepth(int depth) {
        planes().clearDepth(depth, spareDepth);
    }

    /** Fills whole rows of a plane. */
    public void fill(int[] plane, int from, int to, int value) {
        worker.kernels(TileKernels.TWINS).fill(plane, from, to, value);
    }

    /** Writes the colours back to the surface, if anything touched them. */
    public void close() {
        settle();
        if (colors == Colors.ALL_FILL_COLOR) {
            fill(pixels, 0, SIZE, fillColor);
            surface.rows.write(left, top, width(), height(), pixels, 0, 0, fillColor >>> 24 == 255);
        } else if (colors != Colors.IN_SURFACE) {
            color();
            forceOpaque(pixels, PIXELS);
            surface.rows.write(left, top, width(), height(), pixels, 0, SIZE, isKnownOpaque());
        }
        surface = NOWHERE;
    }

    private void expand(int[] from, int[] samples, boolean samplesCleared) {
        if (samplesCleared) {
            for (int sample = 0; sample < surface.samples; sample++) {
                System.arraycopy(from, 0, samples, sample * PLANE, PIXELS);
            }
        } else {
            TileKernels kernels = worker.kernels(TileKernels.TWINS);
            kernels.resolve(samples, averages, PIXELS);
            kernels.expand(from, averages, samples, PIXELS);
        }
    }

    private void load() {
        surface.rows.read(left, top, width(), height(), pixels, 0, SIZE);
        forceOpaque(pixels, PIXELS);
    }

    /** Only a store has a use for the answer. Pixels past the surface's right edge may make it false. */
    private boolean isKnownOpaque() {
        if (surface.opaque || surface.rows instanceof Rows.InArray) {
            return surface.opaque;
        }
        return worker.kernels(TileKernels.TWINS).commonBits(pixels, height() << SHIFT) >>> 24 == 255;
    }

    /** Sets the alpha of some colours to 255 if the surface has no alpha. */
    public void forceOpaque(int[] argb, int count) {
        if (surface.opaque) {
            for (int i = 0; i < count; i++) {
                argb[i] |= OPAQUE;
            }
        }
    }
}
