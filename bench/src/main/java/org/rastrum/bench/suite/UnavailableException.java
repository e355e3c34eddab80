package org.rastrum.bench.suite;

import java.io.IOException;

/** This machine lacks something that a suite needs. */
public final class UnavailableException extends IOException {
    private static final long serialVersionUID = 1;

    UnavailableException(String reason) {
        super(reason);
    }
}
