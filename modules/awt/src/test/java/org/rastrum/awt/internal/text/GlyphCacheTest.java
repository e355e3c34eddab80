package org.rastrum.awt.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import org.junit.jupiter.api.Test;
import org.rastrum.Antialias;

class GlyphCacheTest {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 30);
    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

    @Test
    void staysWithinItsCapacityAndKeepsWhatIsUsed() {
        GlyphCache cache = new GlyphCache(40_000);
        Glyph used = glyph(cache, 1);
        Glyph unused = glyph(cache, 0.5);
        for (int i = 1; i <= 100; i++) {
            glyph(cache, 1 + i / 200.0);
            assertThat(glyph(cache, 1)).isSameAs(used);
            assertThat(cache.bytes()).isLessThanOrEqualTo(40_000);
        }
        assertThat(glyph(cache, 0.5)).isNotSameAs(unused);
    }

    private static Glyph glyph(GlyphCache cache, double scale) {
        Strike strike = new Strike(FONT, CONTEXT, AffineTransform.getScaleInstance(scale, scale), Antialias.AREA);
        return cache.of(strike).letter(strike, 'A').glyph();
    }
}
