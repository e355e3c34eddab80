package org.rastrum.scene.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rastrum.scene.internal.gltf.GltfFile.bytes;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Panorama;

class PanoramaFilesTest {
    private static final String HEADER = "#?RADIANCE\n# a comment\nFORMAT=32-bit_rle_rgbe\n\n";

    /** Eight pixels in runs: red 128 throughout, green 0 to 7, blue 64 and then 0, and an exponent of 129. */
    private static final byte[] RUNS = bytes(2, 2, 0, 8, 136, 128, 8, 0, 1, 2, 3, 4, 5, 6, 7, 1, 64, 135, 0, 136, 129);

    static byte[] file(String header, byte[]... rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header.getBytes(ISO_8859_1));
        Arrays.stream(rows).forEach(out::writeBytes);
        return out.toByteArray();
    }

    /** A row in runs, and one of whole pixels with a repeat. */
    static byte[] sample() {
        return file(HEADER + "-Y 2 +X 8\n", RUNS, bytes(128, 0, 0, 130, 1, 1, 1, 6, 9, 9, 9, 0));
    }

    private static Panorama read(byte[] file) throws BadFileException {
        return PanoramaFiles.read(new ByteArrayInputStream(file));
    }

    @Test
    void bothKindsOfRowAreDecoded(@TempDir Path folder) throws IOException {
        Panorama panorama = PanoramaFiles.read(Files.write(folder.resolve("a.hdr"), sample()));
        assertThat(panorama.radiance())
                .hasSize(48)
                .startsWith(1, 0, 0.5f, 1, 1 / 128f, 0)
                .endsWith(2, 0, 0, 0, 0, 0);
    }

    @Test
    void flippedAxesAndWindowsLineEndsAreRead() throws IOException {
        byte[] pixels = bytes(1, 0, 0, 136, 2, 0, 0, 136, 3, 0, 0, 136, 4, 0, 0, 136);
        assertThat(read(file("#?RGBE\r\n\r\n+Y 2 -X 2\r\n", pixels)).radiance())
                .containsExactly(4, 0, 0, 3, 0, 0, 2, 0, 0, 1, 0, 0);
    }

    @Test
    void aLargeOneKeepsTheLightOfASinglePixel() throws IOException {
        byte[] row = new byte[4 * 4096];
        System.arraycopy(bytes(200, 0, 0, 140), 0, row, 4 * 7, 4);
        Panorama panorama = read(file(HEADER + "-Y 1 +X 4096\n", row));
        assertThat(panorama.width()).isEqualTo(1024);
        assertThat(panorama.radiance()).startsWith(0, 0, 0, 800, 0, 0, 0);
    }

    @Test
    void faultsAreNamed() {
        assertThatThrownBy(() -> read(file("\211PNG"))).hasMessageContaining("not a Radiance HDR picture");
        assertThatThrownBy(() -> read(file(HEADER + "-Y 99999 +X 8\n"))).hasMessageContaining("8x99999");
        assertThatThrownBy(() -> read(file(HEADER + "-Y 1 +X 9\n", RUNS))).hasMessageContaining("row 0 is damaged");
        assertThatThrownBy(() -> read(file(HEADER.replace("rgbe", "xyze")))).hasMessageContaining("only RGBE");
        byte[] whole = sample();
        for (int length = 2; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(cut))
                    .isInstanceOf(BadFileException.class)
                    .hasMessageContaining("cut off");
        }
    }
}
