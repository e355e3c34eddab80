package org.rastrum.scene.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Node;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.internal.SceneLimits;

class ObjFilesTest {
    private static final String VERTICES = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

    @TempDir
    private Path folder;

    private Loaded load(String text) throws IOException {
        return Loaded.of(folder.resolve("a.obj"), text);
    }

    @Test
    void eachAttributeHasItsOwnIndex() throws IOException {
        Loaded obj = load(VERTICES + "vt 0.25 0.25\nvt 1\nvn 0 0 2\nvn 0 3 4\nf 3/1/2 1/2/1 2/1/1\n");
        assertThat(obj.positions(0)).containsExactly(0, 1, 0, 0, 0, 0, 1, 0, 0);
        assertThat(obj.texCoords(0)).containsExactly(0.25f, 0.75f, 1, 1, 0.25f, 0.75f);
        assertThat(obj.normals(0)).containsExactly(0, 0.6f, 0.8f, 0, 0, 1, 0, 0, 1);
    }

    @Test
    void negativeIndicesCountBackFromTheirOwnLine() throws IOException {
        assertThat(load("v 9 9 9\n" + VERTICES + "f -3 -2 -1\nv 8 8 8\n").positions(0))
                .containsExactly(0, 0, 0, 1, 0, 0, 0, 1, 0);
    }

    @Test
    void facesMayPrecedeTheirVerticesAndSpanLines() throws IOException {
        assertThat(load("# C:\\models\\\nf 1 2 \\\r\n 3\n" + VERTICES).positions(0))
                .containsExactly(0, 0, 0, 1, 0, 0, 0, 1, 0);
    }

    @Test
    void equalCornersShareAVertex() throws IOException {
        String square = VERTICES + "v 1 1 0\nvn 0 0 1\nvn 0 1 1\n";
        assertThat(load(square + "f 1//1 2//1 3//1\nf 2//1 4//1 3//1\n")
                        .geometry(0)
                        .vertexCount())
                .isEqualTo(4);
        assertThat(load(square + "f 1//1 2//1 3//1\nf 2//2 4//2 3//2\nf 3//2 2//2 1//1\n")
                        .geometry(0)
                        .vertexCount())
                .isEqualTo(6);
    }

    @Test
    void linesAndPointsBecomePartsOfTheirOwn() throws IOException {
        Loaded obj = load(VERTICES + "l 1 2 3\np 3 1\n");
        assertThat(obj.geometry(0).primitive()).isEqualTo(Primitive.LINES);
        assertThat(obj.positions(0)).containsExactly(0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0);
        assertThat(obj.geometry(1).primitive()).isEqualTo(Primitive.POINTS);
        assertThat(obj.positions(1)).containsExactly(0, 1, 0, 0, 0, 0);
    }

    @Test
    void verticesAloneAreAPointCloud() throws IOException {
        Loaded obj = load("vn 1 0 0\nv 1 2 3\nv nan nan nan\nvn 0 0 0\n");
        assertThat(obj.geometry(0).primitive()).isEqualTo(Primitive.POINTS);
        assertThat(obj.positions(0)).containsExactly(1, 2, 3);
        assertThat(obj.normals(0)).containsExactly(1, 0, 0);
        assertThat(obj.model().warnings()).singleElement().asString().contains("not finite");
    }

    @ParameterizedTest
    @CsvSource({"1 0.2 0", "255 51 0"})
    void vertexColoursRunToOneOrTo255(String color) throws IOException {
        Loaded obj = load("v 0 0 0\nv 1 0 0 " + color + "\nv 0 1 0 0.5\nf 1 2 3\n");
        assertThat(obj.colors(0)).containsExactly(1, 1, 1, 1, 1, 0.2f, 0, 1, 1, 1, 1, 1);
        assertThat(obj.material(0).baseColor().x()).isEqualTo(1);
    }

    @Test
    void objectsAndGroupsBecomeNodes() throws IOException {
        Loaded obj = load(VERTICES + "g left leg\nf 1 2 3\no Box #12\nf 1 2 3\ng lid # open\nf 1 2 3\n");
        assertThat(obj.model().nodes()).extracting(Node::name).containsExactly("left leg", "Box #12", "Box #12/lid");
    }

    @Test
    void aConcaveFacePastTheLimitIsRefusedWithTheRemedy() {
        int zigzags = SceneLimits.MAX_CONCAVE_FACE_CORNERS / 2;
        StringBuilder text = new StringBuilder("v 0 -9 0\n");
        StringBuilder face = new StringBuilder("f 1");
        for (int i = 1; i <= zigzags; i++) {
            text.append("v " + 2 * i + " 0 0\nv " + (2 * i + 1) + " 1 0\n");
            face.append(" " + 2 * i + " " + (2 * i + 1));
        }
        assertThatThrownBy(() -> load(text + face.toString() + "\n"))
                .hasMessageContaining("export the model as triangles");
    }

    /** Two faces share the y axis. The first faces +z, and the second is bent from it about that axis. */
    @ParameterizedTest
    @CsvSource({
        "'', '', 30, 15",
        "'', '', 90, 0",
        "s 1, '', 90, 45",
        "s off, '', 30, 0",
        "s 0, '', 30, 0",
        "s 1, s 2, 30, 0",
        "s 2147483648, s 2147483648, 90, 45"
    })
    void missingNormalsFollowSmoothingGroupsOrElseCreases(String first, String second, int bend, double tilt)
            throws IOException {
        double angle = Math.toRadians(bend);
        Loaded obj = load("v 0 0 0\nv 0 1 0\nv -5 0 0\nv " + Math.cos(angle) + " 0 " + -Math.sin(angle) + "\n" + first
                + "\nf 1 2 3\n" + second + "\nf 1 4 2\n");
        float[] expected = {(float) Math.sin(Math.toRadians(tilt)), 0, (float) Math.cos(Math.toRadians(tilt))};
        assertThat(Arrays.copyOf(obj.normals(0), 3)).containsExactly(expected, within(1e-6f));
    }

    @ParameterizedTest
    @CsvSource({"vn 0 0 0", "vn -1.#IND00 1.#QNAN -nan(ind)", "''"})
    void unusableNormalsAreReplaced(String normal) throws IOException {
        assertThat(load(VERTICES + normal + "\nf 1//1 2//1 3//1\n").normals(0))
                .containsExactly(0, 0, 1, 0, 0, 1, 0, 0, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f 1 2 4;             | line 4: vertex 4 does not exist: the file has 3
            f 0 1 2;             | line 4: vertex 0 does not exist
            f 1 2 -4;            | line 4: vertex -4 does not exist
            vt 0 0;f 1/1 2/2 3/1;| line 5: texture coordinate 2 does not exist
            f 1 2 99999999999;   | line 4: '99999999999' is too large
            f 1 2 3.5;           | line 4: expected a space
            f 1 2 x;             | line 4: expected a whole number, found 'x'
            f;                   | line 4: a face needs three vertices
            f 1 2                | may be cut off
            f 1//1 2//1 3        | may be cut off
            v 1 2;               | line 4: the line ends where a number should be
            v 1,2,3;             | no commas between thousands
            v 1,000.5 2 3;       | no commas between thousands
            v 3.1+e2 0 0;        | line 4: '3.1+e2' is not a number
            surf 0 1 0 1 1 2 3;  | free-form curves and surfaces are not supported
            """)
    void faultsNameTheFileTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> load(VERTICES + lines.replace(';', '\n')))
                .isInstanceOf(BadFileException.class)
                .hasMessageStartingWith(folder.resolve("a.obj") + ": ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "'', the file is empty",
        "hello, holds no vertices",
        "version https://git-lfs.github.com/spec/v1, Git LFS pointer",
        "<!DOCTYPE html>, web page"
    })
    void whatIsNoModelSaysWhatItIs(String text, String message) {
        assertThatThrownBy(() -> load(text)).hasMessageContaining(message);
    }
}
