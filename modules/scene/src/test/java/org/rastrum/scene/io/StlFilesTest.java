package org.rastrum.scene.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastrum.scene.Node;

class StlFilesTest {
    @TempDir
    private Path folder;

    private Path file() {
        return folder.resolve("a.stl");
    }

    @Test
    void zeroNormalsGiveWayToFlatShading() throws IOException {
        Loaded stl = Loaded.of(file(), Samples.STL);
        assertThat(stl.positions(0)).containsExactly(Samples.TRIANGLE);
        assertThat(stl.normals(0)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"'\n', ' '", "end, 'end '", "normal 0 0 0, normal -1.#IND00 nan nan", "normal 0 0 0, ''"})
    void textIsReadHoweverItIsLaidOut(String from, String to) throws IOException {
        assertThat(Loaded.of(file(), Samples.STL.replace(from, to)).positions(0))
                .containsExactly(Samples.TRIANGLE);
    }

    @Test
    void eachSolidIsANode() throws IOException {
        String text = Samples.STL + "solid empty\nendsolid\n" + Samples.STL.replace("first", "second");
        assertThat(Loaded.of(file(), text).model().nodes())
                .extracting(Node::name)
                .containsExactly("first part", "second part");
    }

    @Test
    void aBinaryHeaderMayBeginWithSolid() throws IOException {
        byte[] bytes = Samples.binaryStl("solid part\nfacet normal", 0);
        assertThat(Loaded.of(file(), bytes).positions(0)).containsExactly(Samples.TRIANGLE);
        assertThat(Loaded.of(folder.resolve("no extension"), bytes).colors(0)).isNull();
        assertThat(Loaded.of(file(), Arrays.copyOf(bytes, 136)).positions(0)).containsExactly(Samples.TRIANGLE);
    }

    @ParameterizedTest
    @CsvSource({"VisCAM, 0x801F, 0, 0, 1", "COLOR=333, 0x001F, 1, 0, 0", "COLOR=3f3, 0x801F, 0.2, 0.4, 0.2"})
    void bothColourConventionsAreRead(String title, int bits, float red, float green, float blue) throws IOException {
        assertThat(Loaded.of(file(), Samples.binaryStl(title, bits)).colors(0)).startsWith(red, green, blue, 1);
    }

    @Test
    void aDeclaredCountIsCheckedAgainstTheBytesPresent() {
        byte[] bytes = Samples.binaryStl("solid", 0);
        Arrays.fill(bytes, 80, 84, (byte) 0xFF);
        assertThatThrownBy(() -> Loaded.of(file(), bytes))
                .hasMessageContaining("offset 134")
                .hasMessageContaining("declares 4294967295 triangles, and it holds 1");
    }

    @ParameterizedTest
    @CsvSource({"endsolid, line 8", "vertex 0 2, line 5"})
    void textThatIsCutOffIsRefused(String before, String line) {
        assertThatThrownBy(() -> Loaded.of(
                        file(),
                        Samples.STL.substring(0, Samples.STL.indexOf(before)).strip() + "\n"))
                .hasMessageContaining(line + ": the file ends before 'endsolid'");
    }
}
