package org.rastrum.scene.internal.gltf;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The schema's classes hold whatever the file said, with null for whatever it left out. These make that safe. */
final class Checks {
    private Checks() {}

    static IllegalArgumentException fault(String reason) {
        return new IllegalArgumentException(reason);
    }

    /** Runs {@code reader}, and puts {@code place} before the message of a fault that it finds. */
    static <T> T within(String place, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(place + ": " + e.getMessage(), e);
        }
    }

    static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw fault(name + " is missing");
        }
        return value;
    }

    static <T> T orElse(@Nullable T value, T fallback) {
        return value == null ? fallback : value;
    }

    static <T> List<T> orEmpty(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    /** Follows an index into one of the file's lists. */
    static <T> T element(@Nullable List<T> list, @Nullable Integer index, String kind) {
        int at = required(index, "the index of the " + kind);
        List<T> elements = orEmpty(list);
        if (at < 0 || at >= elements.size()) {
            throw fault(kind + " " + at + " does not exist (the file has " + elements.size() + ")");
        }
        return elements.get(at);
    }

    static int notNegative(int value, String name) {
        if (value < 0) {
            throw fault(name + " is negative: " + value);
        }
        return value;
    }

    /** Returns a vector as long as its default, or the default. */
    static float[] vector(float @Nullable [] values, String name, float... fallback) {
        if (values == null) {
            return fallback;
        }
        checkLength(values.length, name, fallback.length);
        return values;
    }

    static double[] preciseVector(double @Nullable [] values, String name, double... fallback) {
        if (values == null) {
            return fallback;
        }
        checkLength(values.length, name, fallback.length);
        return values;
    }

    private static void checkLength(int length, String name, int wanted) {
        if (length != wanted) {
            throw fault(name + " needs " + wanted + " numbers, but has " + length
                    + (length > wanted ? " (are there decimal commas?)" : ""));
        }
    }
}
