package org.rastrum.scene.internal.pose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.internal.gltf.GltfFile;

/** Animation, morphs and skins from file to position, against positions worked out from the specification. */
class PoseTest {
    private static final float HALF_ROOT_2 = (float) Math.sqrt(0.5);

    @TempDir
    Path folder;

    private static String animation(String path, String interpolation, int input) {
        return "'animations':[{'channels':[{'sampler':0,'target':{'node':0,'path':'" + path
                + "'}}],'samplers':[{'input':" + input + ",'output':" + (input + 1) + ",'interpolation':'"
                + interpolation + "'}]}]";
    }

    private static Pose at(Model model, double seconds) {
        Pose pose = new Pose(model);
        pose.set(model.animations().get(0), 99);
        pose.set(model.animations().get(0), seconds);
        return pose;
    }

    private static Deformer deformed(Model model, Pose pose) {
        Node node = model.nodes().get(0);
        Deformer deformer = new Deformer(node.parts().get(0).geometry(), 0, node.skin());
        deformer.deform(pose);
        return deformer;
    }

    private static void assertWorldPosition(Deformer deformer, Pose pose, int vertex, double x, double y, double z) {
        float[] p = deformer.positions();
        Vector3d world = deformer.world(pose, new Matrix4d())
                .transformPosition(new Vector3d(p[3 * vertex], p[3 * vertex + 1], p[3 * vertex + 2]));
        assertThat(new double[] {world.x, world.y, world.z}).containsExactly(new double[] {x, y, z}, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "STEP, 0, 10",
        "STEP, 2.9, 10",
        "STEP, 3, 20",
        "LINEAR, -5, 10",
        "LINEAR, 1.5, 12.5",
        "LINEAR, 3.5, 10",
        "LINEAR, 9, 0"
    })
    void interpolatesAndHoldsTheEnds(String interpolation, double seconds, double x) throws IOException {
        Model model = new GltfFile()
                .floats("SCALAR", 1, 3, 4)
                .floats("VEC3", 10, 0, 0, 20, 0, 0, 0, 0, 0)
                .load(
                        folder,
                        "'nodes':[{'scale':[2,2,2],'children':[1]},{'translation':[0,1,0]}],"
                                + animation("translation", interpolation, 0));
        assertThat(at(model, seconds).world(1).getTranslation(new Vector3d()).distance(x, 2, 0))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1", "1.5", "2.25", "3"})
    void aCubicSplineReproducesACubic(double seconds) throws IOException {
        // x = t^3 has the value 1 and slope 3 at t = 1, and the value 27 and slope 27 at t = 3.
        Model model = new GltfFile()
                .floats("SCALAR", 1, 3)
                .floats("VEC3", 99, 0, 0, 1, 0, 0, 3, 0, 0, 27, 0, 0, 27, 0, 0, 99, 0, 0)
                .load(folder, "'nodes':[{}]," + animation("translation", "CUBICSPLINE", 0));
        assertThat(at(model, seconds).world(0).m30()).isCloseTo(seconds * seconds * seconds, within(1e-9));
    }

    @Test
    void aRotationTakesTheShorterArcAtConstantSpeed() throws IOException {
        Model model = new GltfFile()
                .floats("SCALAR", 0, 3)
                .floats("VEC4", 0, 0, 0, 1, 0, 0, -HALF_ROOT_2, -HALF_ROOT_2)
                .load(folder, "'nodes':[{}]," + animation("rotation", "LINEAR", 0));
        Vector3d turned = at(model, 1).world(0).transformPosition(new Vector3d(1, 0, 0));
        assertThat(turned.distance(Math.sqrt(3) / 2, 0.5, 0)).isLessThan(1e-6);
    }

    @Test
    void morphWeightsComeFromTheAnimationOrElseTheMesh() throws IOException {
        Model model = GltfFile.triangle()
                .floats("VEC3", 0, 0, 4, 0, 0, 0, 0, 0, 0)
                .floats("VEC3", 8, 0, 0, 0, 0, 0, 0, 8, 0)
                .floats("SCALAR", 0, 1)
                .floats("SCALAR", 0, 1, 1, 0)
                .load(
                        folder,
                        "'nodes':[{'mesh':0,'translation':[0,0,1]}],'meshes':[{'weights':[0.5,0],'primitives':[{"
                                + "'attributes':{'POSITION':0},'targets':[{'POSITION':1},{'POSITION':2}]}]}],"
                                + animation("weights", "LINEAR", 3));
        Pose rest = new Pose(model);
        assertWorldPosition(deformed(model, rest), rest, 0, 0, 0, 3);
        Pose pose = at(model, 0.25);
        assertWorldPosition(deformed(model, pose), pose, 0, 6, 0, 2);
        assertWorldPosition(deformed(model, pose), pose, 2, 0, 7, 1);
    }

    @Test
    void aSkinBlendsItsJointsAndIgnoresItsOwnNode() throws IOException {
        // An arm along x with its elbow at x = 1, bent a quarter turn, on a body that stands at z = 5.
        Model model = new GltfFile()
                .floats("VEC3", 0.5f, 0, 0, 2, 0, 0, 2, 0, 0)
                .floats("VEC3", 0, 1, 0, 0, 1, 0, 0, 1, 0)
                .unsignedBytes("VEC4", 0, 77, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0)
                .floats("VEC4", 1, 0, 0, 0, 1, 0, 0, 0, 0.25f, 0, 0, 0)
                .unsignedBytes("VEC4", 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0)
                .floats("VEC4", 0, 0, 0, 0, 0, 0, 0, 0, 0.75f, 0, 0, 0)
                .floats(
                        "MAT4", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1,
                        0, 0, 1)
                .load(folder, """
                        'nodes':[{'mesh':0,'skin':0,'translation':[100,0,0]},
                          {'translation':[1,0,0],'rotation':[0,0,0.70710678,0.70710678]},
                          {'translation':[0,0,5],'children':[1]}],
                        'skins':[{'joints':[2,1],'inverseBindMatrices':6}],
                        'meshes':[{'primitives':[{'attributes':
                          {'POSITION':0,'NORMAL':1,'JOINTS_0':2,'WEIGHTS_0':3,'JOINTS_1':4,'WEIGHTS_1':5}}]}]""");
        Pose pose = new Pose(model);
        Deformer arm = deformed(model, pose);
        assertWorldPosition(arm, pose, 0, 0.5, 0, 5);
        assertWorldPosition(arm, pose, 1, 1, 1, 5);
        assertWorldPosition(arm, pose, 2, 0.25 * 2 + 0.75 * 1, 0.75, 5);
        assertThat(arm.normals()).startsWith(0, 1, 0);
        assertThat(arm.normals()[3]).isCloseTo(-1, within(1e-6f));
    }

    @Test
    void theExtentCoversTheWholeAnimation() throws IOException {
        Model model = GltfFile.triangle()
                .floats("SCALAR", 0, 1, 2)
                .floats("VEC3", 0, 0, 0, 0, 6, 0, 0, 0, 0)
                .load(folder, GltfFile.ONE_MESH + "," + animation("translation", "LINEAR", 1));
        assertThat(new Extent(model, null).max()).isEqualTo(new Vector3d(1, 1, 0));
        assertThat(new Extent(model, model.animations().get(0)).max()).isEqualTo(new Vector3d(1, 7, 0));
    }
}
