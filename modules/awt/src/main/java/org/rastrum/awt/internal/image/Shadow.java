package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;

/**
 * A premultiplied stand-in for an image that cannot be drawn on in place. Blocks are converted only when a shape comes
 * near them, and only pixels that drawing changed are converted back, so the others keep their exact bits.
 */
final class Shadow {
    private static final int BLOCK = 64;

    /** The last shadow's memory, so that a program that draws frame after frame allocates none. */
    private static final AtomicReference<@Nullable SoftReference<int[]>> SPARE = new AtomicReference<>();

    private final BufferedImage image;
    private final ColorModel model;
    private final PixelFormat format;
    private final int width;
    private final int blocksAcross;
    private final BitSet loaded = new BitSet();
    private final int[] run = new int[BLOCK];

    /** The pixels that are drawn on and, from {@link #original} onwards, the same as they were loaded. */
    private final int[] pixels;

    private final int original;

    Shadow(BufferedImage image) {
        this.image = image;
        model = image.getColorModel();
        format = PixelFormat.of(model);
        width = image.getWidth();
        blocksAcross = (width + BLOCK - 1) / BLOCK;
        original = Math.multiplyExact(width, image.getHeight());
        int length = Math.multiplyExact(2, original);
        SoftReference<int[]> reference = SPARE.getAndSet(null);
        int[] spare = reference == null ? null : reference.get();
        pixels = spare != null && spare.length >= length ? spare : new int[length];
    }

    Framebuffer framebuffer() {
        Framebuffer.Option[] options =
                model.hasAlpha() ? new Framebuffer.Option[0] : new Framebuffer.Option[] {Framebuffer.Option.OPAQUE};
        return Framebuffer.wrap(pixels, 0, width, width, image.getHeight(), options);
    }

    /** Makes sure that an area, which lies inside the image, holds the image's pixels or what was drawn on them. */
    void load(Rectangle area) {
        for (int row = area.y / BLOCK; row * BLOCK < area.y + area.height; row++) {
            for (int column = area.x / BLOCK; column * BLOCK < area.x + area.width; column++) {
                int block = row * blocksAcross + column;
                if (!loaded.get(block)) {
                    loaded.set(block);
                    loadBlock(boundsOf(block));
                }
            }
        }
    }

    /** Writes what was drawn to the image. Blocks are loaded afresh afterwards, as the caller may now change them. */
    void store() {
        for (int block = loaded.nextSetBit(0); block >= 0; block = loaded.nextSetBit(block + 1)) {
            Rectangle area = boundsOf(block);
            for (int y = area.y; y < area.y + area.height; y++) {
                storeChanges(y, area.x, area.x + area.width);
            }
        }
        loaded.clear();
    }

    /** Gives up the memory. The shadow and its framebuffer must not be used again. */
    void release() {
        SPARE.set(new SoftReference<>(pixels));
    }

    private void loadBlock(Rectangle area) {
        int start = area.y * width + area.x;
        Pixels.read(model, image.getRaster(), area, pixels, start, width, true);
        for (int y = 0, at = start; y < area.height; y++, at += width) {
            System.arraycopy(pixels, at, pixels, original + at, area.width);
        }
    }

    private void storeChanges(int y, int left, int right) {
        int rowStart = y * width;
        int end = rowStart + right;
        for (int at = rowStart + left; at < end; ) {
            int unchanged = Arrays.mismatch(pixels, at, end, pixels, original + at, original + end);
            if (unchanged < 0) {
                return;
            }
            at += unchanged;
            int x = at - rowStart;
            int count = 0;
            while (at < end && pixels[at] != pixels[original + at]) {
                run[count++] = pixels[at++];
            }
            if (model.hasAlpha()) {
                Alpha.convert(run, 0, count, true, format.isPremultiplied(model));
            }
            format.write(model, image.getRaster(), x, y, count, run);
        }
    }

    private Rectangle boundsOf(int block) {
        int x = block % blocksAcross * BLOCK;
        int y = block / blocksAcross * BLOCK;
        return new Rectangle(x, y, Math.min(BLOCK, width - x), Math.min(BLOCK, image.getHeight() - y));
    }
}
