package org.rastrum.awt.internal.image;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Transparency;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.ImageObserver;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A toolkit or volatile image. It shows its pixels to AWT alone, so AWT copies them out, pixel for pixel. */
public final class HiddenImage implements Source {
    private static final int WINDOW = 128;

    /** Making a window costs more than copying a sprite through it, so one is kept. */
    private static final AtomicReference<@Nullable Window> SPARE = new AtomicReference<>();

    private final Image image;
    private final Rectangle bounds;
    private final @Nullable ImageObserver observer;
    private boolean asked;
    private boolean complete = true;

    private static final class Window {
        final BufferedImage image = new BufferedImage(WINDOW, WINDOW, BufferedImage.TYPE_INT_ARGB_PRE);
        final int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        final Graphics2D graphics = image.createGraphics();
    }

    /** Takes an image whose size is known. The observer hears when there is more of it. */
    public HiddenImage(Image image, @Nullable ImageObserver observer) {
        this.image = image;
        this.observer = observer;
        bounds = new Rectangle(image.getWidth(observer), image.getHeight(observer));
    }

    /** Tells whether the pixels were final. If none were needed, it asks for one, which starts them loading. */
    public boolean isComplete() {
        if (!asked) {
            copy(new Rectangle(1, 1), new int[1]);
        }
        return complete;
    }

    @Override
    public Rectangle bounds() {
        return bounds;
    }

    @Override
    public boolean isOpaque() {
        return image instanceof Transparency known && known.getTransparency() == Transparency.OPAQUE;
    }

    @Override
    public void copy(Rectangle part, int[] argb) {
        asked = true;
        Window window = SPARE.getAndSet(null);
        if (window == null) {
            window = new Window();
            window.graphics.setComposite(AlphaComposite.Src);
        }
        for (int y = 0; y < part.height; y += WINDOW) {
            for (int x = 0; x < part.width; x += WINDOW) {
                int width = Math.min(WINDOW, part.width - x);
                int height = Math.min(WINDOW, part.height - y);
                int left = part.x + x;
                int top = part.y + y;
                // An image that has not loaded draws nothing.
                Arrays.fill(window.pixels, 0, height * WINDOW, 0);
                complete &= window.graphics.drawImage(
                        image, 0, 0, width, height, left, top, left + width, top + height, observer);
                for (int row = 0; row < height; row++) {
                    System.arraycopy(window.pixels, row * WINDOW, argb, (y + row) * part.width + x, width);
                }
            }
        }
        SPARE.set(window);
    }
}
