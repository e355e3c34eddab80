package org.rastrum.scene.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Parses decimal numbers straight from bytes, with a point or a comma, whatever the locale. */
final class Decimals {
    /** Further digits cannot change a double, and would overflow the long. */
    private static final long FULL_MANTISSA = 100_000_000_000_000_000L;

    /** Beyond this the power of ten is infinite, which makes the number zero or infinite, as it is for a float. */
    private static final int MAX_EXPONENT = 309;

    private static final double[] POWERS_OF_TEN = new double[MAX_EXPONENT + 1];

    /** How the C libraries print what is not a finite number. */
    private static final Pattern NOT_FINITE =
            Pattern.compile("(?i)[+-]?(nan(\\(\\w*\\))?|inf|infinity|1[.,]#(qnan|snan|ind|inf|qo|io|r|j)[0-9e+]*)");

    static {
        for (int i = 0; i <= MAX_EXPONENT; i++) {
            POWERS_OF_TEN[i] = StrictMath.pow(10, i);
        }
    }

    private Decimals() {}

    /** Returns the number that fills the range, or NaN if the range holds anything else. */
    static double parse(byte[] text, int from, int to) {
        int at = from + signLength(text, from, to);
        long mantissa = 0;
        int exponent = 0;
        boolean hasDigit = false;
        boolean inFraction = false;
        for (; at < to; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                hasDigit = true;
                if (mantissa < FULL_MANTISSA) {
                    mantissa = 10 * mantissa + digit;
                } else {
                    exponent++;
                }
                exponent -= inFraction ? 1 : 0;
            } else if (!inFraction && (text[at] == '.' || text[at] == ',')) {
                inFraction = true;
            } else {
                break;
            }
        }
        double written = at == to ? 0 : parseExponent(text, at, to);
        if (!hasDigit || Double.isNaN(written)) {
            return Double.NaN;
        }
        double magnitude = scale(mantissa, exponent + written);
        return text[from] == '-' ? -magnitude : magnitude;
    }

    /** Whether the range spells NaN or infinity. */
    static boolean spellsNonFinite(byte[] text, int from, int to) {
        return NOT_FINITE
                .matcher(new String(text, from, to - from, StandardCharsets.ISO_8859_1))
                .matches();
    }

    static int signLength(byte[] text, int at, int to) {
        return at < to && (text[at] == '-' || text[at] == '+') ? 1 : 0;
    }

    private static double scale(long mantissa, double exponent) {
        if (mantissa == 0) {
            return 0;
        }
        double power = POWERS_OF_TEN[(int) Math.min(MAX_EXPONENT, Math.abs(exponent))];
        return exponent < 0 ? mantissa / power : mantissa * power;
    }

    /** Fortran marks the exponent of a double with a D. */
    private static double parseExponent(byte[] text, int from, int to) {
        int marker = text[from] | 0x20;
        int first = from + 1 + signLength(text, from + 1, to);
        if ((marker != 'e' && marker != 'd') || first == to) {
            return Double.NaN;
        }
        double value = 0;
        for (int at = first; at < to; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return Double.NaN;
            }
            value = 10 * value + (text[at] - '0');
        }
        return text[from + 1] == '-' ? -value : value;
    }
}
