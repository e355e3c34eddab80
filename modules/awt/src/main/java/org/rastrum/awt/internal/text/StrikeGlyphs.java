package org.rastrum.awt.internal.text;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs of equal strikes, by code and by character. Equal fonts can come from different files, so a glyph that was
 * made for another {@code Font} object is used only once its outline has proved to be the same.
 *
 * <p>What is known is immutable and is read without a lock.
 */
@SuppressWarnings({"ReferenceEquality", "ArrayRecordComponent"})
final class StrikeGlyphs {
    private static final float[] UNCHECKED = {};
    private static final int PAGE = 256;
    private static final int LETTER_BYTES = 32;

    /** The cache's own account of this strike. */
    long bytes;

    volatile boolean dropped;

    private final GlyphCache cache;
    private final boolean checksOutlines;
    private final Map<Integer, Entry> entries = new ConcurrentHashMap<>();

    /** By the high and the low byte of a character. */
    private final @Nullable Letter[] @Nullable [] letters = new Letter[PAGE][];

    // The heights that all glyphs are fitted to, and the font that they were measured on.
    private double[] heights = {};
    private @Nullable Font measured;

    /** A character's glyph, and how far it moves the pen in user space. */
    record Letter(Glyph glyph, float advanceX, float advanceY, Font checkedFor) {}

    private record Entry(Glyph glyph, float[] outline, Font checkedFor) {
        int bytes() {
            return glyph.bytes() + Float.BYTES * outline.length;
        }
    }

    StrikeGlyphs(GlyphCache cache, boolean checksOutlines) {
        this.cache = cache;
        this.checksOutlines = checksOutlines;
    }

    Glyph glyph(Strike strike, int code) {
        Entry entry = entries.get(code);
        return entry != null && isTrusted(entry.checkedFor, strike) ? entry.glyph : checkOrMake(strike, code);
    }

    /** Takes a character that needs no layout. */
    Letter letter(Strike strike, char character) {
        @Nullable Letter[] page = letters[character / PAGE];
        Letter letter = page == null ? null : page[character % PAGE];
        return letter != null && isTrusted(letter.checkedFor, strike) ? letter : lookUp(strike, character);
    }

    private boolean isTrusted(Font checkedFor, Strike strike) {
        return !checksOutlines || checkedFor == strike.font();
    }

    private synchronized Letter lookUp(Strike strike, char character) {
        GlyphVector alone = strike.font().createGlyphVector(strike.context(), new char[] {character});
        float[] pen = alone.getGlyphPositions(0, 2, null);
        Letter letter =
                new Letter(glyph(strike, alone.getGlyphCode(0)), pen[2] - pen[0], pen[3] - pen[1], strike.font());
        @Nullable Letter[] page = letters[character / PAGE];
        if (page == null) {
            page = new Letter[PAGE];
            letters[character / PAGE] = page;
            cache.charge(this, Integer.BYTES * PAGE);
        }
        cache.charge(this, page[character % PAGE] == null ? LETTER_BYTES : 0);
        page[character % PAGE] = letter;
        return letter;
    }

    private synchronized Glyph checkOrMake(Strike strike, int code) {
        Entry known = entries.get(code);
        Shape outline = strike.outline(code);
        float[] numbers = checksOutlines ? numbersOf(outline) : UNCHECKED;
        Glyph glyph =
                known != null && Arrays.equals(known.outline, numbers) ? known.glyph : rasterize(strike, code, outline);
        Entry made = new Entry(glyph, numbers, strike.font());
        entries.put(code, made);
        cache.charge(this, made.bytes() - (known == null ? 0 : known.bytes()));
        return glyph;
    }

    private Glyph rasterize(Strike strike, int code, Shape outline) {
        if (strike.fitted() && (measured == null || !isTrusted(measured, strike))) {
            heights = strike.sharedHeights();
            measured = strike.font();
        }
        return strike.rasterize(code, outline, heights);
    }

    /** Returns each segment's type and its six coordinates, of which some may be left over from earlier ones. */
    private static float[] numbersOf(Shape outline) {
        float[] numbers = new float[7 * 16];
        float[] points = new float[6];
        int count = 0;
        for (PathIterator segments = outline.getPathIterator(null); !segments.isDone(); segments.next()) {
            numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
            numbers[count] = segments.currentSegment(points);
            System.arraycopy(points, 0, numbers, count + 1, points.length);
            count += 1 + points.length;
        }
        return Arrays.copyOf(numbers, count);
    }
}
