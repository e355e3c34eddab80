package org.rastrum.awt.internal.text;

import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.awt.internal.geometry.PathCopier;
import org.rastrum.paint.Mask;
import org.rastrum.shape.Path;

/**
 * A font at one size and slant on the device, with one filter: all that decides what a glyph's pixels are.
 *
 * @param toDevice from user space to pixels, without translation; never changed
 */
record Strike(Font font, AffineTransform toDevice, Antialias filter) {
    /** A glyph is too small to share out, so this renderer has no threads, and never waits for a frame to end. */
    private static final Renderer RENDERER =
            Renderer.builder().threads(1).kernels(Kernels.SCALAR).build();

    /** Room for the widest filter. */
    private static final int MARGIN = 2;

    Glyph rasterize(int code) {
        Shape outline = outline(code);
        if (outline.getBounds2D().isEmpty()) {
            return Glyph.BLANK;
        }
        Rectangle box = outline.getBounds();
        box.grow(MARGIN, MARGIN);
        Framebuffer target = new Framebuffer(box.width, box.height);
        PathCopier copier = new PathCopier();
        Path path = copier.copy(outline);
        try (RenderPass pass = RENDERER.begin(target)) {
            Canvas canvas = pass.canvas();
            canvas.setColor(0xFFFFFFFF);
            canvas.setAntialias(filter);
            canvas.setFillRule(copier.rule());
            canvas.translate(-box.x, -box.y);
            canvas.fillPath(path);
        }
        return trim(target.pixels(), box);
    }

    /** Returns a glyph's outline in pixels, around its origin. */
    private Shape outline(int code) {
        GlyphVector alone = font.createGlyphVector(new FontRenderContext(toDevice, true, true), new int[] {code});
        Point2D origin = alone.getGlyphPosition(0);
        return toDevice.createTransformedShape(
                alone.getGlyphOutline(0, (float) -origin.getX(), (float) -origin.getY()));
    }

    /** Keeps the alpha of the smallest rectangle that holds all the ink. */
    private static Glyph trim(int[] pixels, Rectangle box) {
        Rectangle ink = new Rectangle(-1, -1);
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] != 0) {
                ink.add(i % box.width, i / box.width);
            }
        }
        if (ink.width < 0) {
            return Glyph.BLANK;
        }
        int width = ink.width + 1;
        int height = ink.height + 1;
        byte[] coverage = new byte[width * height];
        for (int i = 0; i < coverage.length; i++) {
            coverage[i] = (byte) (pixels[(ink.y + i / width) * box.width + ink.x + i % width] >>> 24);
        }
        return new Glyph(Mask.copyOf(width, height, coverage), box.x + ink.x, box.y + ink.y);
    }
}
