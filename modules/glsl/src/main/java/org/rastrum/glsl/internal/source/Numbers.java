package org.rastrum.glsl.internal.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of numbers. */
public final class Numbers {
    private static final Pattern INTEGER = Pattern.compile("(?:0[xX]([0-9a-fA-F]++)|(0[0-7]*+)|([1-9][0-9]*+))[uU]?");
    private static final Pattern FLOAT =
            Pattern.compile("(?:(?:[0-9]++\\.[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?|[0-9]++[eE][-+]?[0-9]++)[fF]?");

    private Numbers() {}

    public static boolean isInteger(String text) {
        return INTEGER.matcher(text).matches();
    }

    public static boolean isFloat(String text) {
        return FLOAT.matcher(text).matches();
    }

    /** Returns the bits of an integer, with or without its suffix. */
    public static int integer(Token token) {
        Matcher parts = INTEGER.matcher(token.text());
        if (!parts.matches()) {
            throw token.unexpected("an integer");
        }
        int group = parts.start(1) >= 0 ? 1 : parts.start(2) >= 0 ? 2 : 3;
        try {
            return Integer.parseUnsignedInt(parts.group(group), group == 1 ? 16 : group == 2 ? 8 : 10);
        } catch (NumberFormatException e) {
            throw token.at().error("the integer " + token.text() + " does not fit in 32 bits");
        }
    }
}
