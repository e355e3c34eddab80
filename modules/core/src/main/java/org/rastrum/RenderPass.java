package org.rastrum;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.engine.CommandQueue;
import org.rastrum.internal.ground.engine.Engine;
import org.rastrum.internal.ground.tile.Depth;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.triangle.data.DrawSettings;
import org.rastrum.internal.triangle.data.Viewport;
import org.rastrum.internal.triangle.submit.ClearCommand;
import org.rastrum.internal.triangle.submit.DrawRecorder;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.VertexShader;
import org.rastrum.state.RenderState;

/**
 * Records commands for one framebuffer. They take effect in the order given, and have all run when {@link #flush} or
 * {@link #close} returns. One thread at a time may use a pass.
 *
 * <p>A draw keeps references to its mesh and shaders, and through them to textures and whatever else they read. Change
 * none of these until the pass is flushed or closed.
 *
 * <p>An exception from a shader comes out of {@code flush} or {@code close}, or out of a later command if the pass has
 * grown long enough to run by itself. The commands that were waiting are dropped and the picture may be partly drawn,
 * but the pass, the framebuffer and the renderer stay usable. An interrupt does not stop a running pass, and the
 * thread's flag is kept.
 */
public final class RenderPass implements AutoCloseable {
    private static final int ALL_BUFFERS =
            ClearCommand.COLOR | ClearCommand.DEPTH | ClearCommand.STENCIL | ClearCommand.IDS;

    private final Framebuffer target;
    private final CommandQueue queue;
    private final DrawRecorder recorder;
    private final DrawSettings settings;
    private @Nullable Canvas canvas;
    private long draws;
    private long triangles;

    RenderPass(Engine engine, Framebuffer target) {
        this.target = target;
        queue = new CommandQueue(engine, target.surface);
        recorder = engine.borrow(DrawRecorder.class, DrawRecorder::new);
        settings = new DrawSettings(target.surface);
    }

    /** Returns the framebuffer that this pass draws on. */
    public Framebuffer target() {
        return target;
    }

    /** Returns the pass's canvas, for 2D drawing. It is the same one each time, and keeps its state. */
    public Canvas canvas() {
        queue.checkOpen();
        if (canvas == null) {
            canvas = new Canvas(queue);
        }
        return canvas;
    }

    /** Inside the scissor, sets the colour (ARGB, not premultiplied), depth to 1, and stencil and ids to 0. */
    public void clear(int argb) {
        clear(ALL_BUFFERS, Argb.premultiply(argb), 1, 0, 0);
    }

    /** Inside the scissor, sets only the colour (ARGB, not premultiplied). */
    public void clearColor(int argb) {
        clearColorBits(Argb.premultiply(argb), -1);
    }

    /** Inside the scissor, gives the bits of each pixel that are in a mask those of an ARGB value, just as it is. */
    public void clearColorBits(int argb, int mask) {
        clear(ClearCommand.COLOR, argb, 1, 0, ~mask);
    }

    /**
     * Inside the scissor, sets only the depth, to a value from 0 to 1. If nothing reads a framebuffer's depth, end
     * every pass with this. While no pass is flushed midway, depth then stays in cache and takes almost no memory.
     */
    public void clearDepth(float depth) {
        checkDepth(depth);
        clear(ClearCommand.DEPTH, 0, depth, 0, 0);
    }

    /** Inside the scissor, sets only the stencil, to a value from 0 to 255. */
    public void clearStencil(int value) {
        clearStencilBits(value, 255);
    }

    /** Inside the scissor, sets only those bits of the stencil that are in a mask. */
    public void clearStencilBits(int value, int mask) {
        clear(ClearCommand.STENCIL, 0, 1, Limits.checkRange("a stencil value", value, 0, 255), ~mask & 255);
    }

    /** Sets the state of the 3D draws that follow. It starts as {@link RenderState#DEFAULT}. */
    public void setState(RenderState state) {
        settings.state = Objects.requireNonNull(state, "state");
    }

    /**
     * Sets the rectangle, from the top left, that clip space maps to and that 3D draws stay inside. It starts as the
     * whole framebuffer, and may reach outside it.
     */
    public void setViewport(int x, int y, int width, int height) {
        Limits.checkRange("the viewport's x", x, -Limits.MAX_SIDE, Limits.MAX_SIDE);
        Limits.checkRange("the viewport's y", y, -Limits.MAX_SIDE, Limits.MAX_SIDE);
        Limits.checkRange("the viewport's width", width, 1, Limits.MAX_SIDE);
        Limits.checkRange("the viewport's height", height, 1, Limits.MAX_SIDE);
        settings.setViewport(new Viewport(x, y, width, height));
    }

    /** Sets the depths, each 0 to 1, that the near and far planes map to. They start as 0 and 1. */
    public void setDepthRange(float near, float far) {
        checkDepth(near);
        checkDepth(far);
        settings.nearDepth = near;
        settings.farDepth = far;
    }

    /** Confines clears and 3D draws to a rectangle, from the top left. The canvas has its own clip. */
    public void setScissor(int x, int y, int width, int height) {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("the scissor's size " + width + "x" + height + " is negative");
        }
        settings.setScissor(target.surface.bounds.intersect(x, y, width, height));
    }

    /** Removes the scissor. */
    public void resetScissor() {
        settings.setScissor(target.surface.bounds);
    }

    /** Sets the id that the 3D draws that follow leave in a framebuffer with object ids. It starts as 1. */
    public void setObjectId(int id) {
        setObjectId(id, IdNumbering.PER_DRAW);
    }

    /**
     * Gives each instance or primitive of the 3D draws that follow an id of its own, so that one draw is enough to pick
     * among them. Every draw starts again at {@code first}. One whose ids would pass {@link Integer#MAX_VALUE} is
     * refused.
     */
    public void setObjectId(int first, IdNumbering numbering) {
        Objects.requireNonNull(numbering, "numbering");
        settings.objectId = first;
        settings.numbersInstances = target.surface.hasIds && numbering != IdNumbering.PER_DRAW;
        settings.numbersPrimitives = target.surface.hasIds && numbering == IdNumbering.PER_PRIMITIVE;
    }

    /**
     * Sets the filter of the 3D lines, wireframes and points that follow. It starts as {@link Antialias#NONE}. A
     * filtered line tests depth everywhere, and writes depth and its id where it covers half a pixel or more.
     */
    public void setLineAntialias(Antialias filter) {
        settings.lineFilter = Objects.requireNonNull(filter, "filter").filter();
    }

    /** Draws a mesh. Primitives with a position that is NaN or infinite are dropped. */
    public void draw(Mesh mesh, VertexShader vertexShader, FragmentShader fragmentShader) {
        drawInstanced(mesh, 1, vertexShader, fragmentShader);
    }

    /** Draws a mesh several times, in order. The vertex shader is told which instance it is shading. */
    public void drawInstanced(Mesh mesh, int instances, VertexShader vertexShader, FragmentShader fragmentShader) {
        Objects.requireNonNull(mesh, "mesh");
        Objects.requireNonNull(vertexShader, "vertexShader");
        Objects.requireNonNull(fragmentShader, "fragmentShader");
        Limits.checkRange("the number of instances", instances, 0, Integer.MAX_VALUE);
        queue.checkOpen();
        recorder.record(queue, settings, mesh.geometry, instances, vertexShader, fragmentShader);
        draws++;
        triangles += mesh.geometry.corners == 3 ? (long) mesh.primitiveCount() * instances : 0;
    }

    /** Runs the commands recorded so far. The framebuffer can then be read, and the pass used further. */
    public void flush() {
        queue.flush();
    }

    /** Returns the counts and times of what has run. Ask after {@link #close} for the whole pass. */
    public PassStats stats() {
        return new PassStats(queue.counters(), target.surface, draws, triangles);
    }

    /** Runs the remaining commands and ends the pass. Closing it again does nothing. */
    @Override
    public void close() {
        if (!queue.isClosed()) {
            queue.checkOpen();
            try {
                queue.close();
            } finally {
                queue.engine().giveBack(recorder);
            }
        }
    }

    private static void checkDepth(float depth) {
        if (!(depth >= 0 && depth <= 1)) {
            throw new IllegalArgumentException("a depth must be 0 to 1, not " + depth);
        }
    }

    private void clear(int buffers, int argb, float depth, int stencil, int kept) {
        queue.flushIfFull();
        Rect area = settings.scissor();
        if (!area.isEmpty()) {
            int color = argb | (target.surface.opaque ? 0xFF000000 : 0);
            queue.add(new ClearCommand(area, buffers, color, Depth.of(depth), stencil, kept));
        }
    }
}
