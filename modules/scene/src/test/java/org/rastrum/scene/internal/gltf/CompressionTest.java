package org.rastrum.scene.internal.gltf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.openize.drako.DracoCompressionLevel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Model;

class CompressionTest {
    @TempDir
    private Path folder;

    private Geometry load(byte[] glb) throws IOException {
        Model model = GltfFile.read(Files.write(folder.resolve("model.glb"), glb));
        assertThat(model.warnings()).isEmpty();
        return model.nodes().get(0).parts().get(0).geometry();
    }

    /** Each triangle starts at its lowest corner, which keeps its winding. */
    private static List<List<Integer>> triangles(int[] indices) {
        List<List<Integer>> triangles = new ArrayList<>();
        for (int i = 0; i < indices.length; i += 3) {
            List<Integer> corners = Arrays.asList(indices[i], indices[i + 1], indices[i + 2]);
            Collections.rotate(corners, -corners.indexOf(Collections.min(corners)));
            triangles.add(corners);
        }
        return triangles;
    }

    @ParameterizedTest
    @ValueSource(strings = {"NO_COMPRESSION", "STANDARD", "OPTIMAL"})
    void dracoGivesTheOriginalWithinItsQuantization(String level) throws IOException {
        Geometry torus = load(CompressedFiles.draco(CompressedFiles.dracoStream(DracoCompressionLevel.valueOf(level))));
        // Draco reorders vertices, and red holds the number that each had.
        int[] original = new int[torus.vertexCount()];
        Arrays.setAll(original, vertex -> Math.round(255 * torus.colors()[4 * vertex]));
        for (int i = 0; i < 3 * original.length; i++) {
            assertThat(torus.positions()[i])
                    .isCloseTo(CompressedFiles.POSITIONS[3 * original[i / 3] + i % 3], within(6f / (1 << 14)));
        }
        assertThat(triangles(
                        Arrays.stream(torus.indices()).map(i -> original[i]).toArray()))
                .containsExactlyInAnyOrderElementsOf(triangles(CompressedFiles.INDICES));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void meshoptGivesTheOriginalExactly(int version) throws IOException {
        Geometry torus = load(CompressedFiles.meshopt(version));
        assertThat(torus.positions()).isEqualTo(CompressedFiles.POSITIONS);
        assertThat(torus.indices()).isEqualTo(CompressedFiles.INDICES);
        for (int i = 0; i < CompressedFiles.COLORS.length; i++) {
            assertThat(torus.colors()[i]).isEqualTo((CompressedFiles.COLORS[i] & 0xFF) / 255f);
        }
    }

    @Test
    void aCutDracoStreamIsRefused() {
        byte[] stream = CompressedFiles.dracoStream(DracoCompressionLevel.STANDARD);
        for (int length = 0; length < stream.length; length += 1 + length / 8) {
            byte[] file = CompressedFiles.draco(Arrays.copyOf(stream, length));
            assertThatThrownBy(() -> load(file))
                    .isInstanceOf(BadFileException.class)
                    .hasMessageContaining("mesh 0, primitive 0: the Draco data is damaged");
        }
    }

    @Test
    void declaredSizesAreCheckedBeforeDecoding() {
        byte[] header = GltfFile.bytes('D', 'R', 'A', 'C', 'O', 2, 2, 1, 1, 0, 0, 0, 3, 0x80, 0x80, 0x80, 0x40);
        assertThatThrownBy(() -> load(CompressedFiles.draco(header)))
                .hasMessageContaining("declares 134217728 triangles and 3 vertices, far more than");

        String glb = new String(CompressedFiles.meshopt(0), ISO_8859_1);
        byte[] vast = glb.replace("12,\"count\":144}", "12,\"count\":2e9}").getBytes(ISO_8859_1);
        assertThatThrownBy(() -> load(vast)).hasMessageContaining("expands to more than 2000000000 bytes");
    }
}
