package org.rastrum.samples.flythrough;

import static org.rastrum.samples.common.Matrices.turnX;
import static org.rastrum.samples.common.Matrices.turnY;
import static org.rastrum.samples.common.MeshMaker.around;
import static org.rastrum.samples.common.MeshMaker.cos;
import static org.rastrum.samples.common.MeshMaker.point;
import static org.rastrum.samples.common.MeshMaker.sin;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.rastrum.Mesh;
import org.rastrum.samples.common.MeshMaker;
import org.rastrum.shader.Texture;

/** The geometry: a round temple on a terrace, a ruined colonnade, cypresses, and mountains around the lake. */
final class Island {
    static final float ORB_HEIGHT = 5.1f;

    private static final double TERRACE = 0.9;
    private static final double FLOOR = 2.1;
    private static final double EAVES = 7.6;
    private static final int LANTERNS = 8;

    private final Texture gold = Textures.mottled(0xFFD873, 0xF2B648);
    private final Mesh ring = new MeshMaker().torus(48, 6, 1.75, 0.075).build();
    private final List<Prop> still = List.of(
            new Prop(temple(), new Matrix4f(), Textures.marble(), 0.5f, 0, 0, true),
            new Prop(terrace(), new Matrix4f(), Textures.masonry(), 0.25f, 0, 0, true),
            new Prop(dome(), new Matrix4f(), Textures.mottled(0x5FB3AC, 0x74C2B4), 0.3f, 0.6f, 0, true),
            new Prop(ornaments(), new Matrix4f(), gold, 1, 4, 0.15f, true),
            new Prop(lamps(), new Matrix4f(), Textures.mottled(0xFFD496, 0xFFC878), 1, 0, 9, true),
            new Prop(cypresses(), new Matrix4f(), Textures.mottled(0x2A4A2A, 0x5C7A36), 1.6f, 0, 0, true),
            new Prop(mountains(), new Matrix4f(), Textures.mottled(0x3C4A7C, 0x464E7E), 1, 0, 0, false));

    /** Returns the scene at a time. Three rings turn inside the temple. */
    List<Prop> props(double time) {
        List<Prop> props = new ArrayList<>(still);
        Matrix4f gimbal = new Matrix4f().translation(0, ORB_HEIGHT, 0);
        for (int i = 0; i < 3; i++) {
            gimbal.mul(turnY(0.1 + time / (11 + 3 * i))).mul(turnX(0.17));
            props.add(new Prop(ring, new Matrix4f(gimbal), gold, 1, 4, 0.15f, true));
        }
        return props;
    }

    private static Mesh temple() {
        MeshMaker maker = new MeshMaker();
        for (int i = 0; i < 12; i++) {
            column(maker, around((i + 0.55) / 12, 4.6, FLOOR), EAVES - FLOOR, 1);
        }
        maker.at(0, EAVES, 0)
                .lathe(48, 4.1, 0.6, 4.1, 0, 5.1, 0, 5.1, 0.4, 5.17, 0.4, 5.17, 0.95, 5.6, 1.1, 5.65, 1.35);
        maker.lathe(48, 5.65, 1.35, 4.85, 1.45, 4.85, 2, 4.95, 2, 4.95, 2.15, 0, 2.15)
                .lathe(48, 0, 0.6, 4.1, 0.6);
        for (int i = 0; i < 48; i++) {
            maker.place(turnY(i / 48.0).translate(0, (float) EAVES + 0.72f, 5.27f))
                    .box(0.3, 0.3, 0.3);
        }
        maker.at(0, FLOOR, 0).lathe(16, 1, 0, 1, 0.2, 0.6, 0.35, 0.4, 0.9, 0.7, 1.1, 0, 1.1);

        // Half a ring of columns behind, of which some have lost their tops.
        for (int i = 0; i < 11; i++) {
            double turns = 0.40 + i / 24.0;
            boolean broken = i == 0 || i > 8;
            column(maker, around(turns, 12.2, TERRACE), 4, broken ? 0.3 + 0.4 * Noise.cell(i, 1) : 1);
            if (!broken && i != 8) {
                maker.place(turnY(turns + 1 / 48.0).translate(0, (float) TERRACE + 4, 12.1f))
                        .box(3.4, 0.55, 0.7);
                maker.place(turnY(turns + 1 / 48.0).translate(0, (float) TERRACE + 4.55f, 12.1f))
                        .box(3.6, 0.18, 1);
            }
        }
        return maker.build();
    }

    /** A fluted shaft on a base, with a capital if all of it is standing. */
    private static void column(MeshMaker maker, Vector3f foot, double height, double standing) {
        double r = height / 15;
        double top = height * standing;
        maker.at(foot.x, foot.y, foot.z)
                .lathe(12, 1.45 * r, 0, 1.45 * r, 0.4 * r, 1.25 * r, 0.75 * r, 0.8 * r, 0.9 * r);
        maker.surface(40, 3, 2, top, (u, v) -> {
            double taper = 1 - 0.18 * v * v * standing;
            return around(u, r * taper * (1 + 0.035 * sin(10 * u)), top * v);
        });
        if (standing < 1) {
            maker.lathe(12, r, top, 0, top);
        } else {
            maker.at(foot.x, foot.y + height - 1.2 * r, foot.z).lathe(12, 0.8 * r, 0, r, 0.1 * r, 1.4 * r, 0.8 * r);
            maker.lathe(12, 1.4 * r, 0.8 * r, 1.5 * r, 0.8 * r, 1.5 * r, 1.2 * r);
        }
    }

    private static Mesh terrace() {
        MeshMaker maker = new MeshMaker();
        for (int step = 0; step < 3; step++) {
            double radius = 14.6 - 0.7 * step;
            maker.at(0, 0.3 * step, 0).lathe(64, radius, 0, radius, 0.3, step < 2 ? radius - 0.7 : 10, 0.3);
        }
        maker.lathe(64, 10, 0.3, 7.5, 0.3);
        for (int step = 0; step < 5; step++) {
            double radius = 7.6 - 0.5 * step;
            maker.at(0, TERRACE + 0.24 * step, 0).lathe(48, radius, 0, radius, 0.24, step < 4 ? radius - 0.5 : 0, 0.24);
        }
        return maker.build();
    }

    private static Mesh dome() {
        return new MeshMaker()
                .at(0, EAVES + 2.15, 0)
                .surface(48, 12, 30, 8, (u, v) -> around(u, 4.6 * cos(v / 4), 3.5 * sin(v / 4)))
                .build();
    }

    private static Mesh ornaments() {
        MeshMaker maker = new MeshMaker().at(0, EAVES + 2.15, 0);
        for (int i = 0; i < 16; i++) {
            double rib = i / 16.0;
            maker.surface(2, 10, 1, 1, (u, v) -> {
                double lift = 1 + 0.025 * sin(u / 2);
                return around(rib + 0.006 * u, 4.6 * lift * cos(v / 4), 3.5 * lift * sin(v / 4));
            });
        }
        for (int i = 0; i < LANTERNS; i++) {
            Vector3f foot = lantern(i);
            maker.at(foot.x, foot.y, foot.z).lathe(8, 0.2, 0, 0.05, 0.15, 0.04, 0.8, 0.15, 0.9);
        }
        maker.at(0, EAVES + 5.55, 0).lathe(12, 0.7, 0, 0.3, 0.3, 0.12, 0.7, 0, 2);
        return maker.at(0, EAVES + 6.4, 0).sphere(16, 0.3).build();
    }

    private static Mesh lamps() {
        MeshMaker maker = new MeshMaker().at(0, ORB_HEIGHT, 0).sphere(24, 0.75);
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
        double[] places = {0.31, 0.37, 0.43, 0.5, 0.72, 0.79};
        for (int i = 0; i < places.length; i++) {
            int tree = i;
            double height = 5.5 + 3 * Noise.cell(i, 2);
            Vector3f foot = around(places[i], 9.3 + 1.5 * Noise.cell(i, 3), TERRACE);
            maker.at(foot.x, foot.y, foot.z).surface(16, 32, 3, 2, (u, v) -> {
                double outline = Math.sqrt(Math.abs(v) + 0.02) * (1 - v * v) * 1.15;
                return around(u, outline * (0.7 + 0.6 * Noise.fractal(8 * u, 14 * v + tree, 8, 2)), height * v);
            });
        }
        return maker.build();
    }

    /** Three ranges, each farther and higher than the last, with a gap for the sun. */
    private static Mesh mountains() {
        MeshMaker maker = new MeshMaker();
        for (int range = 1; range <= 3; range++) {
            int seed = 5 * range;
            double distance = 140 + 130 * range * range;
            double peak = 0.13 * distance * (0.4 + 0.3 * range);
            maker.surface(320, 5, 40, 2, (u, v) -> {
                Vector3f foot = around(-u, 1, 0);
                double ridges = 1 - Math.abs(2 * Noise.fractal(16 * u, v + seed, 16, 5) - 1);
                double gap = 0.3 + 0.7 * Textures.ramp(0.15, 0.75, foot.distance(Sky.SUN));
                double radius = distance * (1 + 0.3 * v);
                return point(foot.x * radius, peak * gap * ridges * ridges * sin(v / 4), foot.z * radius);
            });
        }
        return maker.build();
    }
}
