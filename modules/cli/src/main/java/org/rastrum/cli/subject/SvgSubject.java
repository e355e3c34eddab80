package org.rastrum.cli.subject;

import java.awt.Graphics2D;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.awt.RastrumGraphics;
import org.rastrum.cli.option.Aa;
import org.rastrum.cli.option.PictureOptions;
import org.rastrum.cli.option.Size;
import org.rastrum.svg.SvgDrawing;

/** An SVG drawing. */
public final class SvgSubject implements Subject {
    private static final int TRANSPARENT = 0;

    /** Sizes in other units come to pixels with a rounding error, which must not add a row or column. */
    private static final double SIZE_TOLERANCE = 1e-3;

    private final SvgDrawing drawing;
    private final Antialias filter;
    private final int background;
    private final double startSeconds;

    SvgSubject(SvgDrawing drawing, PictureOptions picture, double startSeconds) {
        this.drawing = drawing;
        this.startSeconds = startSeconds;
        filter = picture.aa(Aa.AREA).filter();
        background = picture.background(TRANSPARENT);
    }

    @Override
    public Size size(@Nullable Size asked) {
        if (asked != null) {
            return asked;
        }
        if (!(drawing.width() > 0 && drawing.height() > 0)) {
            throw new IllegalArgumentException("the drawing's width or height is not positive; give a --size");
        }
        return new Size(pixels(drawing.width()), pixels(drawing.height()));
    }

    @Override
    public void draw(Renderer renderer, Framebuffer target, Shot shot) {
        try (RenderPass pass = renderer.begin(target)) {
            pass.clear(background);
            Graphics2D g = RastrumGraphics.create(pass);
            try {
                drawing.draw(g, target.width(), target.height(), filter, seconds(shot));
            } finally {
                g.dispose();
            }
        }
    }

    /** Draws, without clearing, at {@code zoom} times the drawing's own size and with its top left corner at (x, y). */
    public void paint(RenderPass pass, double zoom, double x, double y, Antialias chosenFilter, Shot shot) {
        Size own = size(null);
        Graphics2D g = RastrumGraphics.create(pass);
        try {
            g.translate(x, y);
            g.scale(zoom, zoom);
            drawing.draw(g, own.width(), own.height(), chosenFilter, seconds(shot));
        } finally {
            g.dispose();
        }
    }

    public Antialias filter() {
        return filter;
    }

    /** A window cannot be transparent, and most drawings expect paper. */
    public int windowBackground() {
        return background == TRANSPARENT ? 0xFFFFFFFF : background;
    }

    @Override
    public double duration() {
        return drawing.duration();
    }

    @Override
    public List<String> warnings() {
        return drawing.warnings();
    }

    private OptionalDouble seconds(Shot shot) {
        return shot.seconds().isPresent() || startSeconds != 0
                ? OptionalDouble.of(startSeconds + shot.seconds().orElse(0))
                : OptionalDouble.empty();
    }

    private static int pixels(double length) {
        return Math.max(1, (int) Math.ceil(length - SIZE_TOLERANCE));
    }
}
