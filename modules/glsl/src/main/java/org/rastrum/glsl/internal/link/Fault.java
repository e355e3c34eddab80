package org.rastrum.glsl.internal.link;

import java.util.Objects;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.source.SourceError;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Unit;

/** A shader that cannot be compiled, linked or run, with a report as a compiler words it. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The most of a line that is shown on either side of the place. */
    private static final int MARGIN = 60;

    public final Stage stage;
    public final int line;
    public final int column;
    public final String reason;

    /** The line of the source, with a caret under the place; or nothing. */
    public final String excerpt;

    Fault(Stage stage, String text, SourceError error) {
        super(null, null, false, false);
        this.stage = stage;
        line = error.position().line();
        column = error.position().column();
        reason = Objects.requireNonNull(error.getMessage());
        excerpt = excerpt(text, error.position().offset());
    }

    static Fault in(Unit unit, Position at, String reason) {
        return new Fault(unit.stage(), unit.text(), at.error(reason));
    }

    /** Returns the report, under the name of the shader's file or stage. */
    public String report(String name) {
        return name + (column > 0 ? ":" + line + ":" + column : "") + ": error: " + reason + excerpt;
    }

    @Override
    public String getMessage() {
        return report(stage.toString());
    }

    private static String excerpt(String text, int offset) {
        if (offset < 0) {
            return "";
        }
        int start = offset;
        while (start > Math.max(0, offset - MARGIN) && "\r\n".indexOf(text.charAt(start - 1)) < 0) {
            start--;
        }
        int end = offset;
        while (end < Math.min(text.length(), offset + MARGIN) && "\r\n".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        // A control character could drive the terminal that the report is shown on.
        String shown = text.substring(start, end).replaceAll("[\\p{Cc}\\p{Cf}]", " ");
        return shown.isBlank() ? "" : "\n  " + shown + "\n  " + " ".repeat(offset - start) + "^";
    }
}
