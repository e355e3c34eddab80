package org.rastrum.awt.internal.text;

import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Set;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.awt.internal.geometry.PathCopier;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.paint.Mask;
import org.rastrum.shape.Path;

/**
 * A font at one size and slant on the device, with one filter: all that decides what a glyph's pixels are.
 *
 * @param context what the text was laid out for
 * @param toDevice from user space to pixels, without translation; never changed
 */
record Strike(Font font, FontRenderContext context, AffineTransform toDevice, Antialias filter) {
    /** A glyph is too small to share out, so this renderer has no threads, and never waits for a frame to end. */
    private static final Renderer RENDERER =
            Renderer.builder().threads(1).kernels(Kernels.SCALAR).build();

    private static final Set<String> LOGICAL_NAMES =
            Set.of(Font.DIALOG, Font.DIALOG_INPUT, Font.SANS_SERIF, Font.SERIF, Font.MONOSPACED);

    /** Room for the widest filter. */
    private static final int MARGIN = 2;

    private static final int HALF_COVERED = 128;

    /** The least coverage, summed across a stroke, that is kept from dropping out of an aliased glyph. */
    private static final int THINNEST_STROKE = 100;

    // A record's own versions of these two take tens of milliseconds to link.
    @Override
    public boolean equals(Object other) {
        return other instanceof Strike strike
                && font.equals(strike.font)
                && context.equals(strike.context)
                && toDevice.equals(strike.toDevice)
                && filter == strike.filter;
    }

    @Override
    public int hashCode() {
        return font.hashCode() * 31 + toDevice.hashCode();
    }

    /** Tells whether glyphs are fitted to the pixel grid. As in Java2D, smooth text with fractional advances is not. */
    boolean fitted() {
        boolean exact = filter != Antialias.NONE && context.usesFractionalMetrics();
        return !exact && new Space(toDevice).isRectilinear();
    }

    /**
     * Tells whether another font may be equal to this one and yet have other glyphs. {@code Font.equals} compares
     * names, and a font that is made from a file, such as a subset in a document, goes by the name in that file.
     */
    boolean mayHaveNamesake() {
        return !LOGICAL_NAMES.contains(font.getName());
    }

    /** Takes a glyph's {@link #outline}, and the {@link #sharedHeights} if the strike is fitted. */
    Glyph rasterize(int code, Shape unfitted, double[] heights) {
        Shape outline = unfitted;
        if (outline.getBounds2D().isEmpty()) {
            return Glyph.BLANK;
        }
        if (fitted()) {
            outline = GridFitter.fit(outline, em(), heights, hintedBounds(code));
        }
        Rectangle box = outline.getBounds();
        box.grow(MARGIN, MARGIN);
        Framebuffer target = new Framebuffer(box.width, box.height);
        PathCopier copier = new PathCopier();
        Path path = copier.copy(outline);
        try (RenderPass pass = RENDERER.begin(target)) {
            Canvas canvas = pass.canvas();
            canvas.setColor(0xFFFFFFFF);
            canvas.setAntialias(filter == Antialias.NONE ? Antialias.AREA : filter);
            canvas.setFillRule(copier.rule());
            canvas.translate(-box.x, -box.y);
            canvas.fillPath(path);
        }
        int[] coverage = target.pixels();
        for (int i = 0; i < coverage.length; i++) {
            coverage[i] >>>= 24;
        }
        return trim(filter == Antialias.NONE ? threshold(coverage, box.width) : coverage, box);
    }

    /** Returns the font's size in pixels. */
    double em() {
        Space space = new Space(toDevice);
        return Math.abs(font.getSize2D()) * (font.isTransformed() ? space.then(font.getTransform()) : space).maxScale();
    }

    /** Returns the y of the baseline, the tops of small, capital and tall letters, and the foot of a descender. */
    double[] sharedHeights() {
        int[] codes = font.createGlyphVector(unhinted(), "xHdp").getGlyphCodes(0, 4, null);
        double[] heights = new double[1 + codes.length];
        for (int i = 0; i < codes.length; i++) {
            Rectangle2D bounds = outline(codes[i]).getBounds2D();
            heights[1 + i] = i < codes.length - 1 ? bounds.getMinY() : bounds.getMaxY();
        }
        return heights;
    }

    /** Returns the box that the font's own hints give a glyph, and that its whole-pixel advance was chosen for. */
    private Rectangle hintedBounds(int code) {
        GlyphVector alone = font.createGlyphVector(new FontRenderContext(toDevice, false, false), new int[] {code});
        alone.setGlyphPosition(0, new Point2D.Float());
        return alone.getGlyphPixelBounds(0, null, 0, 0);
    }

    private FontRenderContext unhinted() {
        return new FontRenderContext(toDevice, true, true);
    }

    /** Keeps the pixels that are half covered, and the best pixel across any stroke that would otherwise drop out. */
    private static int[] threshold(int[] coverage, int width) {
        int[] kept = new int[coverage.length];
        for (int i = width; i < coverage.length - width; i++) {
            boolean on = coverage[i] >= HALF_COVERED || isRidge(coverage, i, 1) || isRidge(coverage, i, width);
            kept[i] = on ? 255 : 0;
        }
        return kept;
    }

    private static boolean isRidge(int[] coverage, int at, int step) {
        int before = coverage[at - step];
        int after = coverage[at + step];
        return coverage[at] > before && coverage[at] >= after && before + coverage[at] + after >= THINNEST_STROKE;
    }

    /** Returns a glyph's outline in pixels, around its origin. */
    Shape outline(int code) {
        GlyphVector alone = font.createGlyphVector(unhinted(), new int[] {code});
        Point2D origin = alone.getGlyphPosition(0);
        return toDevice.createTransformedShape(
                alone.getGlyphOutline(0, (float) -origin.getX(), (float) -origin.getY()));
    }

    /** Keeps the smallest rectangle that holds all the ink. */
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
            coverage[i] = (byte) pixels[(ink.y + i / width) * box.width + ink.x + i % width];
        }
        return new Glyph(Mask.copyOf(width, height, coverage), box.x + ink.x, box.y + ink.y);
    }
}
