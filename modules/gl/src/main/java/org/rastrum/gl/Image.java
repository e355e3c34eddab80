package org.rastrum.gl;

import static org.rastrum.gl.Gl.GL_DEPTH_COMPONENT;
import static org.rastrum.gl.Gl.GL_DEPTH_STENCIL_OES;
import static org.rastrum.gl.Gl.GL_RGB;
import static org.rastrum.gl.Gl.GL_STENCIL_INDEX8;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.PixelStore;
import org.rastrum.shader.DepthTexture;
import org.rastrum.shader.Texture;

/** One level of one face of a texture, or a renderbuffer's storage. Colours have 8 bits a channel in every format. */
final class Image {
    /** Where the colours of a framebuffer without any go. */
    private static final PixelStore NOWHERE = new PixelStore() {
        @Override
        public void read(int x, int y, int count, int[] argb, int offset) {
            // Any colours will do, as none are kept.
        }

        @Override
        public void write(int x, int y, int width, int height, int[] argb, int offset, int stride, boolean opaque) {
            // None are kept.
        }
    };

    final int width;
    final int height;

    /** A format without a size, or {@code GL_STENCIL_INDEX8}. */
    final int format;

    /** The last pass that samples it or draws on it. */
    long usedInPass;

    /** Whether its depths have changed since they were last sampled. */
    boolean depthsChanged;

    private @Nullable Texture texture;
    private int level;
    private @Nullable DepthTexture depths;
    private @Nullable Framebuffer framebuffer;

    Image(int width, int height, int format) {
        this.width = width;
        this.height = height;
        this.format = format;
    }

    boolean isEmpty() {
        return width == 0 || height == 0;
    }

    /** Counts its memory once only waiting draws can reach it. */
    void release(Passes passes) {
        passes.hold(usedInPass == passes.serial() ? 4L * width * height : 0);
    }

    boolean hasDepth() {
        return format == GL_DEPTH_COMPONENT || format == GL_DEPTH_STENCIL_OES;
    }

    boolean hasStencil() {
        return format == GL_STENCIL_INDEX8 || format == GL_DEPTH_STENCIL_OES;
    }

    /** Returns the texture that holds its colours, in one of its levels. */
    Texture texture() {
        if (texture == null) {
            texture = new Texture(width, height, Texture.Mipmaps.NONE);
            if (Pixels.reduce(0, format) != 0) {
                int[] black = new int[width];
                Arrays.fill(black, Pixels.reduce(0, format));
                IntStream.range(0, height).forEach(y -> write(0, y, black));
            }
        }
        return texture;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isIn(Texture chain) {
        return texture == chain;
    }

    /** Makes a level of a chain its home, and takes along what colours it has. */
    void moveTo(Texture chain, int chainLevel) {
        int[] row = new int[width];
        for (int y = 0; texture != null && y < height; y++) {
            texture.read(level, 0, y, width, 1, row, 0, width);
            chain.write(chainLevel, 0, y, width, 1, row, 0, width);
        }
        texture = chain;
        level = chainLevel;
        framebuffer = null;
    }

    void write(int x, int y, int[] row) {
        texture().write(level, x, y, row.length, 1, row, 0, row.length);
    }

    /** Stores a row of depths, and of stencil values if it has those. */
    void write(int x, int y, float[] depthRow, int[] stencilRow) {
        for (int i = 0; i < depthRow.length; i++) {
            framebuffer().setDepth(x + i, y, depthRow[i]);
            if (hasStencil()) {
                framebuffer().setStencil(x + i, y, stencilRow[i]);
            }
        }
        depthsChanged = true;
    }

    /** Returns the copy of its depths that shaders sample. */
    DepthTexture depths(Passes passes) {
        if (depths == null) {
            depths = new DepthTexture(width, height);
        }
        if (depthsChanged) {
            passes.finish();
            framebuffer().copyDepthTo(depths);
            depthsChanged = false;
        }
        return depths;
    }

    /** Returns a framebuffer over its colours; or else one without, whose depth and stencil are the image's. */
    Framebuffer framebuffer() {
        if (framebuffer == null) {
            if (hasDepth() || hasStencil()) {
                framebuffer = Framebuffer.over(NOWHERE, width, height);
            } else if (format == GL_RGB) {
                framebuffer = Framebuffer.ofTexture(texture(), level, Framebuffer.Option.OPAQUE);
            } else {
                framebuffer = Framebuffer.ofTexture(texture(), level);
            }
        }
        return framebuffer;
    }
}
