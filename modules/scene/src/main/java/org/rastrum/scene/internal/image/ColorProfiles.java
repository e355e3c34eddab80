package org.rastrum.scene.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Hides an image's ICC profile from the decoders that would convert its colours. PNG's never does. */
public final class ColorProfiles {
    private static final String JPEG_START = "\u00FF\u00D8";
    private static final int PROFILE_SEGMENT = 0xE2;
    private static final int COMMENT_SEGMENT = 0xFE;
    private static final int START_OF_SCAN = 0xDA;

    private static final int WEBP_FLAGS_OFFSET = 20;
    private static final int WEBP_HAS_PROFILE = 0x20;

    private ColorProfiles() {}

    /** Returns the file itself if it has no profile, and otherwise a changed copy. */
    public static byte[] ignore(byte[] file) {
        if (holds(file, 0, JPEG_START)) {
            List<Integer> markers = jpegProfileMarkers(file);
            byte[] changed = markers.isEmpty() ? file : file.clone();
            markers.forEach(at -> changed[at] = (byte) COMMENT_SEGMENT);
            return changed;
        }
        if (holds(file, 8, "WEBPVP8X") && holds(file, 30, "ICCP")) {
            byte[] changed = file.clone();
            changed[WEBP_FLAGS_OFFSET] &= (byte) ~WEBP_HAS_PROFILE;
            changed[30] = '_'; // readers pass over a chunk that they do not know
            return changed;
        }
        return file;
    }

    /** Inks have no colour without their profile, so that of a CMYK image stays. */
    private static List<Integer> jpegProfileMarkers(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        List<Integer> markers = new ArrayList<>();
        for (int at = 2; at + 4 <= file.limit() && file.get(at) == (byte) 0xFF; at += 2 + file.getChar(at + 2)) {
            int marker = file.get(at + 1) & 0xFF;
            if (marker == START_OF_SCAN) {
                break;
            } else if (marker == PROFILE_SEGMENT && holds(bytes, at + 4, "ICC_PROFILE")) {
                // The profile starts 18 bytes in, and names its colour space 16 bytes further on.
                if (markers.isEmpty() && holds(bytes, at + 34, "CMYK")) {
                    break;
                }
                markers.add(at + 1);
            }
        }
        return markers;
    }

    private static boolean holds(byte[] file, int at, String text) {
        return at + text.length() <= file.length && new String(file, at, text.length(), ISO_8859_1).equals(text);
    }
}
