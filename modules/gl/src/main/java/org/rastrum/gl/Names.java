package org.rastrum.gl;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The objects of one kind, by name. A name that was generated has no object until it is bound. */
final class Names<T> {
    private final Map<Integer, T> objects = new HashMap<>();
    private int last;

    int generate() {
        do {
            last++;
        } while (last == 0 || objects.containsKey(last));
        return last;
    }

    @Nullable
    T get(int name) {
        return objects.get(name);
    }

    T getOrMake(int name, IntFunction<T> maker) {
        return objects.computeIfAbsent(name, maker::apply);
    }

    @Nullable
    T remove(int name) {
        return objects.remove(name);
    }
}
