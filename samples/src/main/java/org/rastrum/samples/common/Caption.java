package org.rastrum.samples.common;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.RenderPass;
import org.rastrum.app.Frame;
import org.rastrum.app.StrokeFont;

/** The text at the bottom of a sample that says which keys do what. */
public final class Caption {
    private static final String GAP = "   ";
    private static final int USUAL_SIZE = 10;
    private static final int SMALLEST_SIZE = 7;
    private static final double MARGIN = 1.6;

    private Caption() {}

    /** Draws the hints over whatever the pass has drawn so far. In a narrow window they shrink, and then wrap. */
    public static void draw(Frame frame, RenderPass pass, String... hints) {
        double fitting = Math.floor(frame.width() / (StrokeFont.width(String.join(GAP, hints), 1) + 2 * MARGIN));
        double size = Math.min(Math.max(fitting, SMALLEST_SIZE * frame.scale()), USUAL_SIZE * frame.scale());
        List<String> lines = new ArrayList<>();
        for (String hint : hints) {
            int last = lines.size() - 1;
            if (last >= 0
                    && StrokeFont.width(lines.get(last) + GAP + hint, size) <= frame.width() - 2 * MARGIN * size) {
                lines.set(last, lines.get(last) + GAP + hint);
            } else {
                lines.add(hint);
            }
        }
        Canvas canvas = pass.canvas();
        canvas.setAntialias(Antialias.AREA);
        for (int i = 0; i < lines.size(); i++) {
            double baseline = frame.height() - (MARGIN + 1.8 * (lines.size() - 1 - i)) * size;
            // A shadow keeps the letters readable over a bright picture.
            canvas.setColor(0xC0000000);
            StrokeFont.draw(canvas, lines.get(i), MARGIN * size + frame.scale(), baseline + frame.scale(), size);
            canvas.setColor(0xC0FFFFFF);
            StrokeFont.draw(canvas, lines.get(i), MARGIN * size, baseline, size);
        }
    }
}
