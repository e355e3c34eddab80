package org.rastrum.awt.internal.text;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs of equal strikes. Equal fonts can come from different files, so a glyph that was made for another
 * {@code Font} object is used only once its outline has proved to be the same.
 */
@SuppressWarnings("ReferenceEquality")
final class StrikeGlyphs {
    private static final int OVERHEAD_BYTES = 512;
    private static final float[] UNCHECKED = {};

    private final boolean checksOutlines;
    private final Map<Integer, Entry> entries = new HashMap<>();
    private long bytes = OVERHEAD_BYTES;

    // The heights that all glyphs are fitted to, and the font that they were measured on.
    private double[] heights = {};
    private @Nullable Font measured;

    private static final class Entry {
        final Glyph glyph;
        final float[] outline;
        Font checkedFor;

        Entry(Glyph glyph, float[] outline, Font font) {
            this.glyph = glyph;
            this.outline = outline;
            checkedFor = font;
        }

        int bytes() {
            return glyph.bytes() + Float.BYTES * outline.length;
        }
    }

    StrikeGlyphs(boolean checksOutlines) {
        this.checksOutlines = checksOutlines;
    }

    long bytes() {
        return bytes;
    }

    Glyph[] get(Strike strike, int[] codes) {
        Glyph[] found = new Glyph[codes.length];
        for (int i = 0; i < codes.length; i++) {
            Entry entry = entries.get(codes[i]);
            boolean trusted = entry != null && (!checksOutlines || entry.checkedFor == strike.font());
            found[i] = entry != null && trusted ? entry.glyph : checkOrMake(strike, codes[i], entry);
        }
        return found;
    }

    private Glyph checkOrMake(Strike strike, int code, @Nullable Entry known) {
        Shape outline = strike.outline(code);
        float[] numbers = checksOutlines ? numbersOf(outline) : UNCHECKED;
        if (known != null && Arrays.equals(known.outline, numbers)) {
            known.checkedFor = strike.font();
            return known.glyph;
        }
        if (strike.fitted() && (measured == null || (checksOutlines && measured != strike.font()))) {
            heights = strike.sharedHeights();
            measured = strike.font();
        }
        Entry made = new Entry(strike.rasterize(code, outline, heights), numbers, strike.font());
        entries.put(code, made);
        bytes += made.bytes() - (known == null ? 0 : known.bytes());
        return made.glyph;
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
