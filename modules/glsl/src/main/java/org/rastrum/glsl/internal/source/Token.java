package org.rastrum.glsl.internal.source;

/**
 * A word, number or sign.
 *
 * @param spaced whether space or a comment comes before it
 */
public record Token(Kind kind, String text, Position at, boolean spaced) {
    /** What a token can be. */
    public enum Kind {
        WORD,
        /** A word that named a macro while that was being expanded, and so is never expanded. */
        FINAL_WORD,
        /** Anything that starts as a number does. The parser finds out whether it is one. */
        NUMBER,
        SIGN,
        /** A character that the language does not have, which is a fault unless it is left out. */
        STRAY,
        NEW_LINE,
        /** Marks where the expansion of the macro that it names ends. */
        MACRO_END,
        END
    }

    public boolean is(String wanted) {
        return text.equals(wanted) && kind != Kind.MACRO_END;
    }

    public boolean isWord() {
        return kind == Kind.WORD || kind == Kind.FINAL_WORD;
    }

    boolean endsLine() {
        return kind == Kind.NEW_LINE || kind == Kind.END;
    }

    /** Returns the error for finding this token in place of something else. */
    public SourceError unexpected(String expected) {
        String found = switch (kind) {
            case END -> "the end of the shader";
            case NEW_LINE -> "the end of the line";
            case STRAY ->
                "the character U+%04X".formatted(text.codePointAt(0)) + (text.charAt(0) > ' ' ? " '" + text + "'" : "");
            default -> "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
        };
        return at.error("expected " + expected + ", but found " + found);
    }
}
