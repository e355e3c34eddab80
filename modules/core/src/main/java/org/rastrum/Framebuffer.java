package org.rastrum;

import java.util.Objects;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.tile.Depth;
import org.rastrum.internal.ground.tile.Rows;
import org.rastrum.internal.ground.tile.Surface;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.ground.tile.TilePlanes;
import org.rastrum.shader.DepthTexture;
import org.rastrum.shader.Texture;

/**
 * What a pass draws on: premultiplied ARGB pixels in one {@code int[]} or a {@link PixelStore}, with depth and an 8-bit
 * stencil, which take no memory until a draw uses them. A new one is transparent black, with depth 1 and stencil 0.
 *
 * <p>Read it, or write to its array, only while no pass has commands waiting for it: before the pass, or after
 * {@link RenderPass#flush} or {@link RenderPass#close}.
 */
public final class Framebuffer {
    final Surface surface;

    /** What a framebuffer can have beyond the default. */
    public enum Option {
        /**
         * Four samples per pixel for 3D draws, shaded once per pixel and primitive. Depth, stencil and ids read back
         * from the first sample, at (3/8, 1/8) of the pixel. A 2D shape blends with the average of a pixel's
         * samples, and if that changes the pixel, all four take the new colour.
         */
        MULTISAMPLE,
        /** An int per pixel: the {@linkplain RenderPass#setObjectId(int) id} of what last coloured it in 3D. */
        OBJECT_IDS,
        /** The pixels have no alpha: the top byte is ignored when read, and set to 255 when written. */
        OPAQUE
    }

    /** Makes a framebuffer with its own pixels. Each side is 1 to 32,767. */
    public Framebuffer(int width, int height, Option... options) {
        this(new Rows.InArray(allocate(width, height), 0, width), width, height, options);
    }

    private Framebuffer(Rows rows, int width, int height, Option[] options) {
        Surface.Format format = new Surface.Format(
                has(options, Option.MULTISAMPLE) ? 4 : 1, has(options, Option.OPAQUE), has(options, Option.OBJECT_IDS));
        surface = new Surface(rows, width, height, format);
    }

    private Framebuffer(Surface surface) {
        this.surface = surface;
    }

    /**
     * Returns a framebuffer that draws straight into a caller's array, where pixel (x, y) is at
     * {@code offset + y * stride + x}. No other element is touched.
     */
    public static Framebuffer wrap(int[] pixels, int offset, int stride, int width, int height, Option... options) {
        checkSize(width, height);
        Limits.checkRows(pixels.length, offset, stride, width, height);
        return new Framebuffer(new Rows.InArray(pixels, offset, stride), width, height, options);
    }

    /** Returns a framebuffer whose pixels are in a caller's own format. It has no {@linkplain #pixels array}. */
    public static Framebuffer over(PixelStore store, int width, int height, Option... options) {
        checkSize(width, height);
        return new Framebuffer(new InStore(Objects.requireNonNull(store, "store")), width, height, options);
    }

    /**
     * Returns a framebuffer that draws straight into one level of a texture, which its own draws must not sample. It
     * has no {@linkplain #pixels array}.
     */
    public static Framebuffer ofTexture(Texture texture, int level, Option... options) {
        Limits.checkRange("the level", level, 0, texture.levels() - 1);
        return new Framebuffer(
                new InTexture(texture, level),
                Math.max(1, texture.width() >> level),
                Math.max(1, texture.height() >> level),
                options);
    }

    /**
     * Returns a framebuffer with this one's pixels, and another's depth, stencil and ids. Nothing is copied.
     *
     * @throws IllegalArgumentException if they differ in size, or either is multisampled
     */
    public Framebuffer withDepthOf(Framebuffer other) {
        return new Framebuffer(surface.withPlanesOf(lender(other), other.surface));
    }

    /**
     * Returns a framebuffer with another's stencil, and all else of this one's. Nothing is copied.
     *
     * @throws IllegalArgumentException if they differ in size, or either is multisampled
     */
    public Framebuffer withStencilOf(Framebuffer other) {
        return new Framebuffer(surface.withPlanesOf(surface, lender(other)));
    }

    private Surface lender(Framebuffer other) {
        if (other.width() != width()
                || other.height() != height()
                || has(Option.MULTISAMPLE)
                || other.has(Option.MULTISAMPLE)) {
            throw new IllegalArgumentException(
                    "framebuffers that share depth or stencil must be of one size, and not multisampled");
        }
        return other.surface;
    }

    /**
     * Checks a size without taking any memory, as for one that a user has typed.
     *
     * @throws IllegalArgumentException if no framebuffer can have it, with the limit in its message
     */
    public static void checkSize(int width, int height) {
        Limits.checkSize("framebuffer", width, height);
    }

    /** Returns the width in pixels. */
    public int width() {
        return surface.width;
    }

    /** Returns the height in pixels. */
    public int height() {
        return surface.height;
    }

    /** Tells whether the framebuffer was made with an option. */
    public boolean has(Option option) {
        return switch (option) {
            case MULTISAMPLE -> surface.samples > 1;
            case OBJECT_IDS -> surface.hasIds;
            case OPAQUE -> surface.opaque;
        };
    }

    /**
     * Returns the array itself, where pixel (x, y) is at {@code offset() + y * stride() + x}.
     *
     * @throws IllegalStateException if the framebuffer is {@linkplain #over over a store}, as those two do
     */
    public int[] pixels() {
        return array().pixels();
    }

    /** Returns the index of the top left pixel; 0 unless the array was wrapped. */
    public int offset() {
        return array().offset();
    }

    /** Returns the distance between rows; the width unless the array was wrapped. */
    public int stride() {
        return array().stride();
    }

    /** Returns a pixel as premultiplied ARGB. */
    public int getPixel(int x, int y) {
        checkPixel(x, y);
        return surface.pixel(x, y);
    }

    /** Copies a rectangle of pixels into rows of an array, wherever the framebuffer keeps them. */
    public void readPixels(int x, int y, int width, int height, int[] argb, int offset, int stride) {
        checkPixel(x, y);
        Limits.checkRange("the width", width, 1, width() - x);
        Limits.checkRange("the height", height, 1, height() - y);
        Limits.checkRows(argb.length, offset, stride, width, height);
        for (int row = 0; row < height; row++) {
            int at = offset + row * stride;
            // A store is never asked for more than a tile's worth of a row.
            for (int column = 0; column < width; column += Tile.SIZE) {
                surface.rows.read(
                        x + column, y + row, Math.min(Tile.SIZE, width - column), 1, argb, at + column, stride);
            }
            for (int column = 0; surface.opaque && column < width; column++) {
                argb[at + column] |= Argb.OPAQUE;
            }
        }
    }

    /** Returns a pixel's depth: {@code 0.5 + 0.5 * z / w}, so 0 on the near plane and 1 on the far plane. */
    public float getDepth(int x, int y) {
        return planesAt(x, y).depthAt(Tile.indexOf(x, y));
    }

    /** Returns a pixel's stencil value, 0 to 255. */
    public int getStencil(int x, int y) {
        return stencilPlanesAt(x, y).stencilAt(Tile.indexOf(x, y));
    }

    /** Sets a pixel's depth, which is clamped to 0 to 1. No pass may have commands waiting for the framebuffer. */
    public void setDepth(int x, int y, float depth) {
        planesAt(x, y).setDepth(Tile.indexOf(x, y), Depth.of(depth > 0 ? Math.min(depth, 1) : 0));
    }

    /** Sets a pixel's stencil value, 0 to 255, likewise. */
    public void setStencil(int x, int y, int value) {
        Limits.checkRange("the stencil value", value, 0, 255);
        stencilPlanesAt(x, y).setStencil(Tile.indexOf(x, y), value);
    }

    /**
     * Returns a pixel's object id, or 0 where nothing has been drawn. Ids are never blended.
     *
     * @throws IllegalStateException if the framebuffer was made without {@link Option#OBJECT_IDS}
     */
    public int getObjectId(int x, int y) {
        if (!surface.hasIds) {
            throw new IllegalStateException("the framebuffer was made without Option.OBJECT_IDS");
        }
        return planesAt(x, y).idAt(Tile.indexOf(x, y));
    }

    /** Returns a copy of every pixel's {@linkplain #getDepth depth}, row by row. */
    public float[] readDepth() {
        float[] depth = new float[width() * height()];
        for (int y = 0; y < height(); y++) {
            readDepthRow(y, depth, y * width());
        }
        return depth;
    }

    /** Returns a copy of every pixel's {@linkplain #getObjectId object id}, row by row. */
    public int[] readObjectIds() {
        int[] ids = new int[width() * height()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = getObjectId(i % width(), i / width());
        }
        return ids;
    }

    /** Copies the pixels into a texture of the same size, for later draws to sample. */
    public void copyColorTo(Texture texture) {
        checkSameSize(texture.width(), texture.height());
        if (!(surface.rows instanceof Rows.InArray) || (surface.opaque && !storesFullAlpha())) {
            int[] argb = new int[width() * height()];
            readPixels(0, 0, width(), height(), argb, 0, width());
            texture.update(argb, 0, width());
        } else {
            texture.update(pixels(), offset(), stride());
        }
    }

    /** Copies the depths into a texture of the same size, for later draws to sample. */
    public void copyDepthTo(DepthTexture texture) {
        checkSameSize(texture.width(), texture.height());
        float[] row = new float[width()];
        for (int y = 0; y < height(); y++) {
            readDepthRow(y, row, 0);
            texture.update(0, y, width(), 1, row, 0, width());
        }
    }

    /** Tells whether every top byte is 255. On an opaque surface, those that no pass has written may be anything. */
    private boolean storesFullAlpha() {
        int[] pixels = pixels();
        int common = -1;
        for (int y = 0; y < height(); y++) {
            for (int at = offset() + y * stride(), end = at + width(); at < end; at++) {
                common &= pixels[at];
            }
        }
        return common >>> 24 == 255;
    }

    private Rows.InArray array() {
        if (surface.rows instanceof Rows.InArray array) {
            return array;
        }
        throw new IllegalStateException("the framebuffer has no array: its pixels are in a PixelStore or a Texture");
    }

    private record InStore(PixelStore store) implements Rows {
        @Override
        public void read(int x, int y, int width, int height, int[] argb, int at, int step) {
            store.read(x, y, width, height, argb, at, step);
        }

        @Override
        public void write(int x, int y, int width, int height, int[] argb, int at, int step, boolean opaque) {
            store.write(x, y, width, height, argb, at, step, opaque);
        }
    }

    private record InTexture(Texture texture, int level) implements Rows {
        @Override
        public void read(int x, int y, int width, int height, int[] argb, int at, int step) {
            texture.read(level, x, y, width, height, argb, at, step);
        }

        @Override
        public void write(int x, int y, int width, int height, int[] argb, int at, int step, boolean opaque) {
            // A step of 0 repeats one row, which a texture does not take.
            for (int row = 0; row < (step == 0 ? height : 1); row++) {
                texture.write(level, x, y + row, width, step == 0 ? 1 : height, argb, at, Math.max(step, width));
            }
        }
    }

    private void readDepthRow(int y, float[] out, int at) {
        for (int x = 0; x < width(); x += Tile.SIZE) {
            surface.planesAt(x, y).readDepth(Tile.indexOf(x, y), out, at + x, Math.min(Tile.SIZE, width() - x));
        }
    }

    private TilePlanes planesAt(int x, int y) {
        checkPixel(x, y);
        return surface.planesAt(x, y);
    }

    private TilePlanes stencilPlanesAt(int x, int y) {
        checkPixel(x, y);
        return surface.stencilPlanes(surface.tileAt(x, y));
    }

    private void checkPixel(int x, int y) {
        if (x < 0 || y < 0 || x >= width() || y >= height()) {
            throw new IndexOutOfBoundsException("pixel (" + x + ", " + y + ") is outside " + width() + "x" + height());
        }
    }

    private void checkSameSize(int textureWidth, int textureHeight) {
        if (textureWidth != width() || textureHeight != height()) {
            throw new IllegalArgumentException("the texture is " + textureWidth + "x" + textureHeight
                    + ", but the framebuffer is " + width() + "x" + height());
        }
    }

    private static int[] allocate(int width, int height) {
        checkSize(width, height);
        return new int[width * height];
    }

    private static boolean has(Option[] options, Option wanted) {
        boolean found = false;
        for (Option option : options) {
            found |= Objects.requireNonNull(option, "option") == wanted;
        }
        return found;
    }
}
