package org.rastrum.cli.render;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rastrum.cli.option.Values;
import org.rastrum.cli.subject.Shot;
import picocli.CommandLine.Option;

/** The options for numbered frames. A frame depends only on its number, so that a job can be split by range. */
final class SequenceOptions {
    private static final Pattern RANGE = Pattern.compile("([0-9]{1,9})(?:-([0-9]{1,9}))?");
    private static final int TURNTABLE_FRAMES = 36;

    @Option(names = "--turntable", description = "Renders one full turn about the up axis.")
    private boolean turntable;

    @Option(
            names = "--frames",
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Frames in the turn (default: 36), or else spread over the animation.")
    private @Nullable Integer frames;

    @Option(
            names = "--fps",
            paramLabel = "RATE",
            converter = Values.Positive.class,
            description = "Plays the animation at this many frames a second, all through unless --frames is given.")
    private @Nullable Double fps;

    @Option(names = "--range", paramLabel = "FIRST-LAST", description = "Renders only these frames, counted from 0.")
    private @Nullable String range;

    /** The frames from {@code first} to {@code last} of a sequence of {@code count}. */
    record Sequence(int count, int first, int last, double secondsPerFrame, boolean turntable) {
        Shot shot(int frame) {
            OptionalDouble turn = turntable ? OptionalDouble.of(360.0 * frame / count) : OptionalDouble.empty();
            return new Shot(
                    secondsPerFrame > 0 ? OptionalDouble.of(frame * secondsPerFrame) : OptionalDouble.empty(), turn);
        }
    }

    boolean isNumbered() {
        return turntable || frames != null || fps != null;
    }

    /** Throws {@link IllegalArgumentException} for options that no input could make sense of. */
    void check() {
        if (range != null && !isNumbered()) {
            throw new IllegalArgumentException("--range needs --turntable, --frames or --fps");
        }
        select(frames == null ? Integer.MAX_VALUE : frames, 0);
    }

    /** Returns the frames to render of an input whose animation lasts {@code duration} seconds. */
    Sequence sequence(double duration) {
        if (isNumbered() && !turntable && duration == 0) {
            throw new IllegalArgumentException("there is no animation to make frames of; --turntable turns a model");
        }
        if (fps != null && (frames != null || duration > 0)) {
            // Key times are floats, so a whole number of frames can come out a little over.
            return select(frames != null ? frames : (int) Math.max(1, Math.ceil(duration * fps - 1e-3)), 1 / fps);
        }
        if (turntable) {
            return select(frames == null ? TURNTABLE_FRAMES : frames, 0);
        }
        return frames == null ? select(1, 0) : select(frames, duration / frames);
    }

    private Sequence select(int count, double secondsPerFrame) {
        if (range == null) {
            return new Sequence(count, 0, count - 1, secondsPerFrame, turntable);
        }
        Matcher matcher = RANGE.matcher(range);
        if (!matcher.matches()) {
            throw new IllegalArgumentException("--range takes a frame or a range, such as 12-23, not '" + range + "'");
        }
        int first = Integer.parseInt(matcher.group(1));
        int last = matcher.group(2) == null ? first : Integer.parseInt(matcher.group(2));
        if (first > last) {
            throw new IllegalArgumentException("--range " + range + " runs backwards");
        }
        if (first >= count) {
            throw new IllegalArgumentException("--range " + range + " starts after the last frame, " + (count - 1));
        }
        return new Sequence(count, first, Math.min(last, count - 1), secondsPerFrame, turntable);
    }
}
