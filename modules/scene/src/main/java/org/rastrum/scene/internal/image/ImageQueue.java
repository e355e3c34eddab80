package org.rastrum.scene.internal.image;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Image;

/**
 * Decodes one model's images side by side. Helper threads live only while there is work, and the loading thread works
 * too when it needs a result.
 */
public final class ImageQueue implements AutoCloseable {
    /** Each holds a second copy of its image while it works. */
    private static final int MAX_HELPERS = 7;

    private final int mostHelpers = Math.min(Runtime.getRuntime().availableProcessors() - 1, MAX_HELPERS);
    private final Queue<Job> waiting = new ArrayDeque<>();
    private final List<Job> jobs = new ArrayList<>();
    private int helpers;

    /** The decoding of one image, which may run on any thread. */
    public interface Work {
        Image decode() throws BadFileException;
    }

    public synchronized Job start(Work work) {
        Job job = new Job(work);
        jobs.add(job);
        waiting.add(job);
        if (helpers < mostHelpers) {
            Thread helper = new Thread(this::help, "rastrum-images");
            helper.setDaemon(true);
            helper.start();
            helpers++;
        }
        return job;
    }

    /** Drops what has not begun, as after a load that failed. */
    @Override
    public synchronized void close() {
        waiting.clear();
    }

    private void help() {
        for (Job job = nextForHelper(); job != null; job = nextForHelper()) {
            job.run();
        }
    }

    private synchronized @Nullable Job nextForHelper() {
        helpers -= waiting.isEmpty() ? 1 : 0;
        return waiting.poll();
    }

    private synchronized @Nullable Job next() {
        return waiting.poll();
    }

    /** An image that is on its way. */
    public final class Job {
        private final Work work;
        private final CompletableFuture<Image> result = new CompletableFuture<>();

        private Job(Work work) {
            this.work = work;
        }

        /** Returns the image, or throws what decoding it threw. Only the loading thread calls this, and once. */
        public Image get() throws BadFileException {
            await();
            try {
                return result.join();
            } catch (CompletionException e) {
                if (e.getCause() instanceof OutOfMemoryError) {
                    // What does not fit beside other decodings may still fit alone.
                    jobs.forEach(Job::await);
                    return work.decode();
                } else if (e.getCause() instanceof BadFileException bad) {
                    throw bad;
                } else if (e.getCause() instanceof RuntimeException unchecked) {
                    throw unchecked;
                }
                throw e;
            }
        }

        private void await() {
            while (!result.isDone()) {
                Job other = next();
                if (other != null) {
                    other.run();
                } else {
                    result.handle((image, failure) -> true).join();
                }
            }
        }

        private void run() {
            try {
                result.complete(work.decode());
            } catch (BadFileException | RuntimeException | Error e) {
                result.completeExceptionally(e);
            }
        }
    }
}
