package org.rastrum.bench.jmh;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.joml.Matrix4f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.rastrum.Kernels;
import org.rastrum.Mesh;
import org.rastrum.Renderer;
import org.rastrum.bench.measure.Warming;
import org.rastrum.bench.workload.Assets;
import org.rastrum.bench.workload.Catalog;
import org.rastrum.bench.workload.PassWorkload;
import org.rastrum.bench.workload.Scene;
import org.rastrum.bench.workload.Size;
import org.rastrum.bench.workload.Solids;
import org.rastrum.bench.workload.Workload;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.kernel.KernelMode;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.ground.tile.TileKernels;
import org.rastrum.internal.triangle.blend.Blender;
import org.rastrum.internal.triangle.lanes.LaneUnit;
import org.rastrum.scene.Image;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Texture;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Blend;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;
import org.rastrum.state.Sampler;
import org.rastrum.state.Topology;

/** Each stage of the 3D pipeline alone, on one thread. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the setup.
public class Stages {
    /** A worker, with the kernels that a stage needs already compiled. */
    @State(Scope.Benchmark)
    public abstract static class Stage {
        @Param({"SCALAR", "AUTO"})
        public Kernels kernels;

        Worker newWorker() {
            return new Worker(KernelMode.valueOf(kernels.name()));
        }

        /** Only frames start the change-over, so an empty one goes with each call of the stage. */
        void warmUp(Runnable stage) {
            Workload empty = new PassWorkload(Size.FULL_HD, false, 0, pass -> {});
            Warming.require(kernels, renderer -> {
                stage.run();
                empty.draw(renderer);
            });
        }

        Phases record(Mesh mesh, Matrix4f viewProjection) {
            PassWorkload frame = new PassWorkload(Size.FULL_HD, false, 0, pass -> {
                pass.setState(RenderState.DEFAULT.withCull(Cull.BACK));
                pass.draw(mesh, Shaders.transformWithNormals(viewProjection, new Matrix4f()), Shaders.solid(-1));
            });
            Warming.require(kernels, frame::draw);
            try (Renderer recorder = Renderer.builder().threads(1).build()) {
                return new Phases(frame.record(recorder), newWorker());
            }
        }
    }

    /** A scene's mesh and camera, in one flat colour. */
    public static class Triangles extends Stage {
        @Param({"model", "crowd", "city"})
        public String mesh;

        Phases phases;

        @Setup
        public void setUp() throws IOException {
            Scene scene = Catalog.scene(mesh, Assets.load());
            phases = record(Solids.toMesh(scene.mesh()), scene.viewProjection(Size.FULL_HD));
        }
    }

    /** 10,000 small triangles that all cross the near plane, which is z = -1 without a projection. */
    public static class Crossing extends Stage {
        Phases phases;

        @Setup
        public void setUp() {
            Random random = new Random(1);
            float[] positions = new float[9 * 10_000];
            for (int at = 0; at < positions.length; at += 9) {
                float x = random.nextFloat(-0.9f, 0.9f);
                float y = random.nextFloat(-0.9f, 0.9f);
                float[] corners = {x, y, -2, x + 0.02f, y, 0, x, y + 0.02f, 0};
                System.arraycopy(corners, 0, positions, at, 9);
            }
            Mesh mesh = Mesh.builder(Topology.TRIANGLES, positions)
                    .attribute(Vertices.NORMAL, 3, positions)
                    .build();
            phases = record(mesh, new Matrix4f());
        }
    }

    /** One batch of fragments that run slantwise over the texture, between its first two levels. */
    public static class Texels extends Stage {
        @Param({"nearest", "bilinear", "trilinear"})
        public String filter;

        private final float[] u = new float[Batch.LENGTH];
        private final float[] v = new float[Batch.LENGTH];
        private final float[] level = new float[Batch.LENGTH];
        private final int[] colors = new int[Batch.LENGTH];
        private LaneUnit lanes;
        private Texture texture;
        private Sampler sampler;

        @Setup
        public void setUp() throws IOException {
            Image image = Assets.load().texture();
            texture = Texture.of(image.width(), image.height(), image.pixels(), Texture.Mipmaps.AS_STORED);
            sampler = switch (filter) {
                case "nearest" -> Sampler.NEAREST;
                case "bilinear" -> Sampler.BILINEAR;
                case "trilinear" -> Sampler.TRILINEAR;
                default -> throw new IllegalArgumentException("there is no filter named " + filter);
            };
            for (int i = 0; i < Batch.LENGTH; i++) {
                int column = i % Tile.SIZE;
                int row = i / Tile.SIZE;
                u[i] = (1.3f * column - 0.5f * row) / image.width();
                v[i] = (0.5f * column + 1.3f * row) / image.height();
            }
            Arrays.fill(level, 0.5f);
            lanes = new LaneUnit(newWorker());
            warmUp(this::sample);
        }

        int[] sample() {
            lanes.begin(Batch.CAPACITY);
            return texture.sampleLevel(lanes, sampler, u, v, level, colors);
        }
    }

    /** Random colours: one batch to blend, and one tile of four samples a pixel to resolve. */
    public static class Colors extends Stage {
        private final int[] samples = new Random(1).ints(4 * Tile.PLANE).toArray();
        private final int[] pixels = new int[Tile.PLANE];
        private Worker worker;
        private Blender blender;

        @Setup
        public void setUp() {
            worker = newWorker();
            blender = new Blender(worker);
            System.arraycopy(samples, Tile.PLANE, blender.destination(), 0, Batch.CAPACITY);
            blender.setFactors(Blend.ALPHA);
            warmUp(() -> {
                blend();
                resolve();
            });
        }

        int[] blend() {
            return blender.blend(Blend.ALPHA.colorEquation(), samples, 0, Batch.CAPACITY);
        }

        int[] resolve() {
            worker.kernels(TileKernels.TWINS).resolve(samples, pixels, Tile.PIXELS);
            return pixels;
        }
    }

    @Benchmark
    public void transform(Triangles triangles) {
        triangles.phases.prepare();
    }

    @Benchmark
    public int clip(Crossing triangles) {
        return triangles.phases.setUpAndBin();
    }

    @Benchmark
    public int setUpAndBin(Triangles triangles) {
        return triangles.phases.setUpAndBin();
    }

    @Benchmark
    public void rasterize(Triangles triangles) {
        triangles.phases.drawTiles();
    }

    @Benchmark
    public int[] sample(Texels texels) {
        return texels.sample();
    }

    @Benchmark
    public int[] blend(Colors colors) {
        return colors.blend();
    }

    @Benchmark
    public int[] resolve(Colors colors) {
        return colors.resolve();
    }
}
