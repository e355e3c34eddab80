package org.rastrum.awt.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import org.junit.jupiter.api.Test;
import org.rastrum.Antialias;

class GlyphCacheTest {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 30);
    private static final int[] CODES = FONT.createGlyphVector(new FontRenderContext(null, true, true), "AB")
            .getGlyphCodes(0, 2, null);

    @Test
    void staysWithinItsCapacityAndKeepsWhatIsUsed() {
        GlyphCache cache = new GlyphCache(20_000);
        Glyph used = cache.get(strike(1), CODES)[0];
        Glyph unused = cache.get(strike(0.5), CODES)[0];
        for (int i = 1; i <= 100; i++) {
            cache.get(strike(1 + i / 200.0), CODES);
            assertThat(cache.get(strike(1), CODES)[0]).isSameAs(used);
            assertThat(cache.bytes()).isLessThanOrEqualTo(20_000);
        }
        assertThat(cache.get(strike(0.5), CODES)[0]).isNotSameAs(unused);
    }

    private static Strike strike(double scale) {
        return new Strike(FONT, AffineTransform.getScaleInstance(scale, scale), Antialias.AREA, false);
    }
}
