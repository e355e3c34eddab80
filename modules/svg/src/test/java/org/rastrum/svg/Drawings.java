package org.rastrum.svg;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.OptionalDouble;
import org.rastrum.Antialias;
import org.rastrum.awt.RastrumGraphics;

/** Short ways to write and draw drawings of 100 by 100 units. */
final class Drawings {
    static final int GREEN = 0xFF008000;
    static final String SQUARE = "<rect id='square' width='100' height='100' fill='green'/>";

    private Drawings() {}

    static String svg(String content) {
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>" + content + "</svg>";
    }

    static int[] draw(SvgDrawing drawing, int side, AffineTransform view) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D g = RastrumGraphics.create(image);
        g.transform(view);
        drawing.draw(g, 100, 100, Antialias.AREA, OptionalDouble.empty());
        g.dispose();
        return image.getRGB(0, 0, side, side, null, 0, side);
    }

    static int[] draw(SvgDrawing drawing) {
        return draw(drawing, 100, new AffineTransform());
    }
}
