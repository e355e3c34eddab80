package org.rastrum.cli.option;

import org.jspecify.annotations.Nullable;
import org.rastrum.Kernels;
import org.rastrum.Renderer;
import picocli.CommandLine.Option;

/** The options that set up the renderer. They change its speed and never its pixels. */
public final class RendererOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Threads that draw. Default: one for each core.")
    private @Nullable Integer threads;

    @Option(names = "--kernels", paramLabel = "KIND", description = "auto (the default), scalar or vector.")
    private Kernels kernels = Kernels.AUTO;

    public boolean needsVectors() {
        return kernels == Kernels.VECTOR;
    }

    /** Makes the renderer, or throws with the reason if the vector kernels were asked for and cannot run. */
    public Renderer create() {
        Renderer.Builder builder = Renderer.builder().kernels(kernels);
        return (threads == null ? builder : builder.threads(threads)).build();
    }
}
