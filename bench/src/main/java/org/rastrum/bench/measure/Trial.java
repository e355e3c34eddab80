package org.rastrum.bench.measure;

import org.rastrum.Kernels;
import org.rastrum.Renderer;
import org.rastrum.bench.workload.Size;
import org.rastrum.bench.workload.Sketch;

/** A workload of the catalog, and the renderer that is to draw it. */
public record Trial(String workload, Size size, int threads, Kernels kernels) {
    /** Returns a trial at 1920x1080 with the best kernels. */
    public static Trial of(String workload, int threads) {
        return new Trial(workload, Size.FULL_HD, threads, Kernels.AUTO);
    }

    static Trial parse(String text) {
        String[] words = text.split(" ", -1);
        return new Trial(words[0], Size.parse(words[1]), Integer.parseInt(words[2]), Kernels.valueOf(words[3]));
    }

    String format() {
        return workload + " " + size + " " + threads + " " + kernels;
    }

    Renderer newRenderer() {
        return Renderer.builder().threads(threads).kernels(kernels).build();
    }

    /** Tells whether Rastrum draws it. */
    boolean usesKernels() {
        int slash = workload.indexOf('/');
        return slash < 0 || Sketch.isRastrum(workload.substring(slash + 1));
    }
}
