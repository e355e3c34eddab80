package org.rastrum.glsl.internal.lower;

import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.tree.Variable;

/** What a stage is lowered for: where its inputs and uniforms are, and what its samplers will hold. */
public interface Surroundings {
    /** What a sampler holds, as far as that changes the code. */
    enum Holding {
        /** A texture that looks the same at any scale, so that no derivatives are needed. */
        PLAIN,
        MIPMAPPED,
        DEPTH,
        /** Depths, of which the four nearest are blended. */
        FILTERED_DEPTH;

        boolean isDepth() {
            return this == DEPTH || this == FILTERED_DEPTH;
        }
    }

    Value[] input(Variable variable);

    /** Returns a uniform's first slot in the uniforms' memory. */
    int slotOf(Variable uniform);

    /** Returns the number of the sampler in a slot of that memory. */
    int samplerAt(int slot);

    Holding holding(int sampler);

    /** Tells whether the framebuffer's first row is the one that GLSL calls y = 0. */
    boolean isBottomUp();
}
