package org.rastrum.internal.ground.schedule;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * The key to one kind of working memory, of which every {@link Worker} keeps its own. Hold it in a static field.
 *
 * @param <T> the type of the working memory
 */
public final class Scratch<T> {
    private static final AtomicInteger COUNT = new AtomicInteger();

    final int slot = COUNT.getAndIncrement();
    final Class<T> type;
    final Function<Worker, T> factory;

    public Scratch(Class<T> type, Function<Worker, T> factory) {
        this.type = type;
        this.factory = factory;
    }
}
