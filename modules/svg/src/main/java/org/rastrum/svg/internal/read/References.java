package org.rastrum.svg.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Takes apart the URIs that a drawing holds, as leniently as browsers do. */
final class References {
    private References() {}

    static boolean isData(String reference) {
        return reference.regionMatches(true, 0, "data:", 0, "data:".length());
    }

    /** Returns what a {@code data:} URI holds. */
    static byte[] data(String reference) throws IOException {
        int start = reference.indexOf(',') + 1;
        byte[] data = unescape(reference.substring(start));
        try {
            return reference.substring(0, start).toLowerCase(Locale.ROOT).contains("base64")
                    ? Base64.getMimeDecoder().decode(data)
                    : data;
        } catch (IllegalArgumentException e) {
            throw new IOException("it is damaged", e);
        }
    }

    /**
     * Returns the path from the first drawing's folder to what a drawing refers to, or null if it is not in there.
     *
     * @param from the path of the drawing that refers to it, which is empty for the first
     */
    static @Nullable String path(String from, String reference) {
        String name = new String(unescape(reference.replaceFirst("(?s)[?#].*", "")), UTF_8).replace('\\', '/');
        if (name.isEmpty() || name.startsWith("/") || name.chars().anyMatch(c -> c == ':' || c < ' ')) {
            return null;
        }
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (from.substring(0, from.lastIndexOf('/') + 1) + name).split("/", -1)) {
            if (step.equals("..")) {
                if (steps.pollLast() == null) {
                    return null;
                }
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return steps.isEmpty() ? null : String.join("/", steps);
    }

    /** A percent sign that starts no escape stands for itself. */
    private static byte[] unescape(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        if (text.indexOf('%') < 0) {
            return bytes;
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
        int i = 0;
        while (i < bytes.length) {
            if (bytes[i] == '%'
                    && i + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[i + 1])
                    && HexFormat.isHexDigit(bytes[i + 2])) {
                out.write(16 * HexFormat.fromHexDigit(bytes[i + 1]) + HexFormat.fromHexDigit(bytes[i + 2]));
                i += 3;
            } else {
                out.write(bytes[i++]);
            }
        }
        return out.toByteArray();
    }
}
