package org.rastrum.bench.jmh;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.rastrum.Kernels;
import org.rastrum.Renderer;
import org.rastrum.bench.measure.Warming;
import org.rastrum.bench.workload.Assets;
import org.rastrum.bench.workload.Catalog;
import org.rastrum.bench.workload.Size;
import org.rastrum.bench.workload.Workload;

/** Whole 3D frames, from the clear to finished pixels. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the setup.
public class Frames {
    @Param({
        "model",
        "crowd",
        "floor",
        "city",
        "lit-model",
        "msaa-city",
        "draws",
        "sprites",
        "layers",
        "foliage",
        "stencil",
        "wires",
        "points"
    })
    public String scene;

    @Param({"1280x720", "1920x1080", "3840x2160"})
    public String resolution;

    @Param({"1", "2"})
    public int threads;

    @Param({"SCALAR", "AUTO"})
    public Kernels kernels;

    private Workload workload;
    private Renderer renderer;

    @Setup
    public void setUp() throws IOException {
        workload = Catalog.workload(scene, Size.parse(resolution), Assets.load());
        Warming.require(kernels, workload::draw);
        renderer = Renderer.builder().threads(threads).kernels(kernels).build();
    }

    @Benchmark
    public void frame() {
        workload.draw(renderer);
    }

    @TearDown
    public void tearDown() {
        renderer.close();
    }
}
