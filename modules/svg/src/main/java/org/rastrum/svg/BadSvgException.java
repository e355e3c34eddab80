package org.rastrum.svg;

import java.io.IOException;
import org.rastrum.svg.internal.jsvg.SvgLog;

/**
 * A drawing could not be used: it is damaged, not SVG, or past a limit. The message is one line with the cause, and the
 * line number for an error in the XML.
 */
public final class BadSvgException extends IOException {
    private static final long serialVersionUID = 1L;

    BadSvgException(IOException refusal) {
        super(refusal.getMessage(), refusal.getCause());
    }

    BadSvgException(RuntimeException whileDrawing) {
        super(SvgLog.oneLine("JSVG cannot draw it: " + whileDrawing), whileDrawing);
    }
}
