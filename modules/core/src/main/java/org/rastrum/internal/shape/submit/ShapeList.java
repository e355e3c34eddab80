package org.rastrum.internal.shape.submit;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.shape.outline.PathRange;
import org.rastrum.internal.shape.outline.PathStore;
import org.rastrum.shape.FillRule;

/** Recorded shapes, in parallel arrays that are used again from frame to frame. */
final class ShapeList {
    private static final ShapeKind[] KINDS = ShapeKind.values();

    /** The ints of a shape: its kind, its colour, the offset of its numbers, and the index of its style. */
    private static final int FIELDS = 4;

    private static final AtomicLong EDITIONS = new AtomicLong();

    final PathStore paths = new PathStore();

    private int[] fields = new int[64 * FIELDS];
    private @Nullable Object[] attachments = new Object[64];
    private double[] numbers = new double[256];
    private @Nullable Style[] styles = new Style[16];
    private long edition = EDITIONS.incrementAndGet();
    private int count;
    private int numberCount;
    private int styleCount;

    /** Appends a shape whose first four numbers are given. */
    @SuppressWarnings({"ReferenceEquality", "EnumOrdinal"})
    void add(ShapeKind kind, Style style, int color, double a, double b, double c, double d) {
        if (count == attachments.length) {
            fields = Arrays.copyOf(fields, 2 * count * FIELDS);
            attachments = Arrays.copyOf(attachments, 2 * count);
        }
        if (styleCount == 0 || styles[styleCount - 1] != style) {
            if (styleCount == styles.length) {
                styles = Arrays.copyOf(styles, 2 * styleCount);
            }
            styles[styleCount++] = style;
        }
        int at = FIELDS * count++;
        fields[at] = kind.ordinal();
        fields[at + 1] = color;
        fields[at + 2] = numberCount;
        fields[at + 3] = styleCount - 1;
        extend(a, b);
        extend(c, d);
    }

    /** Gives the newest shape two more numbers. */
    void extend(double a, double b) {
        if (numberCount == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * numberCount);
        }
        numbers[numberCount++] = a;
        numbers[numberCount++] = b;
    }

    /** Gives the newest shape an object. */
    void attach(Object attachment) {
        attachments[count - 1] = attachment;
    }

    void clear() {
        Arrays.fill(attachments, 0, count, null);
        Arrays.fill(styles, 0, styleCount, null);
        // Only for speed: this takes the cache lines back from the cores that drew the shapes, many at a time.
        Arrays.fill(fields, 0, FIELDS * count, 0);
        Arrays.fill(numbers, 0, numberCount, 0);
        paths.clear();
        edition = EDITIONS.incrementAndGet();
        count = 0;
        numberCount = 0;
        styleCount = 0;
    }

    /** Returns a number that no other list has, nor this one once it is cleared. */
    long edition() {
        return edition;
    }

    int count() {
        return count;
    }

    ShapeKind kind(int shape) {
        return KINDS[fields[FIELDS * shape]];
    }

    int color(int shape) {
        return fields[FIELDS * shape + 1];
    }

    /** Returns where a shape's numbers start in {@link #numbers}. */
    int offset(int shape) {
        return fields[FIELDS * shape + 2];
    }

    /** Brings a shape into the cache, and returns a number with no meaning. */
    int touch(int shape) {
        int at = offset(shape);
        return (int) numbers[at] + (int) numbers[at + 3];
    }

    double[] numbers() {
        return numbers;
    }

    Style style(int shape) {
        return Objects.requireNonNull(styles[fields[FIELDS * shape + 3]]);
    }

    <T> T attachment(int shape, Class<T> type) {
        return type.cast(Objects.requireNonNull(attachments[shape]));
    }

    /** Returns the verbs of a shape that is a path. */
    PathRange range(int shape) {
        int at = offset(shape);
        return PathRange.whole((int) numbers[at], (int) numbers[at + 1], (int) numbers[at + 2]);
    }

    int endCoordinate(int shape) {
        return (int) numbers[offset(shape) + 10];
    }

    double strokeWidth(int shape) {
        return numbers[offset(shape) + 3];
    }

    /** Copies the transform of a shape that is a path. */
    Matrix3x2d transform(int shape, Matrix3x2d into) {
        int at = offset(shape) + 4;
        return into.set(
                numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3], numbers[at + 4], numbers[at + 5]);
    }

    FillRule fillRule(int shape) {
        return kind(shape) == ShapeKind.STROKE
                ? FillRule.NON_ZERO
                : style(shape).fillRule();
    }
}
