package org.rastrum.scene.internal.stl;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Material;
import org.rastrum.scene.Node;
import org.rastrum.scene.internal.binary.BinaryScanner;
import org.rastrum.scene.internal.source.ModelSource;

/** Binary STL: 80 bytes of title and a count, then for each triangle a normal, three vertices and 16 spare bits. */
final class BinaryStl {
    private static final int TITLE_BYTES = 80;
    private static final int HEADER_BYTES = TITLE_BYTES + 4;
    private static final int FACET_BYTES = 50;
    private static final String COLOR_TAG = "COLOR=";

    private BinaryStl() {}

    static boolean hasExactSize(ModelSource source) throws IOException {
        if (source.size() < HEADER_BYTES) {
            return false;
        }
        try (BinaryScanner in = new BinaryScanner(source.input(), TITLE_BYTES, ByteOrder.LITTLE_ENDIAN)) {
            return source.size()
                    == HEADER_BYTES
                            + FACET_BYTES * Integer.toUnsignedLong(in.need(4).getInt());
        }
    }

    static List<Node> read(ModelSource source) throws IOException {
        try (BinaryScanner in = new BinaryScanner(source.input(), 0, ByteOrder.LITTLE_ENDIAN)) {
            byte[] title = new byte[TITLE_BYTES];
            int count = checkedCount(in.need(HEADER_BYTES).get(title).getInt(), source);
            float[] positions = new float[9 * count];
            short[] spare = new short[count];
            int kept = 0;
            for (int facet = 0; facet < count; facet++) {
                ByteBuffer bytes = in.need(FACET_BYTES);
                bytes.position(bytes.position() + 3 * Float.BYTES);
                for (int i = 0; i < 9; i++) {
                    positions[9 * kept + i] = bytes.getFloat();
                }
                spare[kept] = bytes.getShort();
                kept += Facets.isFinite(positions, 9 * kept, source) ? 1 : 0;
            }
            if (kept == 0) {
                return List.of();
            }
            float[] finite = kept == count ? positions : Arrays.copyOf(positions, 9 * kept);
            return List.of(Facets.solid("", finite, colors(title, Arrays.copyOf(spare, kept))));
        }
    }

    private static int checkedCount(int field, ModelSource source) throws BadFileException {
        long count = Integer.toUnsignedLong(field);
        long bytes = source.size() - HEADER_BYTES;
        if (count > bytes / FACET_BYTES) {
            throw BadFileException.atOffset(
                    source.file(),
                    source.size(),
                    "the file is cut off, or is not STL: its header declares " + count + " triangles, and it holds "
                            + bytes / FACET_BYTES);
        }
        if (count == 0 && bytes % FACET_BYTES == 0) { // a writer that could not seek back to fill the count in
            count = bytes / FACET_BYTES;
        } else if (bytes - count * FACET_BYTES >= FACET_BYTES) {
            source.warn("ignored " + (bytes - count * FACET_BYTES) + " bytes after the last declared triangle");
        }
        if (count > Facets.MAX_COUNT) {
            throw source.error("has " + Facets.TOO_MANY);
        }
        return (int) count;
    }

    /**
     * Two conventions put a colour of five bits a channel in the spare bits. Magics, which names the part's colour in
     * the title, has red lowest and clears the top bit; VisCAM has blue lowest and sets it.
     */
    private static float @Nullable [] colors(byte[] title, short[] spare) {
        int tag = new String(title, StandardCharsets.ISO_8859_1).indexOf(COLOR_TAG);
        boolean magics = tag >= 0 && tag + COLOR_TAG.length() + 3 <= title.length;
        boolean any = magics;
        for (short bits : spare) {
            any |= bits < 0;
        }
        if (!any) {
            return null;
        }
        float[] colors = new float[12 * spare.length];
        Arrays.fill(colors, 1);
        for (int channel = 0; channel < 3; channel++) {
            float plain = magics
                    ? (title[tag + COLOR_TAG.length() + channel] & 0xFF) / 255f
                    : Material.DEFAULT.baseColor().get(channel);
            int shift = 5 * (magics ? channel : 2 - channel);
            for (int vertex = 0; vertex < 3 * spare.length; vertex++) {
                int bits = spare[vertex / 3];
                boolean own = magics ? bits > 0 : bits < 0;
                colors[4 * vertex + channel] = own ? (bits >> shift & 31) / 31f : plain;
            }
        }
        return colors;
    }
}
