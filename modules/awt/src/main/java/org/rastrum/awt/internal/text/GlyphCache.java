package org.rastrum.awt.internal.text;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rastrum.awt.internal.AwtLimits;

/** Rasterized glyphs up to a number of bytes, beyond which the least recently used are dropped. Thread-safe. */
final class GlyphCache {
    static final GlyphCache SHARED = new GlyphCache(AwtLimits.GLYPH_CACHE_BYTES);

    private final Map<Key, Glyph> glyphs = new LinkedHashMap<>(256, 0.75f, true);
    private final long capacity;
    private long bytes;

    /** The strike's hash is carried along, since a line of text would otherwise work it out for every glyph. */
    private record Key(int code, int strikeHash, Strike strike) {
        @Override
        public int hashCode() {
            return 31 * strikeHash + code;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && code == key.code && strike.equals(key.strike);
        }
    }

    GlyphCache(long capacity) {
        this.capacity = capacity;
    }

    /** Returns the glyphs with the given codes, rasterizing those that are missing. */
    synchronized Glyph[] get(Strike strike, int[] codes) {
        int strikeHash = strike.hashCode();
        Glyph[] found = new Glyph[codes.length];
        for (int i = 0; i < codes.length; i++) {
            Key key = new Key(codes[i], strikeHash, strike);
            Glyph glyph = glyphs.get(key);
            if (glyph == null) {
                glyph = strike.rasterize(codes[i]);
                add(key, glyph);
            }
            found[i] = glyph;
        }
        return found;
    }

    synchronized long bytes() {
        return bytes;
    }

    private void add(Key key, Glyph glyph) {
        glyphs.put(key, glyph);
        bytes += glyph.bytes();
        for (Iterator<Glyph> oldest = glyphs.values().iterator(); bytes > capacity; oldest.remove()) {
            bytes -= oldest.next().bytes();
        }
    }
}
