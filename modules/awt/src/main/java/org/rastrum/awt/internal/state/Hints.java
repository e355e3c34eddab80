package org.rastrum.awt.internal.state;

import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.awt.internal.image.Sampling;

/** An immutable set of rendering hints, with what they mean for drawing worked out once. */
public final class Hints {
    public static final RenderingHints.Key FILTER = new TypedKey(0, "Rastrum anti-aliasing filter", Antialias.class);
    public static final RenderingHints.Key EXACT_GEOMETRY = new TypedKey(1, "Rastrum exact geometry", Boolean.class);

    /** The hints of a new {@code Graphics2D}, as Java2D reports them. */
    public static final Hints DEFAULT = new Hints(Map.of(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF,
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_DEFAULT,
            RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_OFF,
            RenderingHints.KEY_TEXT_LCD_CONTRAST, 140,
            RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_DEFAULT,
            RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_DEFAULT,
            RenderingHints.KEY_RESOLUTION_VARIANT, RenderingHints.VALUE_RESOLUTION_VARIANT_DEFAULT));

    private final Map<RenderingHints.Key, Object> values;
    private final Antialias filter;
    private final boolean antialiased;
    private final boolean pure;
    private final boolean exact;

    private Hints(Map<RenderingHints.Key, Object> values) {
        this.values = values;
        filter = values.get(FILTER) instanceof Antialias chosen ? chosen : Antialias.AREA;
        antialiased = is(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pure = is(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        exact = is(EXACT_GEOMETRY, true);
    }

    public Hints with(RenderingHints.Key key, @Nullable Object value) {
        if (!key.isCompatibleValue(value)) {
            throw new IllegalArgumentException(value + " is not compatible with " + key);
        }
        if (value != null && is(key, value)) {
            return this;
        }
        Map<RenderingHints.Key, Object> changed = new HashMap<>(values);
        changed.compute(key, (unused, old) -> value);
        return new Hints(changed);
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
        return values.get(key);
    }

    public boolean is(RenderingHints.Key key, Object value) {
        return value.equals(values.get(key));
    }

    /** Returns a copy for a caller, or for a paint or composite. */
    public RenderingHints toAwt() {
        return new RenderingHints(values);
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

    /** Returns the text anti-aliasing hint, which by default follows that of shapes. */
    @Nullable
    Object textAntialiasing() {
        return antialiased && is(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_DEFAULT)
                ? RenderingHints.VALUE_TEXT_ANTIALIAS_ON
                : get(RenderingHints.KEY_TEXT_ANTIALIASING);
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
