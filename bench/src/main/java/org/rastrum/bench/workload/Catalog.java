package org.rastrum.bench.workload;

import java.util.Optional;
import java.util.Random;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.rastrum.Mesh;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.VertexShader;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;

/** Makes workloads by name: a 3D scene such as {@code lit-city}, or a sketch and a method, as {@code lines/cone}. */
public final class Catalog {
    private static final String LIT = "lit-";
    private static final String MSAA = "msaa-";
    private static final int DRAWS_SIDE = 100;

    private Catalog() {}

    public static Workload workload(String name, Size size, Assets assets) {
        int slash = name.indexOf('/');
        if (slash >= 0 && Errand.NAMES.contains(name.substring(0, slash))) {
            return new Errand(
                    name.substring(0, slash), Sketch.isRastrum(name.substring(slash + 1)), size, assets.seed());
        }
        if (slash >= 0) {
            return sketch(name.substring(0, slash), size, new Random(assets.seed()))
                    .drawnBy(name.substring(slash + 1));
        }
        return name.equals("draws")
                ? smallDraws(size, assets.seed())
                : scatter(name, size, assets)
                        .map(Scatter::workload)
                        .orElseGet(() -> scene(name, assets).at(size));
    }

    /** Returns the scatter of a name such as {@code sprites} or {@code msaa-wires}, if it is one. */
    public static Optional<Scatter> scatter(String name, Size size, Assets assets) {
        boolean multisampled = name.startsWith(MSAA);
        return Scatter.Kind.named(multisampled ? name.substring(MSAA.length()) : name)
                .map(kind -> new Scatter(kind, multisampled, size, assets));
    }

    public static Scene scene(String name, Assets assets) {
        if (name.startsWith(LIT)) {
            return scene(name.substring(LIT.length()), assets).lit();
        }
        if (name.startsWith(MSAA)) {
            return scene(name.substring(MSAA.length()), assets).withMsaa();
        }
        return switch (name) {
            case "model" -> Scene.model(assets.model());
            case "crowd" -> Scene.crowd(assets);
            case "floor" -> Scene.floor(assets);
            case "city" -> Scene.city(assets);
            case "knot-x2" -> Scene.model(Solids.knot(2));
            case "knot-x20" -> Scene.model(Solids.knot(20));
            default -> throw new IllegalArgumentException("there is no scene named " + name);
        };
    }

    private static Sketch sketch(String name, Size size, Random random) {
        return switch (name) {
            case "lines" -> Sketch.lines(size, 20_000, 100, random);
            case "circles" -> Sketch.circles(size, 20_000, 32, random);
            case "discs" -> Sketch.discs(size, 20_000, 32, random);
            case "polygons" -> Sketch.polygons(size, 2_000, 256, random);
            case "chart" -> Sketch.chart(size, 100_000, false, random);
            case "edges-10k" -> Sketch.chart(size, 10_000, true, random);
            case "edges-100k" -> Sketch.chart(size, 100_000, true, random);
            default -> throw new IllegalArgumentException("there is no sketch named " + name);
        };
    }

    /** Returns 10,000 draws of a box, each with shaders of its own. */
    private static Workload smallDraws(Size size, long seed) {
        Random random = new Random(seed);
        Mesh box = Solids.toMesh(Solids.box());
        Matrix4f camera =
                new Matrix4f().perspective(0.8f, size.aspect(), 1, 1000).lookAt(0, 260, 300, 0, 0, 30, 0, 1, 0);
        VertexShader[] placements = new VertexShader[DRAWS_SIDE * DRAWS_SIDE];
        FragmentShader[] paints = new FragmentShader[placements.length];
        for (int i = 0; i < placements.length; i++) {
            int row = i / DRAWS_SIDE;
            Matrix4f model = new Matrix4f().translation(3.5f * (i % DRAWS_SIDE) - 175, 0, 3.5f * row - 175);
            placements[i] = Shaders.transformWithNormals(camera, model.rotateY(random.nextFloat(6)));
            paints[i] = Shaders.diffuse(random.nextInt(), new Vector3f(1, 3, 2), 0.3f);
        }
        RenderState state = RenderState.DEFAULT.withCull(Cull.BACK);
        return new PassWorkload(size, false, 0xFF000000, pass -> {
            pass.setState(state);
            for (int i = 0; i < placements.length; i++) {
                pass.draw(box, placements[i], paints[i]);
            }
        });
    }
}
