package org.rastrum.samples.flythrough;

import static org.rastrum.samples.common.Matrices.turnX;
import static org.rastrum.samples.common.Matrices.turnY;
import static org.rastrum.samples.common.Turns.around;
import static org.rastrum.samples.common.Turns.cos;
import static org.rastrum.samples.common.Turns.sin;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.rastrum.Mesh;
import org.rastrum.mesh.MeshMaker;
import org.rastrum.shader.Texture;

/** The geometry: a round temple on a terrace, a ruined colonnade, and cypresses. */
final class Island {
    static final float ORB_HEIGHT = 5.1f;

    private static final double TERRACE = 0.9;
    private static final double FLOOR = 2.1;
    private static final double EAVES = 7.6;
    private static final int LANTERNS = 8;

    private final Texture gold = Textures.mottled(0xFFD873, 0xF2B648);
    private final Mesh ring = new MeshMaker().torus(36, 4, 1.75, 0.075).build();
    private final MeshMaker shafts = new MeshMaker();
    private final List<Prop> still = List.of(
            new Prop(temple(shafts), new Matrix4f(), Textures.marble(), 0.5f, 0, 0),
            new Prop(shafts.build(), new Matrix4f(), Textures.flutedMarble(), 1, 0, 0),
            new Prop(terrace(), new Matrix4f(), Textures.masonry(), 0.25f, 0, 0),
            new Prop(dome(), new Matrix4f(), Textures.mottled(0x5FB3AC, 0x74C2B4), 0.3f, 0, 0),
            new Prop(ornaments(), new Matrix4f(), gold, 1, 4, 0.7f),
            new Prop(lamps(), new Matrix4f(), Textures.mottled(0xFFDCA8, 0xFFD090), 1, 0, 90),
            new Prop(cypresses(), new Matrix4f(), Textures.mottled(0x2A4A2A, 0x5C7A36), 1.6f, 0, 0));

    /** Returns what never moves. */
    List<Prop> still() {
        return still;
    }

    /** Returns the scene at a time. Three rings turn inside the temple. */
    List<Prop> props(double time) {
        List<Prop> props = new ArrayList<>(still);
        Matrix4f gimbal = new Matrix4f().translation(0, ORB_HEIGHT, 0);
        for (int i = 0; i < 3; i++) {
            gimbal.mul(turnY(0.1 + time / (11 + 3 * i))).mul(turnX(0.17));
            props.add(new Prop(ring, new Matrix4f(gimbal), gold, 1, 4, 0.7f));
        }
        return props;
    }

    private static Mesh temple(MeshMaker shafts) {
        MeshMaker maker = new MeshMaker();
        for (int i = 0; i < 12; i++) {
            column(maker, shafts, around((i + 0.52) / 12, 4.6, FLOOR), EAVES - FLOOR, 1);
        }
        maker.at(0, EAVES, 0)
                .lathe(36, 4.1, 0.6, 4.1, 0, 5.1, 0, 5.1, 0.4, 5.17, 0.4, 5.17, 0.95, 5.6, 1.1, 5.65, 1.35);
        maker.lathe(36, 5.65, 1.35, 4.85, 1.45, 4.85, 2, 4.95, 2, 4.95, 2.15, 0, 2.15)
                .lathe(36, 0, 0.6, 4.1, 0.6);
        for (int i = 0; i < 36; i++) {
            maker.place(turnY(i / 36.0).translate(0, (float) EAVES + 0.87f, 5.27f))
                    .box(0.3, 0.3, 0.3);
        }
        maker.at(0, FLOOR, 0).lathe(16, 1, 0, 1, 0.2, 0.6, 0.35, 0.4, 0.9, 0.7, 1.1, 0, 1.1);

        // Half a ring of columns behind, of which some have lost their tops.
        for (int i = 0; i < 11; i++) {
            double turns = 0.40 + i / 24.0;
            boolean broken = i == 0 || i > 8;
            column(maker, shafts, around(turns, 12.2, TERRACE), 4, broken ? 0.3 + 0.4 * Noise.cell(i, 1) : 1);
            if (!broken && i != 8) {
                maker.place(turnY(turns + 1 / 48.0).translate(0, (float) TERRACE + 4.275f, 12.1f))
                        .box(3.4, 0.55, 0.7);
                maker.place(turnY(turns + 1 / 48.0).translate(0, (float) TERRACE + 4.64f, 12.1f))
                        .box(3.6, 0.18, 1);
            }
        }
        return maker.build();
    }

    /** A shaft on a base, with a capital if all of it is standing. */
    private static void column(MeshMaker maker, MeshMaker shafts, Vector3f foot, double height, double standing) {
        double r = height / 15;
        double top = height * standing;
        maker.at(foot.x, foot.y, foot.z).lathe(10, 1.45 * r, 0, 1.45 * r, 0.5 * r, 0.9 * r, 0.9 * r);
        shafts.at(foot.x, foot.y, foot.z)
                .surface(10, 1, 1, top / 4, (u, v) -> around(u, r * (1 - 0.18 * v * standing), top * v));
        if (standing < 1) {
            maker.lathe(10, r, top, 0, top);
        } else {
            maker.at(foot.x, foot.y + height - 1.2 * r, foot.z)
                    .lathe(10, 0.8 * r, 0, 1.5 * r, 0.8 * r, 1.5 * r, 1.2 * r);
        }
    }

    private static Mesh terrace() {
        MeshMaker maker = new MeshMaker();
        for (int step = 0; step < 3; step++) {
            double radius = 14.6 - 0.7 * step;
            maker.at(0, 0.3 * step, 0).lathe(48, radius, 0, radius, 0.3, step < 2 ? radius - 0.7 : 10, 0.3);
        }
        maker.lathe(48, 10, 0.3, 7.5, 0.3);
        for (int step = 0; step < 5; step++) {
            double radius = 7.6 - 0.5 * step;
            maker.at(0, TERRACE + 0.24 * step, 0).lathe(36, radius, 0, radius, 0.24, step < 4 ? radius - 0.5 : 0, 0.24);
        }
        return maker.build();
    }

    private static Mesh dome() {
        return new MeshMaker()
                .at(0, EAVES + 2.15, 0)
                .surface(48, 8, 30, 8, (u, v) -> around(u, 4.6 * cos(v / 4), 3.5 * sin(v / 4)))
                .build();
    }

    private static Mesh ornaments() {
        MeshMaker maker = new MeshMaker().at(0, EAVES + 2.15, 0);
        for (int i = 0; i < 16; i++) {
            double rib = i / 16.0;
            maker.surface(2, 8, 1, 1, (u, v) -> {
                double lift = 1 + 0.025 * sin(u / 2);
                return around(rib + 0.006 * u, 4.6 * lift * cos(v / 4), 3.5 * lift * sin(v / 4));
            });
        }
        for (int i = 0; i < LANTERNS; i++) {
            Vector3f foot = lantern(i);
            maker.at(foot.x, foot.y, foot.z).lathe(5, 0.2, 0, 0.05, 0.15, 0.04, 0.8, 0.15, 0.9);
        }
        maker.at(0, EAVES + 5.55, 0).lathe(10, 0.7, 0, 0.3, 0.3, 0.12, 0.7, 0, 2);
        return maker.at(0, EAVES + 6.4, 0).sphere(8, 0.3).build();
    }

    private static Mesh lamps() {
        MeshMaker maker = new MeshMaker().at(0, ORB_HEIGHT, 0).sphere(20, 0.75);
        for (int i = 0; i < LANTERNS; i++) {
            Vector3f foot = lantern(i);
            maker.at(foot.x, foot.y + 1.05, foot.z).sphere(12, 0.2);
        }
        return maker.build();
    }

    private static Vector3f lantern(int number) {
        return around(0.885 + number / 16.0, 12.6, TERRACE);
    }

    private static Mesh cypresses() {
        MeshMaker maker = new MeshMaker();
        double[] places = {0.31, 0.37, 0.43, 0.5, 0.7, 0.84};
        for (int i = 0; i < places.length; i++) {
            int tree = i;
            double height = 5.5 + 3 * Noise.cell(i, 2);
            Vector3f foot = around(places[i], 9.3 + 1.5 * Noise.cell(i, 3), TERRACE);
            maker.at(foot.x, foot.y, foot.z).surface(12, 24, 3, 2, (u, v) -> {
                double outline = Math.sqrt(Math.abs(v) + 0.02) * (1 - v * v) * 1.15;
                return around(u, outline * (0.7 + 0.6 * Noise.fractal(8 * u, 14 * v + tree, 8, 2)), height * v);
            });
        }
        return maker.build();
    }
}
