package org.rastrum.awt.internal.text;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rastrum.awt.internal.AwtLimits;

/** Rasterized glyphs up to a number of bytes, beyond which the least recently used strikes are dropped. Thread-safe. */
final class GlyphCache {
    static final GlyphCache SHARED = new GlyphCache(AwtLimits.GLYPH_CACHE_BYTES);

    private final Map<Strike, StrikeGlyphs> strikes = new LinkedHashMap<>(64, 0.75f, true);
    private final long capacity;
    private long bytes;

    GlyphCache(long capacity) {
        this.capacity = capacity;
    }

    /** Returns the glyphs with the given codes, rasterizing those that are missing. */
    synchronized Glyph[] get(Strike strike, int[] codes) {
        StrikeGlyphs known = strikes.get(strike);
        if (known == null) {
            known = new StrikeGlyphs(strike.mayHaveNamesake());
            strikes.put(strike, known);
            bytes += known.bytes();
        }
        bytes -= known.bytes();
        try {
            return known.get(strike, codes);
        } finally {
            bytes += known.bytes();
            for (Iterator<StrikeGlyphs> oldest = strikes.values().iterator(); bytes > capacity; oldest.remove()) {
                bytes -= oldest.next().bytes();
            }
        }
    }

    synchronized long bytes() {
        return bytes;
    }
}
