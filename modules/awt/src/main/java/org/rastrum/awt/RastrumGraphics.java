package org.rastrum.awt;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Composite;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Paint;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;
import java.awt.image.BufferedImageOp;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.awt.internal.draw.ImagePlacement;
import org.rastrum.awt.internal.draw.Painter;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.awt.internal.image.ImageTarget;
import org.rastrum.awt.internal.image.PassTarget;
import org.rastrum.awt.internal.image.Target;
import org.rastrum.awt.internal.state.GraphicsState;
import org.rastrum.awt.internal.state.XorMode;
import org.rastrum.awt.internal.text.GlyphRun;
import org.rastrum.awt.internal.text.Metrics;

/**
 * A {@link Graphics2D} that Rastrum rasterizes, on all cores. Use {@link #create(BufferedImage)} in place of
 * {@code image.createGraphics()}; {@link RastrumHints} has the settings that Java2D lacks.
 *
 * <p>Drawing is deferred: the pixels are complete only after {@link #flush}, or {@link #dispose} of the object that a
 * factory method returned. Shapes, images and paints are read at the call, and may be changed straight afterwards.
 */
public final class RastrumGraphics extends Graphics2D {
    private final Painter painter;
    private final GraphicsState state;
    private final boolean root;

    private RastrumGraphics(Painter painter, GraphicsState state, boolean root) {
        this.painter = painter;
        this.state = state;
        this.root = root;
    }

    /**
     * {@return a graphics that draws on an image} It is cheap: all share one renderer, whose threads are daemons and
     * end when idle.
     *
     * @param image of any type
     * @throws IllegalArgumentException if the image is larger than a framebuffer can be
     */
    public static RastrumGraphics create(BufferedImage image) {
        return create(image, Shared.RENDERER);
    }

    /**
     * {@return a graphics that draws on an image with your own renderer}
     *
     * @param image of any type
     * @param renderer decides the threads and kernels, and must stay open until the graphics is disposed
     * @throws IllegalArgumentException if the image is larger than a framebuffer can be
     */
    public static RastrumGraphics create(BufferedImage image, Renderer renderer) {
        return on(new ImageTarget(image, Objects.requireNonNull(renderer, "renderer")));
    }

    /**
     * {@return a graphics that records into an open pass, in order with its 3D draws} It borrows the pass's canvas
     * until it is disposed, which must come before the pass is closed. Closing the pass finishes the pixels.
     *
     * @param pass the pass
     * @throws IllegalStateException if its pixels are in a {@code PixelStore}
     */
    public static RastrumGraphics create(RenderPass pass) {
        return on(new PassTarget(pass, SharedImages.imageOf(pass.target())));
    }

    private static RastrumGraphics on(Target target) {
        BufferedImage image = target.image();
        return new RastrumGraphics(new Painter(target), new GraphicsState(image.getWidth(), image.getHeight()), true);
    }

    @Override
    public RastrumGraphics create() {
        return new RastrumGraphics(painter, new GraphicsState(state), false);
    }

    /** Finishes all that this graphics, its parent and its children have drawn. Drawing can then go on. */
    public void flush() {
        painter.flush();
    }

    /**
     * Ends this graphics, which then ignores drawing. For one that a factory method returned, it also finishes the
     * image. For a child it does so only if that first graphics has already been disposed.
     */
    @Override
    public void dispose() {
        if (!state.disposed) {
            state.disposed = true;
            painter.dispose(root);
        }
    }

    /** Does nothing. The inherited method would dispose, and so draw on the image at some later time. */
    @Override
    @SuppressWarnings({"deprecation", "removal", "Finalize"})
    public void finalize() {}

    // Shapes

    @Override
    public void draw(Shape shape) {
        painter.draw(state, shape);
    }

    @Override
    public void fill(Shape shape) {
        painter.fill(state, shape);
    }

    @Override
    public void drawLine(int x1, int y1, int x2, int y2) {
        outlineOnGrid(new Line2D.Double(x1, y1, x2, y2));
    }

    @Override
    public void drawRect(int x, int y, int width, int height) {
        if (width > 0 && height > 0) {
            outlineOnGrid(new Rectangle(x, y, width, height));
        } else if (width >= 0 && height >= 0) {
            drawLine(x, y, x + width, y + height);
        }
    }

    @Override
    public void fillRect(int x, int y, int width, int height) {
        painter.fill(state.onPixelGrid(), new Rectangle(x, y, width, height));
    }

    @Override
    public void clearRect(int x, int y, int width, int height) {
        GraphicsState clearing = new GraphicsState(state);
        clearing.composite = AlphaComposite.Src;
        clearing.setPaint(state.background);
        painter.fill(clearing.onPixelGrid(), new Rectangle(x, y, width, height));
    }

    @Override
    public void drawRoundRect(int x, int y, int width, int height, int arcWidth, int arcHeight) {
        draw(new RoundRectangle2D.Double(x, y, width, height, arcWidth, arcHeight));
    }

    @Override
    public void fillRoundRect(int x, int y, int width, int height, int arcWidth, int arcHeight) {
        fill(new RoundRectangle2D.Double(x, y, width, height, arcWidth, arcHeight));
    }

    @Override
    public void drawOval(int x, int y, int width, int height) {
        draw(new Ellipse2D.Double(x, y, width, height));
    }

    @Override
    public void fillOval(int x, int y, int width, int height) {
        fill(new Ellipse2D.Double(x, y, width, height));
    }

    @Override
    public void drawArc(int x, int y, int width, int height, int startAngle, int arcAngle) {
        draw(new Arc2D.Double(x, y, width, height, startAngle, arcAngle, Arc2D.OPEN));
    }

    @Override
    public void fillArc(int x, int y, int width, int height, int startAngle, int arcAngle) {
        fill(new Arc2D.Double(x, y, width, height, startAngle, arcAngle, Arc2D.PIE));
    }

    @Override
    public void drawPolyline(int[] xs, int[] ys, int count) {
        if (count > 1) {
            Path2D line = new Path2D.Double(Path2D.WIND_EVEN_ODD, count);
            line.moveTo(xs[0], ys[0]);
            for (int i = 1; i < count; i++) {
                line.lineTo(xs[i], ys[i]);
            }
            outlineOnGrid(line);
        }
    }

    @Override
    public void drawPolygon(int[] xs, int[] ys, int count) {
        if (count > 1) {
            outlineOnGrid(new Polygon(xs, ys, count));
        }
    }

    @Override
    public void fillPolygon(int[] xs, int[] ys, int count) {
        if (count > 2) {
            painter.fillPolygon(state, new Polygon(xs, ys, count));
        }
    }

    @Override
    public boolean hit(Rectangle pixels, Shape shape, boolean onStroke) {
        return state.space
                .toDevice(onStroke ? state.stroke.createStrokedShape(shape) : shape)
                .intersects(pixels);
    }

    // Text

    @Override
    public void drawString(String text, int x, int y) {
        drawString(text, (float) x, (float) y);
    }

    @Override
    public void drawString(String text, float x, float y) {
        if (text.isEmpty()) {
            return;
        }
        char[] chars = text.toCharArray();
        if (GlyphRun.needsLayout(state.font, chars)) {
            new TextLayout(text, state.font, getFontRenderContext()).draw(this, x, y);
        } else {
            painter.drawText(state, chars, x, y);
        }
    }

    @Override
    public void drawString(AttributedCharacterIterator text, int x, int y) {
        drawString(text, (float) x, (float) y);
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        if (text.getBeginIndex() < text.getEndIndex()) {
            new TextLayout(text, getFontRenderContext()).draw(this, x, y);
        }
    }

    @Override
    public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
        painter.drawGlyphs(state, glyphs, x, y);
    }

    @Override
    public Font getFont() {
        return state.font;
    }

    @Override
    public void setFont(@Nullable Font font) {
        state.font = font == null ? state.font : font;
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return Metrics.of(font, getFontRenderContext());
    }

    @Override
    public FontRenderContext getFontRenderContext() {
        return state.fontRenderContext();
    }

    // Images

    @Override
    public boolean drawImage(
            @Nullable Image image, @Nullable AffineTransform placement, @Nullable ImageObserver observer) {
        return images().draw(image, placement, null, observer);
    }

    @Override
    public void drawImage(@Nullable BufferedImage image, @Nullable BufferedImageOp op, int x, int y) {
        if (image != null && op != null) {
            painter.willRead(image);
        }
        if (image != null && op instanceof AffineTransformOp transforming) {
            images().drawTransformed(image, transforming, x, y);
        } else {
            drawImage(image == null || op == null ? image : op.filter(image, null), x, y, null);
        }
    }

    @Override
    public boolean drawImage(@Nullable Image image, int x, int y, @Nullable ImageObserver observer) {
        return drawImage(image, x, y, null, observer);
    }

    @Override
    public boolean drawImage(
            @Nullable Image image, int x, int y, @Nullable Color background, @Nullable ImageObserver observer) {
        return images().draw(image, AffineTransform.getTranslateInstance(x, y), background, observer);
    }

    @Override
    public boolean drawImage(
            @Nullable Image image, int x, int y, int width, int height, @Nullable ImageObserver observer) {
        return drawImage(image, x, y, width, height, null, observer);
    }

    @Override
    public boolean drawImage(
            @Nullable Image image,
            int x,
            int y,
            int width,
            int height,
            @Nullable Color background,
            @Nullable ImageObserver observer) {
        return images().stretch(image, new Rectangle(x, y, width, height), background, observer);
    }

    @Override
    public boolean drawImage(
            @Nullable Image image,
            int dx1,
            int dy1,
            int dx2,
            int dy2,
            int sx1,
            int sy1,
            int sx2,
            int sy2,
            @Nullable ImageObserver observer) {
        return drawImage(image, dx1, dy1, dx2, dy2, sx1, sy1, sx2, sy2, null, observer);
    }

    @Override
    public boolean drawImage(
            @Nullable Image image,
            int dx1,
            int dy1,
            int dx2,
            int dy2,
            int sx1,
            int sy1,
            int sx2,
            int sy2,
            @Nullable Color background,
            @Nullable ImageObserver observer) {
        Rectangle2D from = new Rectangle2D.Double(sx1, sy1, (double) sx2 - sx1, (double) sy2 - sy1);
        Rectangle2D to = new Rectangle2D.Double(dx1, dy1, (double) dx2 - dx1, (double) dy2 - dy1);
        return images().stretch(image, from, to, background, observer);
    }

    @Override
    public void drawRenderedImage(@Nullable RenderedImage image, @Nullable AffineTransform placement) {
        images().drawRendered(image, placement);
    }

    @Override
    public void drawRenderableImage(@Nullable RenderableImage image, AffineTransform placement) {
        images().drawRenderable(image, placement);
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        painter.copyArea(state, new Rectangle(x, y, width, height), dx, dy);
    }

    // Paint, composite and stroke

    @Override
    public Color getColor() {
        return state.color;
    }

    @Override
    public void setColor(@Nullable Color color) {
        state.setPaint(color);
    }

    @Override
    public Paint getPaint() {
        return state.paint;
    }

    @Override
    public void setPaint(@Nullable Paint paint) {
        state.setPaint(paint);
    }

    @Override
    public @Nullable Color getBackground() {
        return state.background;
    }

    @Override
    public void setBackground(@Nullable Color color) {
        state.background = color;
    }

    @Override
    public Composite getComposite() {
        return state.composite;
    }

    @Override
    public void setComposite(Composite composite) {
        state.composite = required(composite, "composite");
    }

    @Override
    public void setPaintMode() {
        state.composite = AlphaComposite.SrcOver;
    }

    @Override
    public void setXORMode(Color color) {
        state.composite = new XorMode(required(color, "XOR colour").getRGB());
    }

    @Override
    public Stroke getStroke() {
        return state.stroke;
    }

    @Override
    public void setStroke(Stroke stroke) {
        state.stroke = required(stroke, "stroke");
    }

    // Hints and device

    @Override
    public @Nullable Object getRenderingHint(RenderingHints.Key key) {
        return state.hints.get(key);
    }

    @Override
    public void setRenderingHint(RenderingHints.Key key, @Nullable Object value) {
        state.hints = state.hints.with(key, value);
    }

    @Override
    public RenderingHints getRenderingHints() {
        return state.hints.toAwt();
    }

    @Override
    public void setRenderingHints(Map<?, ?> hints) {
        state.hints = state.hints.reset().withAll(hints);
    }

    @Override
    public void addRenderingHints(Map<?, ?> hints) {
        state.hints = state.hints.withAll(hints);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        Graphics2D describer = painter.image().createGraphics();
        try {
            return describer.getDeviceConfiguration();
        } finally {
            describer.dispose();
        }
    }

    // Transform

    @Override
    public AffineTransform getTransform() {
        return state.space.transform();
    }

    @Override
    public void setTransform(AffineTransform transform) {
        state.space = new Space(new AffineTransform(transform));
    }

    @Override
    public void transform(AffineTransform transform) {
        state.space = state.space.then(transform);
    }

    @Override
    public void translate(int x, int y) {
        translate((double) x, (double) y);
    }

    @Override
    public void translate(double x, double y) {
        transform(AffineTransform.getTranslateInstance(x, y));
    }

    @Override
    public void rotate(double radians) {
        transform(Space.rotation(radians));
    }

    @Override
    public void rotate(double radians, double x, double y) {
        translate(x, y);
        rotate(radians);
        translate(-x, -y);
    }

    @Override
    public void scale(double x, double y) {
        transform(AffineTransform.getScaleInstance(x, y));
    }

    @Override
    public void shear(double x, double y) {
        transform(AffineTransform.getShearInstance(x, y));
    }

    // Clip

    @Override
    public @Nullable Shape getClip() {
        return state.clip.toUser(state.space);
    }

    @Override
    public @Nullable Rectangle getClipBounds() {
        Shape clip = getClip();
        return clip == null ? null : clip.getBounds();
    }

    @Override
    public void setClip(@Nullable Shape shape) {
        state.clip(null);
        state.clip(shape);
    }

    @Override
    public void setClip(int x, int y, int width, int height) {
        setClip(new Rectangle(x, y, width, height));
    }

    @Override
    public void clip(@Nullable Shape shape) {
        state.clip(shape);
    }

    @Override
    public void clipRect(int x, int y, int width, int height) {
        clip(new Rectangle(x, y, width, height));
    }

    @Override
    public boolean hitClip(int x, int y, int width, int height) {
        return state.space.deviceBounds(new Rectangle(x, y, width, height)).intersects(state.clip.pixels());
    }

    /** Outlines a shape that was given as ints. */
    private void outlineOnGrid(Shape shape) {
        painter.draw(state.hasHairline() ? state.onPixelGrid() : state, shape);
    }

    private ImagePlacement images() {
        return new ImagePlacement(painter, state);
    }

    /** Refuses null with the exception that Java2D throws. */
    private static <T> T required(@Nullable T value, String what) {
        if (value == null) {
            throw new IllegalArgumentException("the " + what + " is null");
        }
        return value;
    }

    /** Holds the renderer, so that it is made only if it is used. */
    private static final class Shared {
        static final Renderer RENDERER = Renderer.builder().takesTurns(false).build();
    }
}
