package org.rastrum.internal.shape.submit;

import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.Matrices;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.shape.composite.Ink;
import org.rastrum.internal.shape.composite.Shader;
import org.rastrum.internal.shape.outline.Transforms;
import org.rastrum.paint.Composite;
import org.rastrum.paint.Paint;
import org.rastrum.paint.PixelSource;
import org.rastrum.paint.PorterDuff;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/** All that save and restore keep of a canvas. The fields are set directly, and read when a shape is drawn. */
public final class DrawState {
    public final Matrix3x2d transform = new Matrix3x2d();

    /** Not premultiplied. It counts only while there is no paint. */
    public int color = Argb.OPAQUE;

    public @Nullable Paint paint;

    /** What paints where there is no paint, in place of the colour. */
    public @Nullable PixelSource source;

    /** Global alpha, from 0 to 255. */
    public int alpha = 255;

    public Composite composite = PorterDuff.SRC_OVER;
    public boolean linearLight;
    public Filter filter = Filter.POINT;
    public FillRule fillRule = FillRule.NON_ZERO;
    public Stroke stroke = Stroke.DEFAULT;

    private final Clip unclipped;
    private Clip clip;

    /** The style that was last worked out, and the paint and transform that its shader was made for. */
    private Style style;

    private @Nullable Paint shadedPaint;
    private final Matrix3x2d shadedTransform = new Matrix3x2d();
    private @Nullable Shader shader;

    public DrawState(Rect surface) {
        unclipped = new Clip(surface, null);
        clip = unclipped;
        style = new Style(new Ink(null, composite, false), clip, filter, fillRule);
    }

    public DrawState(DrawState other) {
        Matrices.copy(other.transform, transform);
        color = other.color;
        paint = other.paint;
        source = other.source;
        alpha = other.alpha;
        composite = other.composite;
        linearLight = other.linearLight;
        filter = other.filter;
        fillRule = other.fillRule;
        stroke = other.stroke;
        unclipped = other.unclipped;
        clip = other.clip;
        style = other.style;
        shadedPaint = other.shadedPaint;
        Matrices.copy(other.shadedTransform, shadedTransform);
        shader = other.shader;
    }

    public void takeClipOf(DrawState other) {
        clip = other.clip;
    }

    public void resetClip() {
        clip = unclipped;
    }

    public void clipRect(double x, double y, double width, double height) {
        double x0 = Transforms.x(transform, x, y);
        double y0 = Transforms.y(transform, x, y);
        double x1 = Transforms.x(transform, x + width, y + height);
        double y1 = Transforms.y(transform, x + width, y + height);
        if (coversWholePixels(x0, y0, x1, y1)) {
            clip = clip.withBox(x0, y0, x1, y1);
        } else {
            clipPath(new Path().rect(x, y, width, height));
        }
    }

    public void clipPath(Path path) {
        clip = clip.withPath(path, transform, fillRule, filter);
    }

    /** Tells whether a rectangle, with these opposite corners on the device, covers each pixel fully or not at all. */
    boolean coversWholePixels(double x0, double y0, double x1, double y1) {
        boolean aligned = filter == Filter.BOX && isWhole(x0) && isWhole(y0) && isWhole(x1) && isWhole(y1);
        return Transforms.keepsAxes(transform)
                && Double.isFinite(x0 + y0 + x1 + y1)
                && (filter == Filter.POINT || aligned);
    }

    private static boolean isWhole(double coordinate) {
        return coordinate == Math.rint(coordinate);
    }

    Clip clip() {
        return clip;
    }

    /** Returns the colour that a shape is recorded with, as {@link Ink} describes it. */
    int shapeColor() {
        int straight = paint == null && source == null ? color : Argb.OPAQUE;
        return Argb.scale(straight | Argb.OPAQUE, Argb.multiply(straight >>> 24, alpha));
    }

    /** Returns the style for a shape, which is the last one if nothing has changed, or null if nothing can show. */
    @SuppressWarnings("ReferenceEquality")
    @Nullable
    Style style() {
        if (clip.bounds().isEmpty() || !Matrices.isFinite(transform)) {
            return null;
        }
        if (paint != null && (paint != shadedPaint || !transform.equals(shadedTransform))) {
            shader = Shader.of(paint, transform, shader);
            shadedPaint = paint;
            Matrices.copy(transform, shadedTransform);
        }
        if (paint != null && shader == null) {
            return null;
        }
        PixelSource wanted = paint == null ? source : shader;
        Ink ink = style.ink();
        if (ink.shader() != wanted || ink.composite() != composite || ink.linearLight() != linearLight) {
            ink = new Ink(wanted, composite, linearLight);
        }
        if (ink != style.ink() || style.clip() != clip || style.filter() != filter || style.fillRule() != fillRule) {
            style = new Style(ink, clip, filter, fillRule);
        }
        return style;
    }
}
