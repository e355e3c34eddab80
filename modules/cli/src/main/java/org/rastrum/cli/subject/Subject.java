package org.rastrum.cli.subject;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.Renderer;
import org.rastrum.cli.option.Size;

/** Something that was loaded from a file and can draw a frame. */
public sealed interface Subject permits ModelSubject, ShaderSubject, SvgSubject {
    /** The size of the picture, given what {@code --size} asked for, if anything. */
    Size size(@Nullable Size asked);

    /** Draws a whole frame, from the clear to finished pixels. Nothing in it depends on the frames before. */
    void draw(Renderer renderer, Framebuffer target, Shot shot);

    /** Whether the target should have four samples to the pixel. */
    default boolean multisampled() {
        return false;
    }

    /** The number of triangles in a frame. */
    default long triangles() {
        return 0;
    }

    /** The length of the animation in seconds, or 0 if there is none. */
    default double duration() {
        return 0;
    }

    /** What was wrong with the file, but not fatally. */
    default List<String> warnings() {
        return List.of();
    }

    /** Makes frames leave their depth in the target. */
    default void keepDepth() {}

    /** Returns the distances that stored depths, from 0 to 1, stand for in the frame that was last drawn. */
    default DoubleUnaryOperator distances(Framebuffer target) {
        throw new UnsupportedOperationException("a flat drawing has no depth");
    }
}
