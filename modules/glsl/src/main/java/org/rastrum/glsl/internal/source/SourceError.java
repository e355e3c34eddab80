package org.rastrum.glsl.internal.source;

/** The first fault that was found in a shader. */
public final class SourceError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Position position;

    SourceError(Position position, String cause) {
        super(cause, null, false, false);
        this.position = position;
    }

    public Position position() {
        return position;
    }
}
