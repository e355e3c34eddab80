package org.rastrum;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.rastrum.internal.Matrices;
import org.rastrum.internal.ground.engine.CommandQueue;
import org.rastrum.internal.shape.outline.Outliner;
import org.rastrum.internal.shape.outline.Transforms;
import org.rastrum.internal.shape.submit.DrawState;
import org.rastrum.internal.shape.submit.PixelRecorder;
import org.rastrum.internal.shape.submit.ShapeQueue;
import org.rastrum.internal.shape.submit.ShapeRecorder;
import org.rastrum.paint.Bitmap;
import org.rastrum.paint.Composite;
import org.rastrum.paint.ImagePaint;
import org.rastrum.paint.Mask;
import org.rastrum.paint.Paint;
import org.rastrum.paint.PixelSource;
import org.rastrum.paint.PorterDuff;
import org.rastrum.shape.Curve;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/**
 * Draws 2D shapes in a {@link RenderPass}, in order with its other commands.
 *
 * <p>The {@code plot} methods light whole pixels by the classic algorithms and are never anti-aliased; their ints name
 * pixels. The {@code fill} and {@code stroke} methods take real coordinates, in which pixel (i, j) is the square from
 * (i, j) to (i + 1, j + 1). Angles are in radians and turn from +x towards +y, which is clockwise on the screen.
 *
 * <p>A shape with a number that is not finite draws nothing. A negative radius, size or width, or an odd number of
 * coordinates, throws {@link IllegalArgumentException}; drawing after the pass has closed throws {@link
 * IllegalStateException}. Arrays and paths are copied. Use a canvas from one thread at a time.
 */
public final class Canvas {
    /** How far a parametric curve's segments may stray from it, in pixels. */
    private static final double STROKE_TOLERANCE = 1.0 / 128;

    private static final double PLOT_TOLERANCE = 1.0 / 8;

    private final ShapeRecorder shapes;
    private final PixelRecorder pixels;
    private final Deque<DrawState> saved = new ArrayDeque<>();
    private DrawState state;

    Canvas(CommandQueue commands) {
        ShapeQueue queue = new ShapeQueue(commands);
        shapes = new ShapeRecorder(queue);
        pixels = new PixelRecorder(queue);
        state = new DrawState(commands.surface().bounds);
    }

    /** Remembers the whole state: transform, clip, paint, stroke and every other setting. */
    public void save() {
        saved.push(new DrawState(state));
    }

    /**
     * Goes back to the state at the matching {@link #save}.
     *
     * @throws IllegalStateException if nothing is saved
     */
    public void restore() {
        if (saved.isEmpty()) {
            throw new IllegalStateException("restore without a matching save");
        }
        state = saved.pop();
    }

    /**
     * Paints with one colour, in place of any paint. The default is opaque black.
     *
     * @param argb the colour, not premultiplied
     */
    public void setColor(int argb) {
        state.color = argb;
        state.paint = null;
        state.source = null;
    }

    /**
     * Paints with a gradient or an image, until the next {@link #setColor}.
     *
     * @param paint the paint
     */
    public void setPaint(Paint paint) {
        state.paint = Objects.requireNonNull(paint, "paint");
        state.source = null;
    }

    /**
     * Paints with colours that are asked for when the pass runs, until the next {@link #setColor} or {@link #setPaint}.
     *
     * @param source the colour of each pixel of the framebuffer; the transform does not move it
     */
    public void setPixelSource(PixelSource source) {
        state.source = Objects.requireNonNull(source, "source");
        state.paint = null;
    }

    /**
     * Sets the global alpha, which multiplies the colour or paint.
     *
     * @param alpha from 0 to 1, which is the default
     */
    public void setAlpha(double alpha) {
        if (!(alpha >= 0 && alpha <= 1)) {
            throw new IllegalArgumentException("alpha must be 0 to 1, not " + alpha);
        }
        state.alpha = (int) (alpha * 255 + 0.5);
    }

    /**
     * Sets how colours combine with the picture. The default is {@link PorterDuff#SRC_OVER}.
     *
     * @param composite the operator
     */
    public void setComposite(Composite composite) {
        state.composite = Objects.requireNonNull(composite, "composite");
    }

    /**
     * Chooses to blend amounts of light, which is truer and slower, or the stored sRGB values, which is the default.
     *
     * @param linear whether to blend in linear light
     */
    public void setLinearLight(boolean linear) {
        state.linearLight = linear;
    }

    /**
     * Sets the filter for fills, strokes and new clips. The default is {@link Antialias#NONE}.
     *
     * @param antialias the filter
     */
    public void setAntialias(Antialias antialias) {
        state.filter = antialias.filter();
    }

    /** {@return the filter for fills, strokes and new clips} */
    public Antialias getAntialias() {
        return switch (state.filter) {
            case POINT -> Antialias.NONE;
            case BOX -> Antialias.AREA;
            case CONE -> Antialias.CONE;
            case GAUSSIAN -> Antialias.GAUSSIAN;
        };
    }

    /** {@return the rule for fills and new clips} */
    public FillRule getFillRule() {
        return state.fillRule;
    }

    /**
     * Sets the rule for fills and new clips. The default is {@link FillRule#NON_ZERO}.
     *
     * @param rule the rule
     */
    public void setFillRule(FillRule rule) {
        state.fillRule = Objects.requireNonNull(rule, "rule");
    }

    /**
     * Sets the caps, joins and dashes of every stroke, and the width for {@link #strokePath}.
     *
     * @param stroke the style; the default is {@link Stroke#DEFAULT}
     */
    public void setStroke(Stroke stroke) {
        state.stroke = Objects.requireNonNull(stroke, "stroke");
    }

    /**
     * Moves the origin of user space.
     *
     * @param dx how far along x
     * @param dy how far along y
     */
    public void translate(double dx, double dy) {
        state.transform.translate(dx, dy);
    }

    /**
     * Scales user space. Unequal factors serve a display whose pixels are not square.
     *
     * @param sx the factor along x
     * @param sy the factor along y
     */
    public void scale(double sx, double sy) {
        state.transform.scale(sx, sy);
    }

    /**
     * Turns user space about its origin.
     *
     * @param angle how far
     */
    public void rotate(double angle) {
        Transforms.rotate(state.transform, angle);
    }

    /**
     * Applies a transform to shapes before the current one.
     *
     * @param transform the map from the new user space to the old
     */
    public void transform(Matrix3x2dc transform) {
        state.transform.mul(transform);
    }

    /**
     * Replaces the transform.
     *
     * @param transform the map from user space to pixels
     */
    public void setTransform(Matrix3x2dc transform) {
        Matrices.copy(transform, state.transform);
    }

    /**
     * Replaces the transform with the one that takes (x, y) to (m00 x + m10 y + m20, m01 x + m11 y + m21).
     *
     * @param m00 x per x
     * @param m01 y per x
     * @param m10 x per y
     * @param m11 y per y
     * @param m20 the x of the origin
     * @param m21 the y of the origin
     */
    public void setTransform(double m00, double m01, double m10, double m11, double m20, double m21) {
        state.transform.set(m00, m01, m10, m11, m20, m21);
    }

    /** {@return a copy of the map from user space to pixels} */
    public Matrix3x2d getTransform() {
        return Matrices.copyOf(state.transform);
    }

    /**
     * Narrows the clip to what {@link #fillRect} would now cover.
     *
     * @param x its left side
     * @param y its top
     * @param width its width
     * @param height its height
     */
    public void clipRect(double x, double y, double width, double height) {
        checkSize(width, height);
        state.clipRect(x, y, width, height);
    }

    /**
     * Narrows the clip to what {@link #fillPath} would now cover.
     *
     * @param path the path
     */
    public void clipPath(Path path) {
        state.clipPath(path);
    }

    /** Opens the clip to the whole framebuffer. */
    public void resetClip() {
        state.resetClip();
    }

    /** {@return the clip as it is now, for {@link #setClip}} */
    public ClipRegion clip() {
        return new ClipRegion(this, new DrawState(state));
    }

    /**
     * Replaces the clip.
     *
     * @param region what {@link #clip} of this canvas returned
     */
    @SuppressWarnings("ReferenceEquality")
    public void setClip(ClipRegion region) {
        if (region.canvas != this) {
            throw new IllegalArgumentException("the clip is another canvas's");
        }
        state.takeClipOf(region.state);
    }

    /**
     * Lights the pixel that holds a point.
     *
     * @param x the point's x
     * @param y the point's y
     */
    public void plotPoint(double x, double y) {
        pixels.point(state, x, y);
    }

    /**
     * Plots Bresenham's line from one pixel to another, both included.
     *
     * @param x0 the x of one end
     * @param y0 the y of that end
     * @param x1 the x of the other end
     * @param y1 the y of that end
     */
    public void plotLine(int x0, int y0, int x1, int y1) {
        pixels.line(state, x0, y0, x1, y1, false);
    }

    /**
     * Lights every pixel that the segment between two pixel centres touches.
     *
     * @param x0 the x of one end
     * @param y0 the y of that end
     * @param x1 the x of the other end
     * @param y1 the y of that end
     */
    public void plotSupercoverLine(int x0, int y0, int x1, int y1) {
        pixels.line(state, x0, y0, x1, y1, true);
    }

    /**
     * Plots Bresenham's lines from pixel to pixel, and blends no pixel twice.
     *
     * @param xy x and y of each point in turn
     */
    public void plotPolyline(int[] xy) {
        pixels.polyline(state, xy);
    }

    /**
     * Plots the midpoint circle around a pixel.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param radius the radius
     */
    public void plotCircle(int cx, int cy, int radius) {
        plotEllipse(cx, cy, radius, radius);
    }

    /**
     * Plots the midpoint circle and every pixel inside it.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param radius the radius
     */
    public void plotFilledCircle(int cx, int cy, int radius) {
        plotFilledEllipse(cx, cy, radius, radius);
    }

    /**
     * Plots the midpoint ellipse around a pixel.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param rx the radius along x
     * @param ry the radius along y
     */
    public void plotEllipse(int cx, int cy, int rx, int ry) {
        checkRadii(rx, ry);
        pixels.oval(state, cx, cy, rx, ry, 0, 2 * Math.PI);
    }

    /**
     * Plots the midpoint ellipse and every pixel inside it.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param rx the radius along x
     * @param ry the radius along y
     */
    public void plotFilledEllipse(int cx, int cy, int rx, int ry) {
        checkRadii(rx, ry);
        pixels.filledOval(state, cx, cy, rx, ry);
    }

    /**
     * Plots the pixels of the midpoint circle that lie between two angles.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param radius the radius
     * @param start the angle at which it starts
     * @param sweep the angle through which it turns, of either sign
     */
    public void plotArc(int cx, int cy, int radius, double start, double sweep) {
        checkLength("radius", radius);
        pixels.oval(state, cx, cy, radius, radius, start, sweep);
    }

    /**
     * Plots Bresenham's lines along a path, with the current stroke's dashes, and blends no pixel twice.
     *
     * @param path the path
     */
    public void plotPath(Path path) {
        pixels.trace(state, path);
    }

    /**
     * Plots a parametric curve with no gaps, as {@link #plotPath} does.
     *
     * @param curve the curve
     */
    public void plotCurve(Curve curve) {
        plotPath(sample(curve, PLOT_TOLERANCE));
    }

    /**
     * Fills a rectangle.
     *
     * @param x its left side
     * @param y its top
     * @param width its width
     * @param height its height
     */
    public void fillRect(double x, double y, double width, double height) {
        checkSize(width, height);
        shapes.fillRect(state, x, y, width, height);
    }

    /**
     * Fills a disc.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param radius the radius
     */
    public void fillCircle(double cx, double cy, double radius) {
        fillEllipse(cx, cy, radius, radius);
    }

    /**
     * Fills an ellipse.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param rx the radius along x
     * @param ry the radius along y
     */
    public void fillEllipse(double cx, double cy, double rx, double ry) {
        checkRadii(rx, ry);
        shapes.fillEllipse(state, cx, cy, rx, ry);
    }

    /**
     * Fills the slice of a disc between two angles.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param radius the radius
     * @param start the angle at which it starts
     * @param sweep the angle through which it turns, of either sign
     */
    public void fillArc(double cx, double cy, double radius, double start, double sweep) {
        fillPath(shapes.scratch().moveTo(cx, cy).arc(cx, cy, radius, radius, start, sweep));
    }

    /**
     * Fills a polygon, which may be concave or cross itself.
     *
     * @param xy x and y of each point in turn
     */
    public void fillPolygon(double[] xy) {
        fillPath(shapes.scratch().polygon(xy));
    }

    /**
     * Fills a path, closing each contour that is open.
     *
     * @param path the path
     */
    public void fillPath(Path path) {
        shapes.fill(state, path);
    }

    /**
     * Paints through a mask. It is placed in pixels, whatever the transform.
     *
     * @param mask the coverage
     * @param x its left side
     * @param y its top
     */
    public void fillMask(Mask mask, int x, int y) {
        pixels.mask(state, Objects.requireNonNull(mask, "mask"), x, y);
    }

    /**
     * Paints an image pixel for pixel. It is placed in pixels, whatever the transform.
     *
     * @param image the image
     * @param x its left side
     * @param y its top
     */
    public void drawPixels(Bitmap image, int x, int y) {
        pixels.bitmap(state, image, x, y);
    }

    /**
     * Fills a rectangle with an image, stretched to fit and sampled bilinearly. {@link ImagePaint} offers more.
     *
     * @param image the image
     * @param x its left side
     * @param y its top
     * @param width its width
     * @param height its height
     */
    public void drawImage(Bitmap image, double x, double y, double width, double height) {
        checkSize(width, height);
        Matrix3x2d place = new Matrix3x2d(width / image.width(), 0, 0, height / image.height(), x, y);
        Paint paint = state.paint;
        state.paint = ImagePaint.of(image).withTransform(place);
        try {
            fillRect(x, y, width, height);
        } finally {
            state.paint = paint;
        }
    }

    /**
     * Paints the connected pixels that have a seed's colour. Everything recorded so far is drawn first.
     *
     * @param x the seed's x, in user space
     * @param y the seed's y
     * @param connectivity which pixels are neighbours
     */
    public void floodFill(int x, int y, Connectivity connectivity) {
        pixels.flood(state, x, y, null, hasDiagonals(connectivity));
    }

    /**
     * Paints outwards from a seed up to a boundary colour. Everything recorded so far is drawn first.
     *
     * @param x the seed's x, in user space
     * @param y the seed's y
     * @param boundary the colour to stop at, not premultiplied
     * @param connectivity which pixels are neighbours
     */
    public void boundaryFill(int x, int y, int boundary, Connectivity connectivity) {
        pixels.flood(state, x, y, boundary, hasDiagonals(connectivity));
    }

    /**
     * Strokes a straight segment.
     *
     * @param x0 the x of one end
     * @param y0 the y of that end
     * @param x1 the x of the other end
     * @param y1 the y of that end
     * @param lineWidth the stroke's width
     */
    public void strokeLine(double x0, double y0, double x1, double y1, double lineWidth) {
        shapes.strokeLine(state, x0, y0, x1, y1, checkWidth(lineWidth));
    }

    /**
     * Strokes a rectangle.
     *
     * @param x its left side
     * @param y its top
     * @param width its width
     * @param height its height
     * @param lineWidth the stroke's width
     */
    public void strokeRect(double x, double y, double width, double height, double lineWidth) {
        shapes.stroke(state, shapes.scratch().rect(x, y, width, height), checkWidth(lineWidth));
    }

    /**
     * Strokes a circle.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param radius the radius
     * @param lineWidth the stroke's width
     */
    public void strokeCircle(double cx, double cy, double radius, double lineWidth) {
        strokeEllipse(cx, cy, radius, radius, lineWidth);
    }

    /**
     * Strokes an ellipse.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param rx the radius along x
     * @param ry the radius along y
     * @param lineWidth the stroke's width
     */
    public void strokeEllipse(double cx, double cy, double rx, double ry, double lineWidth) {
        checkRadii(rx, ry);
        shapes.strokeEllipse(state, cx, cy, rx, ry, checkWidth(lineWidth));
    }

    /**
     * Strokes an arc of a circle.
     *
     * @param cx the x of the centre
     * @param cy the y of the centre
     * @param radius the radius
     * @param start the angle at which it starts
     * @param sweep the angle through which it turns, of either sign
     * @param lineWidth the stroke's width
     */
    public void strokeArc(double cx, double cy, double radius, double start, double sweep, double lineWidth) {
        shapes.stroke(state, shapes.scratch().arc(cx, cy, radius, radius, start, sweep), checkWidth(lineWidth));
    }

    /**
     * Strokes an open chain of segments.
     *
     * @param xy x and y of each point in turn
     * @param lineWidth the stroke's width
     */
    public void strokePolyline(double[] xy, double lineWidth) {
        shapes.stroke(state, shapes.scratch().polyline(xy), checkWidth(lineWidth));
    }

    /**
     * Strokes a closed chain of segments.
     *
     * @param xy x and y of each point in turn
     * @param lineWidth the stroke's width
     */
    public void strokePolygon(double[] xy, double lineWidth) {
        shapes.stroke(state, shapes.scratch().polygon(xy), checkWidth(lineWidth));
    }

    /**
     * Strokes a parametric curve.
     *
     * @param curve the curve
     * @param lineWidth the stroke's width
     */
    public void strokeCurve(Curve curve, double lineWidth) {
        shapes.stroke(state, sample(curve, STROKE_TOLERANCE), checkWidth(lineWidth));
    }

    /**
     * Strokes a path, with the current stroke's own width.
     *
     * @param path the path
     */
    public void strokePath(Path path) {
        shapes.stroke(state, path, state.stroke.width());
    }

    /**
     * {@return the outline that {@link #strokePath} would fill by the non-zero rule, in user space} It is exact
     * within 1,048,576 pixels of the framebuffer's origin.
     *
     * @param path the path
     * @throws IllegalArgumentException if the outline has more than 4,194,304 points
     */
    public Path outlineOfStroke(Path path) {
        return new Outliner().outline(path, state.stroke, state.transform);
    }

    private Path sample(Curve curve, double pixelTolerance) {
        double tolerance = pixelTolerance / Transforms.maxScale(state.transform);
        return tolerance > 0 ? new Path().curve(curve, tolerance) : new Path();
    }

    private static boolean hasDiagonals(Connectivity connectivity) {
        return Objects.requireNonNull(connectivity, "connectivity") == Connectivity.EIGHT;
    }

    private static void checkSize(double width, double height) {
        checkLength("width", width);
        checkLength("height", height);
    }

    private static void checkRadii(double rx, double ry) {
        checkLength("radius", rx);
        checkLength("radius", ry);
    }

    private static double checkWidth(double lineWidth) {
        checkLength("stroke width", lineWidth);
        return lineWidth;
    }

    private static void checkLength(String what, double length) {
        if (length < 0) {
            throw new IllegalArgumentException(what + " " + length + " is negative");
        }
    }
}
