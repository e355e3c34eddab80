package org.rastrum.awt.internal.draw;

import java.awt.Color;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.MultiResolutionImage;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderContext;
import java.awt.image.renderable.RenderableImage;
import org.jspecify.annotations.Nullable;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.awt.internal.image.HiddenImage;
import org.rastrum.awt.internal.image.Source;
import org.rastrum.awt.internal.state.GraphicsState;

/** Reduces the many forms of {@code drawImage}, and the many kinds of image, to {@link Painter#drawImage}. */
public final class ImagePlacement {
    private final Painter painter;
    private final GraphicsState state;

    public ImagePlacement(Painter painter, GraphicsState state) {
        this.painter = painter;
        this.state = state;
    }

    /** Draws all of an image through a transform, and tells whether the image was complete. */
    public boolean draw(
            @Nullable Image image,
            @Nullable AffineTransform placement,
            @Nullable Color background,
            @Nullable ImageObserver observer) {
        if (image == null) {
            return true;
        }
        Rectangle whole = new Rectangle(image.getWidth(observer), image.getHeight(observer));
        return draw(image, whole, placement == null ? new AffineTransform() : placement, background, observer);
    }

    /** Stretches all of an image over a rectangle, whose sides may be negative to mirror it. */
    public boolean stretch(
            @Nullable Image image, Rectangle2D to, @Nullable Color background, @Nullable ImageObserver observer) {
        if (image == null) {
            return true;
        }
        Rectangle whole = new Rectangle(image.getWidth(observer), image.getHeight(observer));
        return !whole.isEmpty() && stretch(image, whole, to, background, observer);
    }

    /** Stretches a rectangle of an image over one of user space. The sides of either may be negative. */
    public boolean stretch(
            @Nullable Image image,
            Rectangle2D from,
            Rectangle2D to,
            @Nullable Color background,
            @Nullable ImageObserver observer) {
        if (image == null || from.getWidth() * from.getHeight() * to.getWidth() * to.getHeight() == 0) {
            return true;
        }
        AffineTransform placement = AffineTransform.getTranslateInstance(to.getX(), to.getY());
        placement.scale(to.getWidth() / from.getWidth(), to.getHeight() / from.getHeight());
        placement.translate(-from.getX(), -from.getY());
        Rectangle part = new Rectangle();
        part.setFrameFromDiagonal(from.getMinX(), from.getMinY(), from.getMaxX(), from.getMaxY());
        return draw(image, part, placement, background, observer);
    }

    /**
     * Draws an image through an operation's transform, with its interpolation. Running the operation would cut off what
     * lies left of or above the origin, and fill the rest of its box.
     */
    public void drawTransformed(BufferedImage image, AffineTransformOp op, int x, int y) {
        GraphicsState sampled = new GraphicsState(state);
        sampled.hints = state.hints.with(
                RenderingHints.KEY_INTERPOLATION,
                switch (op.getInterpolationType()) {
                    case AffineTransformOp.TYPE_BILINEAR -> RenderingHints.VALUE_INTERPOLATION_BILINEAR;
                    case AffineTransformOp.TYPE_BICUBIC -> RenderingHints.VALUE_INTERPOLATION_BICUBIC;
                    default -> RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR;
                });
        AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
        placement.concatenate(op.getTransform());
        painter.drawImage(sampled, new Source.Rendered(image), image.getRaster().getBounds(), placement, null);
    }

    public void drawRendered(@Nullable RenderedImage image, @Nullable AffineTransform placement) {
        if (image != null) {
            AffineTransform moved = placement == null ? new AffineTransform() : new AffineTransform(placement);
            moved.translate(image.getMinX(), image.getMinY());
            Source source = new Source.Rendered(image);
            painter.drawImage(state, source, source.bounds(), moved, null);
        }
    }

    /** Has an image rendered at the device's resolution, and draws that. */
    public void drawRenderable(@Nullable RenderableImage image, AffineTransform placement) {
        AffineTransform toUser = state.space.inverse();
        if (image != null && toUser != null) {
            RenderContext context =
                    new RenderContext(state.space.then(placement).transform());
            drawRendered(image.createRendering(context), toUser);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean draw(
            Image image,
            Rectangle part,
            AffineTransform placement,
            @Nullable Color background,
            @Nullable ImageObserver observer) {
        int width = image.getWidth(observer);
        int height = image.getHeight(observer);
        if (width < 0 || height < 0) {
            return false;
        }
        Image variant = variant(image, width, height, placement);
        double scaleX = variant == image ? 1 : (double) variant.getWidth(observer) / width;
        double scaleY = variant == image ? 1 : (double) variant.getHeight(observer) / height;
        if (!(scaleX > 0 && scaleY > 0)) {
            return false;
        }
        Rectangle wanted = new Rectangle(part);
        AffineTransform toUser = new AffineTransform(placement);
        if (scaleX != 1 || scaleY != 1) {
            wanted = new Space(AffineTransform.getScaleInstance(scaleX, scaleY))
                    .deviceBounds(part)
                    .getBounds();
            toUser.scale(1 / scaleX, 1 / scaleY);
        }
        if (variant instanceof BufferedImage buffered) {
            painter.drawImage(state, new Source.Rendered(buffered), wanted, toUser, background);
            return true;
        }
        HiddenImage hidden = new HiddenImage(variant, observer);
        painter.drawImage(state, hidden, wanted, toUser, background);
        return hidden.isComplete();
    }

    /** Returns the variant of a multi-resolution image that suits its size on the device, or else the image. */
    private Image variant(Image image, int width, int height, AffineTransform placement) {
        if (!(image instanceof MultiResolutionImage variants)) {
            return image;
        }
        AffineTransform map = state.space.then(placement).transform();
        double across = width * StrictMath.hypot(map.getScaleX(), map.getShearY());
        double down = height * StrictMath.hypot(map.getShearX(), map.getScaleY());
        RenderingHints.Key key = RenderingHints.KEY_RESOLUTION_VARIANT;
        boolean base = state.hints.is(key, RenderingHints.VALUE_RESOLUTION_VARIANT_BASE)
                || state.hints.is(key, RenderingHints.VALUE_RESOLUTION_VARIANT_DPI_FIT)
                || !(across * down > 0 && Double.isFinite(across * down));
        return base ? variants.getResolutionVariant(width, height) : variants.getResolutionVariant(across, down);
    }
}
