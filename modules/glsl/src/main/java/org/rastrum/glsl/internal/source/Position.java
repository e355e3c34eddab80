package org.rastrum.glsl.internal.source;

/** A place in a shader's text, counted from 1. The line follows {@code #line}; the offset is that of the character. */
public record Position(int line, int column, int offset) {
    /** For a fault of the program as a whole. */
    public static final Position NOWHERE = new Position(0, 0, -1);

    public SourceError error(String cause) {
        return new SourceError(this, cause);
    }
}
