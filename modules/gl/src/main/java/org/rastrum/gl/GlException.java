package org.rastrum.gl;

/** A wrong call in a context that {@linkplain Context#setDebug throws}, or a shader that could not finish a draw. */
public final class GlException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int code;

    GlException(int code, String cause) {
        super(cause);
        this.code = code;
    }

    /** Returns the error as {@code glGetError} gives it. */
    public int code() {
        return code;
    }
}
