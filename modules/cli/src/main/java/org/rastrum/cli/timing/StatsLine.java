package org.rastrum.cli.timing;

import java.util.Locale;
import java.util.StringJoiner;

/** One JSON object on one line, in ASCII whatever the locale. */
public final class StatsLine {
    private final StringJoiner members = new StringJoiner(", ", "{", "}");

    public void add(String key, long value) {
        members.add(quote(key) + ": " + value);
    }

    public void add(String key, double value) {
        members.add(quote(key) + ": " + String.format(Locale.ROOT, "%.4f", value));
    }

    public void add(String key, String value) {
        members.add(quote(key) + ": " + quote(value));
    }

    @Override
    public String toString() {
        return members.toString();
    }

    private static String quote(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                json.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }
}
