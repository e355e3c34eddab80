package org.rastrum.internal.triangle.texture;

import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.state.Sampler;

/**
 * Where each lane of a batch reads a texture, and the texels found there. A position is a fixed-point number of texels
 * with 8 bits of fraction, which are the weights of a linear filter.
 */
public final class Lookup {
    /** One texel, or one mip level, in fixed point. */
    static final int ONE = 256;

    static final int HALF = ONE / 2;

    // The four corners are parts of one array, which leaves the fetch's loop registers to spare.
    static final int TOP_LEFT = 0;
    static final int TOP_RIGHT = Batch.LENGTH;
    static final int BOTTOM_LEFT = 2 * Batch.LENGTH;
    static final int BOTTOM_RIGHT = 3 * Batch.LENGTH;

    /** The index of each lane's texel, which for a linear filter is the top left one of four. */
    final int[] address = new int[Batch.LENGTH];

    // The share, out of ONE, of each lane's right texels, of its lower ones, and of the one that is both.
    final int[] right = new int[Batch.LENGTH];
    final int[] below = new int[Batch.LENGTH];
    final int[] diagonal = new int[Batch.LENGTH];

    final int[] corners = new int[4 * Batch.LENGTH];

    MipLayout layout = MipLayout.of(1, 1, false);

    // A position is kept this far inside its level, and then has the shift taken off.
    int insetX;
    int insetY;
    int shift;

    void set(MipLayout newLayout, Sampler.Wrap wrapU, Sampler.Wrap wrapV, Sampler.Filter filter) {
        layout = newLayout;
        insetX = inset(wrapU, filter);
        insetY = inset(wrapV, filter);
        shift = shift(filter);
    }

    static int diagonal(int right, int below) {
        return (right * below + HALF) >> 8;
    }

    /** Only a repeating linear filter may reach the border. Mirrored, the texel past an edge is the edge's own. */
    static int inset(Sampler.Wrap wrap, Sampler.Filter filter) {
        return filter == Sampler.Filter.NEAREST ? 1 : wrap == Sampler.Wrap.REPEAT ? 0 : HALF;
    }

    /** A linear filter measures from texel centres. */
    static int shift(Sampler.Filter filter) {
        return filter == Sampler.Filter.NEAREST ? 0 : HALF;
    }
}
