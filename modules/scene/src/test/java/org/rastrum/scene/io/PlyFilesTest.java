package org.rastrum.scene.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastrum.scene.Primitive;

class PlyFilesTest {
    @TempDir
    private Path folder;

    private Path file() {
        return folder.resolve("a.ply");
    }

    @Test
    void readsAColouredSquare() throws IOException {
        Loaded ply = Loaded.of(file(), Samples.PLY);
        assertThat(ply.model().triangleCount()).isEqualTo(2);
        assertThat(ply.positions(0)).startsWith(0, 0, 0.5f, 1.5f, 0, 0.5f, 1.5f, 1.5f, 0.5f);
        assertThat(ply.colors(0)).startsWith(1, 0, 0, 1).endsWith(0.2f, 0.4f, 0.6f, 1);
        assertThat(ply.normals(0)).startsWith(0, 0, 1);
    }

    @Test
    void binaryEqualsTextInBothByteOrders() throws IOException {
        List<Object> expected = Loaded.of(file(), Samples.PLY).contents();
        assertThat(Loaded.of(file(), Samples.binaryPly(ByteOrder.LITTLE_ENDIAN, "\n"))
                        .contents())
                .isEqualTo(expected);
        assertThat(Loaded.of(file(), Samples.binaryPly(ByteOrder.BIG_ENDIAN, "\r\n"))
                        .contents())
                .isEqualTo(expected);
    }

    @Test
    void aFileWithoutFacesIsAPointCloud() throws IOException {
        Loaded ply = Loaded.of(file(), Samples.PLY.replace("face 1", "face 0").replace("4 0 1 2 3\n", ""));
        assertThat(ply.geometry(0).primitive()).isEqualTo(Primitive.POINTS);
        assertThat(ply.colors(0)).hasSize(16).endsWith(0.2f, 0.4f, 0.6f, 1);
    }

    @Test
    void readsFaceAttributesStripsEdgesAndTextures() throws IOException {
        ReaderFuzzer.writeCompanions(folder);
        Loaded ply = Loaded.of(file(), Samples.PLY_EXTRAS);
        assertThat(ply.positions(0))
                .containsExactly(
                        0, 0, 0, 1, 0, 0, 0, 1, 0, // the face
                        0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0, // a strip of two, wound alike
                        0, 0, 0, 1, 0, 0, 1, 1, 0);
        assertThat(ply.texCoords(0)).startsWith(0, 1, 0.5f, 1, 0, 0.75f, 0, 1, 1, 1);
        assertThat(ply.colors(0)).startsWith(1, 0, 0.2f, 1);
        assertThat(ply.material(0).baseColorMap().image().width()).isEqualTo(2);
        assertThat(ply.positions(1)).containsExactly(0, 0, 0, 1, 1, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 0 1 2 3   | 4 0 1 2 4         | line 18: vertex 4 does not exist
            4 0 1 2 3   | 5 0 1 2 3         | line 18: a row of 'face' lacks a value
            4 0 1 2 3   | 3 0 1 2 3         | line 18: a row of 'face' has more values
            4 0 1 2 3   | -4 0 1 2 3        | cannot have a length of -4
            face 1      | face 2000000000   | declares 2000000000 rows of 'face', and it holds 1
            face 1      | face -1           | line 11: an element needs
            double z    | quad z            | line 7: 'quad' is not a PLY type
            double z    | double w          | lacks one of the properties x, y and z
            property list | list            | 'face' has rows but no properties
            end_header  | end               | ends before 'end_header'
            ascii       | ebcdic            | line 2: expected ascii
            """)
    void faultsNameTheLineAndTheCause(String from, String to, String message) {
        assertThatThrownBy(() -> Loaded.of(file(), Samples.PLY.replace(from, to)))
                .hasMessageContaining(message);
    }

    @Test
    void aBinaryBodyThatIsCutOffNamesTheOffset() {
        byte[] bytes = Samples.binaryPly(ByteOrder.LITTLE_ENDIAN, "\n");
        assertThatThrownBy(() -> Loaded.of(file(), Arrays.copyOf(bytes, bytes.length - 1)))
                .hasMessageContaining("offset " + (bytes.length - 1) + ": the file is cut off");
        assertThatThrownBy(() -> Loaded.of(file(), Arrays.copyOf(bytes, bytes.length - 23)))
                .hasMessageContaining("4 rows of 'vertex' need 76 bytes, and 70 are left");
    }
}
