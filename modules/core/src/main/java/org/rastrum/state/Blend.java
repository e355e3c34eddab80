package org.rastrum.state;

import static org.rastrum.state.BlendEquation.ADD;
import static org.rastrum.state.BlendFactor.ONE;
import static org.rastrum.state.BlendFactor.ONE_MINUS_SOURCE_ALPHA;
import static org.rastrum.state.BlendFactor.SOURCE_ALPHA;
import static org.rastrum.state.BlendFactor.ZERO;

import java.util.Objects;

/**
 * How a shaded colour, the source, is combined with the stored one, the destination. It works on the stored 8-bit
 * values and rounds once.
 *
 * @param colorSource weights the source's red, green and blue
 * @param colorDestination weights the destination's red, green and blue
 * @param colorEquation joins them
 * @param alphaSource weights the source's alpha
 * @param alphaDestination weights the destination's alpha
 * @param alphaEquation joins them
 * @param constant the ARGB colour of the constant factors
 */
public record Blend(
        BlendFactor colorSource,
        BlendFactor colorDestination,
        BlendEquation colorEquation,
        BlendFactor alphaSource,
        BlendFactor alphaDestination,
        BlendEquation alphaEquation,
        int constant) {
    /** Stores the source as it is. */
    public static final Blend REPLACE = of(ONE, ZERO, ADD);

    /** Lays a premultiplied source over the destination. */
    public static final Blend PREMULTIPLIED = of(ONE, ONE_MINUS_SOURCE_ALPHA, ADD);

    /** Lays a source that is not premultiplied over the destination, which stays premultiplied. */
    public static final Blend ALPHA =
            new Blend(SOURCE_ALPHA, ONE_MINUS_SOURCE_ALPHA, ADD, ONE, ONE_MINUS_SOURCE_ALPHA, ADD, 0);

    /** Adds the source to the destination. */
    public static final Blend ADDITIVE = of(ONE, ONE, ADD);

    /** Checks the values. */
    public Blend {
        Objects.requireNonNull(colorSource, "colorSource");
        Objects.requireNonNull(colorDestination, "colorDestination");
        Objects.requireNonNull(colorEquation, "colorEquation");
        Objects.requireNonNull(alphaSource, "alphaSource");
        Objects.requireNonNull(alphaDestination, "alphaDestination");
        Objects.requireNonNull(alphaEquation, "alphaEquation");
    }

    /** Returns a blend that treats all four channels alike. */
    public static Blend of(BlendFactor source, BlendFactor destination, BlendEquation equation) {
        return new Blend(source, destination, equation, source, destination, equation, 0);
    }

    /** Returns this blend with another constant colour. */
    public Blend withConstant(int argb) {
        return new Blend(
                colorSource, colorDestination, colorEquation, alphaSource, alphaDestination, alphaEquation, argb);
    }
}
