package org.rastrum.bench.jmh;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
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
import org.rastrum.bench.workload.Size;
import org.rastrum.bench.workload.Sketch;
import org.rastrum.bench.workload.Workload;

/** The time of one 2D figure on one thread, by size and method. The clear is shared among {@link #COUNT} figures. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Shapes.COUNT)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the setup.
public class Shapes {
    static final int COUNT = 5000;

    private static final Size IMAGE = new Size(1024, 1024);

    /** A sketch and a renderer. */
    @State(Scope.Benchmark)
    public abstract static class Easel {
        /** The side of a square that holds any of the figures. */
        @Param({"8", "64", "512"})
        public int size;

        private Workload workload;
        private Renderer renderer;

        static Random random() {
            return new Random(Long.getLong(Assets.SEED, 1));
        }

        void prepare(Sketch sketch, String method) {
            workload = sketch.drawnBy(method);
            if (Sketch.isRastrum(method)) {
                Warming.require(Kernels.AUTO, workload::draw);
            }
            renderer = Renderer.builder().threads(1).build();
        }

        void draw() {
            workload.draw(renderer);
        }

        @TearDown
        public void tearDown() {
            renderer.close();
        }
    }

    public static class Lines extends Easel {
        @Param({"slope-intercept", "dda", "bresenham", "java2d-aliased", "aliased", "java2d", "area", "cone", "gaussian"
        })
        public String line;

        @Setup
        public void setUp() {
            prepare(Sketch.lines(IMAGE, COUNT, size, random()), line);
        }
    }

    public static class Circles extends Easel {
        @Param({"square-root", "midpoint", "java2d-aliased", "aliased", "java2d", "area", "cone", "gaussian"})
        public String circle;

        @Setup
        public void setUp() {
            prepare(Sketch.circles(IMAGE, COUNT, size / 2, random()), circle);
        }
    }

    public static class Discs extends Easel {
        @Param({"java2d-aliased", "aliased", "java2d", "area", "cone", "gaussian"})
        public String disc;

        @Setup
        public void setUp() {
            prepare(Sketch.discs(IMAGE, COUNT, size / 2, random()), disc);
        }
    }

    public static class Polygons extends Easel {
        @Param({"scan-line", "java2d-aliased", "aliased", "java2d", "area", "cone", "gaussian"})
        public String polygon;

        @Setup
        public void setUp() {
            prepare(Sketch.polygons(IMAGE, COUNT, size, random()), polygon);
        }
    }

    @Benchmark
    public void lines(Lines easel) {
        easel.draw();
    }

    @Benchmark
    public void circles(Circles easel) {
        easel.draw();
    }

    @Benchmark
    public void discs(Discs easel) {
        easel.draw();
    }

    @Benchmark
    public void polygons(Polygons easel) {
        easel.draw();
    }
}
