package org.rastrum;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.engine.Engine;
import org.rastrum.internal.ground.kernel.KernelMode;
import org.rastrum.internal.ground.kernel.VectorSupport;
import org.rastrum.internal.ground.kernel.WarmUp;
import org.rastrum.internal.ground.schedule.Scheduler;

/**
 * Owns the worker threads and their memory. Make one and keep it for all frames.
 *
 * <p>A renderer is thread-safe. Several passes may be open at once, on different framebuffers; they record
 * independently and by default {@linkplain Builder#takesTurns take turns} to run. Its threads are daemons that start on
 * first use and end when idle.
 */
public final class Renderer implements AutoCloseable {
    private static final long IDLE_SECONDS = 10;

    private final int threads;
    private final Kernels kernels;
    private final @Nullable ExecutorService ownPool;
    private final Engine engine;

    private Renderer(Builder builder) {
        threads = builder.threads;
        kernels = builder.kernels;
        Executor executor = builder.executor;
        ownPool = executor == null && threads > 1 ? newPool(threads - 1) : null;
        if (executor == null) {
            executor = ownPool != null ? ownPool : Runnable::run;
        }
        KernelMode mode = KernelMode.valueOf(kernels.name());
        engine = new Engine(new Scheduler(threads, executor, mode), mode, ownPool != null, builder.takesTurns);
    }

    /** Returns a renderer that uses every core and {@link Kernels#AUTO}. */
    public static Renderer create() {
        return builder().build();
    }

    /** Returns a builder, set as for {@link #create}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Begins a pass that draws on what {@code target} holds. Close it to finish the pixels. */
    public RenderPass begin(Framebuffer target) {
        engine.checkOpen();
        return new RenderPass(engine, target);
    }

    /** Returns the number of threads that draw, the caller's included. */
    public int threads() {
        return threads;
    }

    /** Returns the kernels that run now: {@link Kernels#SCALAR} or {@link Kernels#VECTOR}. */
    public Kernels activeKernels() {
        boolean vector = kernels == Kernels.AUTO ? WarmUp.hasChangedOver() : kernels == Kernels.VECTOR;
        return vector ? Kernels.VECTOR : Kernels.SCALAR;
    }

    /** Returns why scalar kernels run now, or nothing if the vector ones do. */
    public Optional<String> scalarReason() {
        return switch (kernels) {
            case AUTO -> WarmUp.scalarReason();
            case SCALAR -> Optional.of("the scalar kernels were asked for");
            case VECTOR -> Optional.empty();
        };
    }

    /** Lets the threads end. A pass that still has commands waiting throws when it is flushed or closed. */
    @Override
    public void close() {
        engine.close();
        if (ownPool != null) {
            ownPool.shutdown();
        }
    }

    private static ExecutorService newPool(int size) {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                size, size, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                    Thread thread = new Thread(() -> serve(task), "rastrum-worker");
                    thread.setDaemon(true);
                    return thread;
                });
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    private static void serve(Runnable poolLoop) {
        try {
            poolLoop.run();
        } catch (OutOfMemoryError whileIdle) {
            // Waiting for work allocates. No task is lost: their failures go to the caller, and the pool refills.
        }
    }

    /** The settings of a new renderer. */
    public static final class Builder {
        private int threads = Math.min(Runtime.getRuntime().availableProcessors(), Limits.MAX_THREADS);
        private Kernels kernels = Kernels.AUTO;
        private @Nullable Executor executor;
        private boolean takesTurns = true;

        private Builder() {}

        /** Sets the number of threads that draw, the caller's included. With 1, no thread is ever started. */
        public Builder threads(int count) {
            threads = Limits.checkRange("the number of threads", count, 1, Limits.MAX_THREADS);
            return this;
        }

        /** Sets the kernels. */
        public Builder kernels(Kernels choice) {
            kernels = Objects.requireNonNull(choice, "choice");
            return this;
        }

        /**
         * Takes helper threads from an executor, which the renderer never shuts down, and starts none of its own. The
         * calling thread does whatever work the executor rejects or is late for.
         */
        public Builder executor(Executor helpers) {
            executor = Objects.requireNonNull(helpers, "helpers");
            return this;
        }

        /**
         * Sets whether a pass waits while another has the threads, which is the default. If not, it runs on the calling
         * thread alone, with working memory of its own. That suits many threads that each draw small pictures.
         */
        public Builder takesTurns(boolean waits) {
            takesTurns = waits;
            return this;
        }

        /**
         * Returns the renderer.
         *
         * @throws UnsupportedOperationException with the reason, if {@link Kernels#VECTOR} cannot run on this JVM
         */
        public Renderer build() {
            if (kernels == Kernels.VECTOR && VectorSupport.obstacle().isPresent()) {
                throw new UnsupportedOperationException("the vector kernels cannot run: "
                        + VectorSupport.obstacle().get());
            }
            return new Renderer(this);
        }
    }
}
