package org.rastrum.glsl.internal.run;

import org.jspecify.annotations.Nullable;
import org.rastrum.shader.CubeTexture;
import org.rastrum.shader.DepthTexture;
import org.rastrum.shader.Texture;
import org.rastrum.state.Sampler;

/** What a sampler holds: a texture of one kind and the way to read it, or nothing, which reads as opaque black. */
public record Binding(
        @Nullable Texture flat,
        @Nullable CubeTexture cube,
        @Nullable DepthTexture depth,
        Sampler sampler) {
    public static final Binding NOTHING = new Binding(null, null, null, Sampler.NEAREST);

    int size(int axis) {
        if (flat != null) {
            return axis == 0 ? flat.width() : flat.height();
        }
        return cube != null ? cube.side() : depth == null ? 1 : axis == 0 ? depth.width() : depth.height();
    }
}
