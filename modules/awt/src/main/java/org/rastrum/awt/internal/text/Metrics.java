package org.rastrum.awt.internal.text;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** AWT's own font metrics, so that programs lay their text out exactly as they do on Java2D. */
public final class Metrics {
    private static final BufferedImage NOWHERE = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

    /** The metrics last asked for, by the hash of their font. A race only loses an entry. */
    private static final @Nullable Known[] RECENT = new Known[32];

    private record Known(Font font, FontRenderContext context, FontMetrics metrics) {}

    private Metrics() {}

    /** Returns a font's metrics in a context. Equal fonts share theirs, as they do in AWT. */
    public static FontMetrics of(Font font, FontRenderContext context) {
        int slot = (font.hashCode() * 0x9E3779B9) >>> 27;
        Known known = RECENT[slot];
        if (known == null || !known.font.equals(font) || !known.context.equals(context)) {
            known = new Known(font, context, measure(font, context));
            RECENT[slot] = known;
        }
        return known.metrics;
    }

    /** AWT makes metrics only for a {@code Graphics2D} of its own. */
    private static FontMetrics measure(Font font, FontRenderContext context) {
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
