package org.rastrum.bench.workload;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.PassStats;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

/** A frame of one render pass. */
public final class PassWorkload implements Workload {
    private final Size size;
    private final Framebuffer target;
    private final int background;
    private final Consumer<RenderPass> content;
    private @Nullable RenderPass last;

    public PassWorkload(Size size, boolean multisampled, int background, Consumer<RenderPass> content) {
        this.size = size;
        this.background = background;
        this.content = content;
        target = multisampled
                ? new Framebuffer(size.width(), size.height(), Framebuffer.Option.MULTISAMPLE)
                : new Framebuffer(size.width(), size.height());
    }

    /** Records the frame, and leaves the pass open. */
    public RenderPass record(Renderer renderer) {
        RenderPass pass = renderer.begin(target);
        pass.clear(background);
        content.accept(pass);
        return pass;
    }

    @Override
    public void draw(Renderer renderer) {
        last = record(renderer);
        last.close();
    }

    @Override
    public Picture picture() {
        return new Picture(size, target.pixels());
    }

    @Override
    public long parallelNanos() {
        if (last == null) {
            return 0;
        }
        PassStats stats = last.stats();
        return stats.vertexNanos() + stats.setupNanos() + stats.tileNanos();
    }
}
