package org.rastrum.bench.workload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.rastrum.Mesh;
import org.rastrum.scene.Geometry;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Topology;

/** The meshes of the 3D scenes. */
public final class Solids {
    private static final int KNOT_RINGS = 560;
    private static final int KNOT_SIDES = 64;
    private static final int CROWD_SIDE = 4;
    private static final int CITY_SIDE = 40;

    private Solids() {}

    /** Returns a thick trefoil knot of {@code detail} times 71,680 triangles. */
    static Geometry knot(int detail) {
        MeshBuilder mesh = new MeshBuilder();
        int rings = detail * KNOT_RINGS;
        for (int ring = 0; ring < rings; ring++) {
            Vector3f centre = trefoil((double) ring / rings);
            Vector3f along = trefoil((ring + 0.5) / rings).sub(trefoil((ring - 0.5) / rings));
            Vector3f out = new Vector3f(along).cross(0, 0, 1).normalize(0.8f);
            Vector3f over = new Vector3f(along).cross(out).normalize(0.8f);
            int here = ring * KNOT_SIDES;
            int ahead = (ring + 1) % rings * KNOT_SIDES;
            for (int side = 0; side < KNOT_SIDES; side++) {
                double turns = (double) side / KNOT_SIDES;
                Vector3f offset = new Vector3f(out).mul(sin(turns + 0.25)).add(new Vector3f(over).mul(sin(turns)));
                mesh.vertex(offset.add(centre), 0, 0);
                int next = (side + 1) % KNOT_SIDES;
                mesh.quad(here + side, here + next, ahead + next, ahead + side);
            }
        }
        return mesh.fit().build();
    }

    /** Returns sixteen copies of a model, as one mesh. */
    static Geometry crowd(Geometry model) {
        MeshBuilder mesh = new MeshBuilder();
        for (int row = 0; row < CROWD_SIDE; row++) {
            for (int column = 0; column < CROWD_SIDE; column++) {
                mesh.add(model, new Vector3f(column - 1.5f, 0, row - 1.5f).mul(2.2f));
            }
        }
        return mesh.build();
    }

    /** Returns two triangles, 120 units across. */
    static Geometry floor() {
        return ground().build();
    }

    /** Returns 1,600 boxes on the floor. They are shuffled, so that no order of depth testing is favoured. */
    static Geometry city(long seed) {
        Random random = new Random(seed);
        List<Integer> lots = new ArrayList<>(
                IntStream.range(0, CITY_SIDE * CITY_SIDE).boxed().toList());
        Collections.shuffle(lots, random);
        MeshBuilder mesh = ground();
        for (int lot : lots) {
            int row = lot / CITY_SIDE;
            box(mesh, 3 * (lot % CITY_SIDE) - 59.5f, 3 * row - 59.5f, 1 + 7 * random.nextFloat());
        }
        return mesh.build();
    }

    /** Returns one of the city's boxes. */
    static Geometry box() {
        MeshBuilder mesh = new MeshBuilder();
        box(mesh, -1, -1, 2);
        return mesh.build();
    }

    /** Returns one of these solids in the form that a render pass draws. */
    public static Mesh toMesh(Geometry solid) {
        return Mesh.builder(Topology.TRIANGLES, solid.positions())
                .attribute(Vertices.NORMAL, 3, Objects.requireNonNull(solid.normals()))
                .indices(Objects.requireNonNull(solid.indices()))
                .build();
    }

    private static MeshBuilder ground() {
        MeshBuilder mesh = new MeshBuilder();
        mesh.face(new Vector3f(-60, 0, 60), new Vector3f(120, 0, 0), new Vector3f(0, 0, -120));
        return mesh;
    }

    private static void box(MeshBuilder mesh, float x, float z, float height) {
        Vector3f up = new Vector3f(0, height, 0);
        mesh.face(new Vector3f(x, 0, z + 2), new Vector3f(2, 0, 0), up);
        mesh.face(new Vector3f(x + 2, 0, z), new Vector3f(-2, 0, 0), up);
        mesh.face(new Vector3f(x, 0, z), new Vector3f(0, 0, 2), up);
        mesh.face(new Vector3f(x + 2, 0, z + 2), new Vector3f(0, 0, -2), up);
        mesh.face(new Vector3f(x, height, z + 2), new Vector3f(2, 0, 0), new Vector3f(0, 0, -2));
    }

    private static Vector3f trefoil(double turns) {
        return new Vector3f(
                sin(turns) + 2 * sin(2 * turns), sin(turns + 0.25) - 2 * sin(2 * turns + 0.25), -sin(3 * turns));
    }

    private static float sin(double turns) {
        return (float) StrictMath.sin(2 * Math.PI * turns);
    }
}
