package org.rastrum.gdx;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;
import org.rastrum.Renderer;
import org.rastrum.gl.Context;

/**
 * A context as libGDX's interface. Programs are written against the desktop back end, so this follows that where it
 * differs from OpenGL ES.
 */
final class DesktopGl extends Context implements GL20 {
    private static final int POINT_SPRITE = 0x8861;
    private static final int SEAMLESS_CUBES = 0x884F;

    DesktopGl(Renderer renderer, RastrumConfiguration configuration) {
        super(renderer, configuration.width, configuration.height, configuration.multisampled);
        setDebug(configuration.debug);
    }

    /** The size is that of what remains in the data. */
    @Override
    public void glBufferData(int target, int size, @Nullable Buffer data, int usage) {
        super.glBufferData(target, data == null ? size : bytesLeft(data), data, usage);
    }

    @Override
    public void glBufferSubData(int target, int offset, int size, Buffer data) {
        super.glBufferSubData(target, offset, bytesLeft(data), data);
    }

    @Override
    public void glEnable(int capability) {
        if (!isOnlyOnDesktops(capability)) {
            super.glEnable(capability);
        }
    }

    @Override
    public void glDisable(int capability) {
        if (!isOnlyOnDesktops(capability)) {
            super.glDisable(capability);
        }
    }

    /** libGDX itself attaches a packed renderbuffer at the point that stands for two. */
    @Override
    public void glFramebufferRenderbuffer(int target, int point, int renderbufferTarget, int name) {
        for (int each : pointsOf(point)) {
            super.glFramebufferRenderbuffer(target, each, renderbufferTarget, name);
        }
    }

    @Override
    public void glFramebufferTexture2D(int target, int point, int textureTarget, int name, int level) {
        for (int each : pointsOf(point)) {
            super.glFramebufferTexture2D(target, each, textureTarget, name, level);
        }
    }

    private static int[] pointsOf(int point) {
        return point == GL30.GL_DEPTH_STENCIL_ATTACHMENT
                ? new int[] {GL20.GL_DEPTH_ATTACHMENT, GL20.GL_STENCIL_ATTACHMENT}
                : new int[] {point};
    }

    private static boolean isOnlyOnDesktops(int capability) {
        return capability == GL20.GL_TEXTURE_2D
                || capability == GL20.GL_VERTEX_PROGRAM_POINT_SIZE
                || capability == POINT_SPRITE
                || capability == SEAMLESS_CUBES;
    }

    private static int bytesLeft(Buffer data) {
        return data.remaining() * (data instanceof ByteBuffer ? 1 : data instanceof ShortBuffer ? 2 : 4);
    }
}
