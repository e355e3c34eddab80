package org.rastrum.cli.subject;

import java.util.OptionalDouble;

/**
 * One frame's place in a sequence.
 *
 * @param seconds the time since the first frame, if an animation is playing
 * @param turnDegrees how far the turntable has turned, if there is one
 */
public record Shot(OptionalDouble seconds, OptionalDouble turnDegrees) {
    /** The one frame of a single picture. */
    public static final Shot STILL = new Shot(OptionalDouble.empty(), OptionalDouble.empty());
}
