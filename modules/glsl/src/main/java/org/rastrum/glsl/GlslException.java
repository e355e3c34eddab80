package org.rastrum.glsl;

import org.rastrum.glsl.internal.link.Fault;

/** A shader that cannot be compiled or linked, or whose loop does not end. The message is a compiler's report. */
public final class GlslException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What was found. */
    private final Fault fault;

    GlslException(Fault fault) {
        super(fault.getMessage());
        this.fault = fault;
    }

    /** Returns the line, from 1 and as {@code #line} sets it, or 0 for a fault of the whole shader. */
    public int line() {
        return fault.line;
    }

    /** Returns the column, from 1, or 0 for a fault of the whole shader. */
    public int column() {
        return fault.column;
    }

    /** Returns what is wrong, without the place. */
    public String reason() {
        return fault.reason;
    }

    /** Returns the message with another name for the shader, such as that of its file. */
    public String report(String name) {
        return fault.report(name);
    }
}
