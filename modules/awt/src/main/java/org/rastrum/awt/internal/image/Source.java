package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import org.jspecify.annotations.Nullable;

/** An image of any of AWT's kinds, with its top left corner at the origin. */
public interface Source {
    Rectangle bounds();

    boolean isOpaque();

    /** Copies a part as premultiplied ARGB, row by row. */
    void copy(Rectangle part, int[] argb);

    /** Returns the image if its pixels can be read where they are. */
    default @Nullable BufferedImage buffered() {
        return null;
    }

    /** An image with rasters. One that is not buffered may work them out on demand, so only parts are asked for. */
    record Rendered(RenderedImage image) implements Source {
        @Override
        public Rectangle bounds() {
            return new Rectangle(image.getWidth(), image.getHeight());
        }

        @Override
        public boolean isOpaque() {
            return !image.getColorModel().hasAlpha();
        }

        @Override
        public void copy(Rectangle part, int[] argb) {
            Rectangle moved = new Rectangle(part);
            moved.translate(image.getMinX(), image.getMinY());
            Pixels.read(
                    image.getColorModel(),
                    image instanceof BufferedImage whole ? whole.getRaster() : image.getData(moved),
                    moved,
                    argb,
                    0,
                    part.width,
                    true);
        }

        @Override
        public @Nullable BufferedImage buffered() {
            return image instanceof BufferedImage whole ? whole : null;
        }
    }
}
