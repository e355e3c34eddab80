package org.rastrum.svg.internal.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rastrum.svg.internal.jsvg.SvgLog;

/** Why a drawing cannot be used, in one line. */
public final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
        this(reason, null);
    }

    Refusal(String reason, @Nullable Throwable cause) {
        super(SvgLog.oneLine(reason), cause);
    }
}
