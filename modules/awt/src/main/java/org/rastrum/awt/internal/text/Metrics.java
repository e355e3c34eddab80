package org.rastrum.awt.internal.text;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;

/** AWT's own font metrics, so that programs lay their text out exactly as they do on Java2D. */
public final class Metrics {
    private static final BufferedImage NOWHERE = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

    private Metrics() {}

    /** Returns a font's metrics in a context. AWT makes them only for a {@code Graphics2D} of its own. */
    public static FontMetrics of(Font font, FontRenderContext context) {
        Graphics2D measurer = NOWHERE.createGraphics();
        try {
            measurer.setTransform(context.getTransform());
            measurer.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, context.getAntiAliasingHint());
            measurer.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, context.getFractionalMetricsHint());
            return measurer.getFontMetrics(font);
        } finally {
            measurer.dispose();
        }
    }
}
