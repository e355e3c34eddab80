package org.rastrum.cli.failure;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.GlslException;
import org.rastrum.scene.BadFileException;
import picocli.CommandLine.ExitCode;

/** Turns whatever went wrong into one line that names the file and the cause. */
public final class Failures {
    /** Work on one file. */
    public interface Task {
        void run() throws IOException;
    }

    private Failures() {}

    /** Runs a task, reports its failure, and returns the exit status. */
    public static int attempt(Path file, PrintWriter err, Task task) {
        try {
            task.run();
            return ExitCode.OK;
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return report(file, e, err);
        }
    }

    /** Reports a failure, and returns the exit status. */
    public static int report(@Nullable Path file, Throwable failure, PrintWriter err) {
        if (failure instanceof BadFileException) {
            print(String.valueOf(failure.getMessage()), err);
        } else if (failure instanceof GlslException wrong && file != null) {
            print(wrong.report(file.toString()).lines().findFirst().orElse(""), err);
        } else {
            print((file == null ? "" : file + ": ") + explain(file, failure), err);
        }
        if (System.getenv("RASTRUM_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return ExitCode.SOFTWARE;
    }

    public static void print(String message, PrintWriter err) {
        err.println("rastrum: " + message.replaceAll("\\R\\s*", " ").replaceAll("\\p{Cc}", "?"));
    }

    private static String explain(@Nullable Path file, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                return "out of memory in a heap of " + megabytes + " MB; allow more, as with JAVA_OPTS=-Xmx"
                        + (4 * megabytes / 1024 + 1) + "g, or use a smaller --size"
                        + (file == null ? "" : " or a simpler file");
            }
        }
        if (failure instanceof StackOverflowError) {
            return "nested too deeply; allow a larger stack, as with JAVA_OPTS=-Xss64m";
        }
        if (failure instanceof UncheckedIOException unchecked) {
            return explain(file, Objects.requireNonNull(unchecked.getCause()));
        }
        if (failure instanceof IOException io && file != null) {
            return BadFileException.of(file, io).reason();
        }
        boolean worded = failure instanceof IOException
                || failure instanceof IllegalArgumentException
                || failure instanceof IllegalStateException
                || failure instanceof UnsupportedOperationException;
        String message = failure.getMessage();
        return worded && message != null ? message : "internal error (RASTRUM_DEBUG=1 shows where): " + failure;
    }
}
