package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import org.rastrum.paint.PixelSource;

/**
 * An upright image, scaled to the nearest pixel as Java2D scales it. That steps through the source in fixed point, with
 * a step that is rounded down. So a centre on the border of two source pixels takes the later one only where the step
 * is exact, as at 50%, and otherwise the earlier one, as at 150%.
 */
public final class NearestScale implements PixelSource {
    private final ImageRows image;
    private final Rectangle area;
    private final int[] columns;
    private final int[] rows;

    /**
     * Lays a part of an image over a box of the device.
     *
     * @param part the part, in the coordinates of {@code image}
     * @param readable the pixels of {@code image} that may be read
     * @param area the pixels of the device that will be asked for
     */
    public NearestScale(ImageRows image, Rectangle part, Rectangle readable, Rectangle2D box, Rectangle area) {
        this.image = image;
        this.area = area;
        // As many bits of fraction as the longer side leaves in an int.
        int bits = Integer.numberOfLeadingZeros(part.width | part.height) - 1;
        columns = new int[area.width];
        rows = new int[area.height];
        step(box.getX() - area.x, part.width / box.getWidth(), bits, columns);
        step(box.getY() - area.y, part.height / box.getHeight(), bits, rows);
        confine(columns, part.x, readable.x, readable.width);
        confine(rows, part.y, readable.y, readable.height);
    }

    private static void step(double side, double scale, int bits, int[] out) {
        double fixed = Math.scalb(scale, bits);
        double first = Math.ceil(side - 0.5);
        double start = Math.ceil((first + 0.5 - side) * fixed - 0.5);
        for (int i = 0; i < out.length; i++) {
            double stepped = start + (i - first) * Math.floor(fixed);
            // Far along a large image the steps would fall behind. They never do by more than a 256th of a pixel.
            double least = (i + 0.5 - side) * fixed - fixed / 256;
            out[i] = (int) ((long) Math.max(stepped, least) >> bits);
        }
    }

    private static void confine(int[] indices, int shift, int least, int count) {
        for (int i = 0; i < indices.length; i++) {
            indices[i] = Images.confine(indices[i] + shift, least, count);
        }
    }

    @Override
    public boolean isOpaque() {
        return image.isOpaque();
    }

    @Override
    public void read(int x, int y, int count, int[] argb, int at) {
        image.pick(rows[y - area.y], columns, x - area.x, count, argb, at);
    }

    @Override
    public void read(int x, int y, int width, int height, int[] argb, int at, int stride) {
        for (int i = 0, to = at; i < height; i++, to += stride) {
            if (i > 0 && rows[y + i - area.y] == rows[y + i - 1 - area.y]) {
                System.arraycopy(argb, to - stride, argb, to, width);
            } else {
                read(x, y + i, width, argb, to);
            }
        }
    }
}
