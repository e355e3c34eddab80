package org.rastrum.internal.triangle.blend;

import org.rastrum.state.BlendFactor;

/**
 * A blend factor as masks. Each mask has 0xFF in the channels that take its value, and the result is XORed with
 * {@link #flip}, since 255 - x is x ^ 255 and a constant is 0 ^ itself.
 */
public final class Factor {
    private static final int COLOR = 0x00FFFFFF;
    private static final int ALPHA = 0xFF000000;

    /** Copies a byte to all four channels. */
    static final int SPREAD = 0x01010101;

    int source;
    int destination;
    int sourceAlpha;
    int destinationAlpha;
    int saturate;
    int flip;

    void set(BlendFactor color, BlendFactor alpha, int constant) {
        source = 0;
        destination = 0;
        sourceAlpha = 0;
        destinationAlpha = 0;
        saturate = 0;
        flip = 0;
        add(color, COLOR, constant);
        add(alpha == BlendFactor.SOURCE_ALPHA_SATURATE ? BlendFactor.ONE : alpha, ALPHA, constant);
    }

    /** Tells whether the factor needs nothing but the source's alpha, as in nearly every blend that is used. */
    boolean isOfSourceAlpha() {
        return (source | destination | destinationAlpha | saturate) == 0;
    }

    private void add(BlendFactor factor, int channels, int constant) {
        switch (factor) {
            case ZERO, ONE -> {}
            case SOURCE_COLOR, ONE_MINUS_SOURCE_COLOR -> source |= channels;
            case DESTINATION_COLOR, ONE_MINUS_DESTINATION_COLOR -> destination |= channels;
            case SOURCE_ALPHA, ONE_MINUS_SOURCE_ALPHA -> sourceAlpha |= channels;
            case DESTINATION_ALPHA, ONE_MINUS_DESTINATION_ALPHA -> destinationAlpha |= channels;
            case CONSTANT_COLOR, ONE_MINUS_CONSTANT_COLOR -> flip ^= constant & channels;
            case CONSTANT_ALPHA, ONE_MINUS_CONSTANT_ALPHA -> flip ^= ((constant >>> 24) * SPREAD) & channels;
            case SOURCE_ALPHA_SATURATE -> saturate |= channels;
        }
        flip ^= switch (factor) {
            case ONE,
                    ONE_MINUS_SOURCE_COLOR,
                    ONE_MINUS_DESTINATION_COLOR,
                    ONE_MINUS_SOURCE_ALPHA,
                    ONE_MINUS_DESTINATION_ALPHA,
                    ONE_MINUS_CONSTANT_COLOR,
                    ONE_MINUS_CONSTANT_ALPHA -> channels;
            default -> 0;
        };
    }
}
