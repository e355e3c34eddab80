package org.rastrum.samples.common;

import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.RenderPass;
import org.rastrum.app.Frame;
import org.rastrum.app.StrokeFont;

/** The line at the bottom of a sample that says which keys do what. */
public final class Caption {
    private Caption() {}

    /** Draws the line over whatever the pass has drawn so far. */
    public static void draw(Frame frame, RenderPass pass, String text) {
        double size = 10 * frame.scale();
        Canvas canvas = pass.canvas();
        canvas.setAntialias(Antialias.AREA);
        canvas.setColor(0xC0FFFFFF);
        StrokeFont.draw(canvas, text, 1.6 * size, frame.height() - 1.6 * size, size);
    }
}
