package org.rastrum.scene.internal;

import org.rastrum.scene.BadFileException;

/**
 * Carries the refusal of a file that is past one of the {@link SceneLimits} to the module's entry points. It is
 * unchecked so that it passes the readers, which turn a missing or damaged texture or material file into a warning.
 */
public final class PastLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final BadFileException refusal;

    public PastLimitException(BadFileException refusal) {
        super(refusal);
        this.refusal = refusal;
    }

    public BadFileException refusal() {
        return refusal;
    }

    /** Runs the work of an entry point, and throws a refusal as the checked exception that it is. */
    public static <T> T unwrap(Reading<T> reading) throws BadFileException {
        try {
            return reading.read();
        } catch (PastLimitException e) {
            throw e.refusal();
        }
    }

    /** Work that may meet a limit. */
    public interface Reading<T> {
        T read() throws BadFileException;
    }
}
