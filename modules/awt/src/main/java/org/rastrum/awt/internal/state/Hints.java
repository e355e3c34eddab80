package org.rastrum.awt.internal.state;

import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.awt.internal.image.Sampling;

/** An immutable set of rendering hints, with what they mean for drawing worked out once. */
public final class Hints {
    public static final RenderingHints.Key FILTER = new TypedKey(0, "Rastrum anti-aliasing filter", Antialias.class);
    public static final RenderingHints.Key EXACT_GEOMETRY = new TypedKey(1, "Rastrum exact geometry", Boolean.class);

    /** The hints of a new {@code Graphics2D}, as Java2D reports them. */
    public static final Hints DEFAULT = new Hints(new Object[] {
        RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF,
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_DEFAULT,
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_OFF,
        RenderingHints.KEY_TEXT_LCD_CONTRAST, 140,
        RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_DEFAULT,
        RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_DEFAULT,
        RenderingHints.KEY_RESOLUTION_VARIANT, RenderingHints.VALUE_RESOLUTION_VARIANT_DEFAULT
    });

    /** Keys and values in turn. Swing changes hints all the time, and a short array is the cheapest thing to copy. */
    private final @Nullable Object[] pairs;

    private final Antialias filter;
    private final boolean antialiased;
    private final boolean pure;
    private final boolean exact;

    private Hints(@Nullable Object[] pairs) {
        this.pairs = pairs;
        filter = get(FILTER) instanceof Antialias chosen ? chosen : Antialias.AREA;
        antialiased = is(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pure = is(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        exact = is(EXACT_GEOMETRY, true);
    }

    public Hints with(RenderingHints.Key key, @Nullable Object value) {
        if (value != null && is(key, value)) {
            return this;
        }
        if (!key.isCompatibleValue(value)) {
            throw new IllegalArgumentException(value + " is not compatible with " + key);
        }
        int at = indexOf(key);
        @Nullable Object[] changed = Arrays.copyOf(pairs, Math.max(pairs.length, at + 2));
        changed[at] = key;
        changed[at + 1] = value;
        return new Hints(changed);
    }

    /** Returns where a key is, or else where it would go. */
    @SuppressWarnings("ReferenceEquality")
    private int indexOf(RenderingHints.Key key) {
        int at = 0;
        while (at < pairs.length && pairs[at] != key) {
            at += 2;
        }
        return at;
    }

    /** Returns the defaults, but for the stroke control, which Java2D keeps when all hints are replaced. */
    public Hints reset() {
        return DEFAULT.with(RenderingHints.KEY_STROKE_CONTROL, get(RenderingHints.KEY_STROKE_CONTROL));
    }

    public Hints withAll(Map<?, ?> more) {
        Hints result = this;
        for (Map.Entry<?, ?> entry : more.entrySet()) {
            if (entry.getKey() instanceof RenderingHints.Key key) {
                result = result.with(key, entry.getValue());
            }
        }
        return result;
    }

    public @Nullable Object get(RenderingHints.Key key) {
        int at = indexOf(key);
        return at < pairs.length ? pairs[at + 1] : null;
    }

    public boolean is(RenderingHints.Key key, Object value) {
        return value.equals(get(key));
    }

    /** Returns a copy for a caller, or for a paint or composite. */
    public RenderingHints toAwt() {
        RenderingHints copy = new RenderingHints(null);
        for (int at = 0; at < pairs.length; at += 2) {
            if (pairs[at + 1] != null) {
                copy.put(pairs[at], pairs[at + 1]);
            }
        }
        return copy;
    }

    Antialias shapeFilter() {
        return antialiased ? filter : Antialias.NONE;
    }

    /** Returns the filter for glyphs laid out in a context, whose own hint comes first. */
    Antialias textFilter(FontRenderContext context) {
        if (RenderingHints.VALUE_TEXT_ANTIALIAS_DEFAULT.equals(context.getAntiAliasingHint())) {
            return shapeFilter();
        }
        return context.isAntiAliased() ? filter : Antialias.NONE;
    }

    /** By default the anti-aliasing of text follows that of shapes. */
    FontRenderContext fontRenderContext(@Nullable AffineTransform toDevice) {
        Object smoothing = get(RenderingHints.KEY_TEXT_ANTIALIASING);
        if (antialiased && RenderingHints.VALUE_TEXT_ANTIALIAS_DEFAULT.equals(smoothing)) {
            smoothing = RenderingHints.VALUE_TEXT_ANTIALIAS_ON;
        }
        return new FontRenderContext(toDevice, smoothing, get(RenderingHints.KEY_FRACTIONALMETRICS));
    }

    /** Tells whether geometry is to be left exactly where it is. */
    public boolean isPure() {
        return pure;
    }

    /** Tells whether Java2D's shortcuts for clips and single lines are to be left out. */
    public boolean isExact() {
        return exact;
    }

    public Sampling sampling() {
        if (get(RenderingHints.KEY_INTERPOLATION) == null) {
            boolean quality = is(RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_QUALITY);
            return quality ? Sampling.BILINEAR : Sampling.NEAREST;
        }
        if (is(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC)) {
            return Sampling.BICUBIC;
        }
        boolean bilinear = is(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        return bilinear ? Sampling.BILINEAR : Sampling.NEAREST;
    }

    private static final class TypedKey extends RenderingHints.Key {
        private final String name;
        private final Class<?> type;

        TypedKey(int id, String name, Class<?> type) {
            super(id);
            this.name = name;
            this.type = type;
        }

        @Override
        public boolean isCompatibleValue(@Nullable Object value) {
            return type.isInstance(value);
        }

        @Override
        public String toString() {
            return name + " key";
        }
    }
}
