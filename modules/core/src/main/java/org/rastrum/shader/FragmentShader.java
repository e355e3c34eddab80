package org.rastrum.shader;

import java.util.Objects;

/** Turns interpolated varyings into colours. It may be skipped for fragments that end up hidden. */
@FunctionalInterface
public interface FragmentShader {
    /** Writes {@link Fragments#color} for each fragment in the batch. */
    void shade(Fragments fragments);

    /** Tells whether this shader ever discards. One that does not is run once per visible pixel, which is faster. */
    default boolean discards() {
        return false;
    }

    /** Returns a shader that runs {@code body} and may discard. */
    static FragmentShader discarding(FragmentShader body) {
        Objects.requireNonNull(body, "body");
        return new FragmentShader() {
            @Override
            public void shade(Fragments fragments) {
                body.shade(fragments);
            }

            @Override
            public boolean discards() {
                return true;
            }
        };
    }

    /** Returns a shader that calls a lambda for each fragment. It is the simplest form, and the slowest. */
    static FragmentShader perPixel(PixelShader body) {
        Objects.requireNonNull(body, "body");
        return fragments -> new Pixel(fragments).shadeAll(body);
    }
}
