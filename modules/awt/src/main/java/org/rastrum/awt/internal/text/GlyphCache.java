package org.rastrum.awt.internal.text;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rastrum.awt.internal.AwtLimits;

/** Rasterized glyphs up to a number of bytes, beyond which the least recently used strikes are dropped. Thread-safe. */
final class GlyphCache {
    static final GlyphCache SHARED = new GlyphCache(AwtLimits.GLYPH_CACHE_BYTES);

    private static final int STRIKE_BYTES = 2048;

    private final Map<Strike, StrikeGlyphs> strikes = new LinkedHashMap<>(64, 0.75f, true);
    private final long capacity;
    private long bytes;

    GlyphCache(long capacity) {
        this.capacity = capacity;
    }

    /** Returns the glyphs of a strike. They may be kept for as long as they are not {@link StrikeGlyphs#dropped}. */
    synchronized StrikeGlyphs of(Strike strike) {
        StrikeGlyphs known = strikes.get(strike);
        if (known == null) {
            known = new StrikeGlyphs(this, strike.mayHaveNamesake());
            strikes.put(strike, known);
            charge(known, STRIKE_BYTES);
        }
        return known;
    }

    /** Counts memory that a strike's glyphs have taken, or given back. */
    synchronized void charge(StrikeGlyphs glyphs, int more) {
        if (glyphs.dropped) {
            return;
        }
        glyphs.bytes += more;
        bytes += more;
        for (Iterator<StrikeGlyphs> oldest = strikes.values().iterator(); bytes > capacity; oldest.remove()) {
            StrikeGlyphs dropped = oldest.next();
            dropped.dropped = true;
            bytes -= dropped.bytes;
        }
    }

    synchronized long bytes() {
        return bytes;
    }
}
