package org.rastrum.cli.svg;

import java.awt.Graphics2D;
import java.util.List;
import java.util.OptionalDouble;
import org.rastrum.Antialias;

/** Forwards to {@link org.rastrum.svg.SvgDrawing}. */
public final class SvgDrawing {
    private final org.rastrum.svg.SvgDrawing drawing;

    SvgDrawing(org.rastrum.svg.SvgDrawing drawing) {
        this.drawing = drawing;
    }

    public double width() {
        return drawing.width();
    }

    public double height() {
        return drawing.height();
    }

    public double duration() {
        return drawing.duration();
    }

    public List<String> warnings() {
        return drawing.warnings();
    }

    public void draw(Graphics2D g, int width, int height, Antialias filter, OptionalDouble seconds) {
        drawing.draw(g, width, height, filter, seconds);
    }
}
