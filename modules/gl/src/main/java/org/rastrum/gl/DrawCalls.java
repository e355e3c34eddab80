package org.rastrum.gl;

import java.nio.Buffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.glsl.internal.link.Variant;
import org.rastrum.glsl.internal.run.Arguments;
import org.rastrum.glsl.internal.run.Binding;
import org.rastrum.state.Topology;

/** Clears and draws. Each takes what it needs of the state, and waits in the open pass. */
abstract class DrawCalls extends FramebufferCalls {
    /** By OpenGL's number. */
    private static final List<Topology> TOPOLOGIES = List.of(
            Topology.POINTS,
            Topology.LINES,
            Topology.LINE_LOOP,
            Topology.LINE_STRIP,
            Topology.TRIANGLES,
            Topology.TRIANGLE_STRIP,
            Topology.TRIANGLE_FAN);

    private final RenderStates states = new RenderStates(settings);

    DrawCalls(Renderer renderer, Framebuffer frame) {
        super(renderer, frame);
    }

    public void glClear(int buffers) {
        boolean valid = checkValue(
                (buffers & ~(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)) == 0,
                "the mask has a bit that is no buffer's");
        Target target = valid ? target() : null;
        if (target != null) {
            allocating(() -> clear(target, buffers));
        }
    }

    private void clear(Target target, int buffers) {
        RenderPass pass = passOn(target);
        if ((buffers & GL_COLOR_BUFFER_BIT) != 0 && target.hasColor()) {
            pass.clearColorBits(settings.argb(GL_COLOR_CLEAR_VALUE), settings.argb(GL_COLOR_WRITEMASK));
        }
        if ((buffers & GL_DEPTH_BUFFER_BIT) != 0 && target.hasDepth() && settings.isOn(GL_DEPTH_WRITEMASK)) {
            pass.clearDepth((float) settings.all(GL_DEPTH_CLEAR_VALUE)[0]);
        }
        if ((buffers & GL_STENCIL_BUFFER_BIT) != 0 && target.hasStencil()) {
            pass.clearStencilBits(
                    settings.integer(GL_STENCIL_CLEAR_VALUE) & 255, settings.integer(GL_STENCIL_WRITEMASK));
        }
    }

    public void glDrawArrays(int mode, int first, int count) {
        glDrawArraysInstancedEXT(mode, first, count, 1);
    }

    public void glDrawArraysInstancedEXT(int mode, int first, int count, int instances) {
        if (checkDraw(mode, count, instances) && checkValue(first >= 0, "the first vertex is negative")) {
            allocating(() -> draw(Primitives.inOrder(TOPOLOGIES.get(mode), first, count), instances));
        }
    }

    /** Takes the indices from an offset in the bound element buffer. */
    public void glDrawElements(int mode, int count, int type, int offset) {
        glDrawElementsInstancedEXT(mode, count, type, offset, 1);
    }

    /** Takes the indices from the caller's memory. */
    public void glDrawElements(int mode, int count, int type, Buffer indices) {
        glDrawElementsInstancedEXT(mode, count, type, indices, 1);
    }

    public void glDrawElementsInstancedEXT(int mode, int count, int type, int offset, int instances) {
        BufferObject buffer = vertexArray.elements;
        int size = AttributeStream.sizeOf(type);
        if (checkDraw(mode, count, instances)
                && checkIndexType(type)
                && checkOperation(
                        buffer != null && offset >= 0 && offset + (long) count * size <= buffer.bytes.length,
                        "the indices are not inside an element buffer")) {
            allocating(() -> draw(
                    Objects.requireNonNull(buffer).primitives(TOPOLOGIES.get(mode), size, offset, count, passes),
                    instances));
        }
    }

    public void glDrawElementsInstancedEXT(int mode, int count, int type, Buffer indices, int instances) {
        int size = AttributeStream.sizeOf(type);
        if (checkDraw(mode, count, instances)
                && checkIndexType(type)
                && checkRoom(indices, (long) count * size)
                && count > 0) {
            passes.hold(4L * count);
            allocating(() -> draw(
                    Primitives.indexed(TOPOLOGIES.get(mode), Bytes.read(indices, 0, count * size), size, 0, count),
                    instances));
        }
    }

    /** Draws wait until their pixels are needed, which no caller can tell from their having started. */
    public void glFlush() {}

    public void glFinish() {
        finish();
    }

    private void draw(Primitives primitives, int instances) {
        Mesh mesh = primitives.mesh();
        Executable program = current;
        if (mesh == null) {
            fail(GL_OUT_OF_MEMORY, "a draw may span at most " + GlLimits.VERTICES + " vertices");
            return;
        }
        if (program == null) {
            // The specification leaves the picture undefined, and asks only for the framebuffer's error.
            target();
            return;
        }
        if (!checkOperation(program.hasOneKindPerUnit(), "samplers of two kinds read one texture unit")) {
            return;
        }
        // Gathering a texture's levels can move an image that is attached, and end the pass.
        Binding[] samplers = new Binding[program.units.length];
        for (int sampler = 0; sampler < samplers.length; sampler++) {
            samplers[sampler] = textureOf(program, sampler).binding(passes);
        }
        Target target = target();
        if (target == null || mesh.primitiveCount() == 0 || instances == 0) {
            return;
        }
        RenderPass pass = passOn(target);
        AttributeStream[] streams = streams(program, primitives.first(), mesh.vertexCount(), instances);
        boolean polygons = TOPOLOGIES.indexOf(mesh.topology()) >= GL_TRIANGLES;
        boolean allCulled =
                polygons && settings.isOn(GL_CULL_FACE) && settings.integer(GL_CULL_FACE_MODE) == GL_FRONT_AND_BACK;
        if (streams == null || allCulled || !setViewport(pass)) {
            return;
        }
        for (int sampler = 0; sampler < samplers.length; sampler++) {
            textureOf(program, sampler).markUsed(passes.serial());
        }
        double[] range = settings.all(GL_DEPTH_RANGE);
        pass.setDepthRange((float) range[0], (float) range[1]);
        Arguments arguments = new Arguments(
                program.share(range, primitives.first(), passes),
                samplers,
                (vertices, location, component) -> streams[location].fetch(vertices, component));
        Variant variant = program.linked.variant(samplers);
        pass.setState(states.forDraw(target, polygons));
        pass.drawInstanced(
                mesh,
                instances,
                variant.vertexShader(arguments, mesh.topology() == Topology.POINTS),
                variant.fragmentShader(arguments, null));
    }

    private AttributeStream @Nullable [] streams(Executable program, long first, int count, int instances) {
        AttributeStream[] streams = currentValues.clone();
        for (int rest = program.locations; rest != 0; rest &= rest - 1) {
            int location = Integer.numberOfTrailingZeros(rest);
            VertexArray.Pointer pointer = vertexArray.pointers[location];
            if (pointer.enabled) {
                AttributeStream stream = pointer.divisor == 0
                        ? pointer.stream(first, count, passes)
                        : pointer.stream(0, Integer.divideUnsigned(instances - 1, pointer.divisor) + 1, passes);
                if (stream == null) {
                    fail(GL_INVALID_OPERATION, "the draw reads past the end of attribute " + location);
                    return null;
                }
                streams[location] = stream;
            }
        }
        return streams;
    }

    private TextureObject textureOf(Executable program, int sampler) {
        return textureOf(program.units[sampler], program.isCube(sampler));
    }

    private RenderPass passOn(Target target) {
        RenderPass pass = passes.on(target.framebuffer());
        if (framebuffer != null) {
            framebuffer.markDrawnOn(passes.serial());
        }
        if (settings.isOn(GL_SCISSOR_TEST)) {
            double[] box = settings.all(GL_SCISSOR_BOX);
            pass.setScissor((int) box[0], (int) box[1], (int) box[2], (int) box[3]);
        } else {
            pass.resetScissor();
        }
        return pass;
    }

    /** Tells whether the viewport can hold a pixel of any framebuffer. */
    private boolean setViewport(RenderPass pass) {
        double[] box = settings.all(GL_VIEWPORT);
        boolean inSight =
                box[2] > 0 && box[3] > 0 && Math.abs(box[0]) < GlLimits.SIDE && Math.abs(box[1]) < GlLimits.SIDE;
        if (inSight) {
            pass.setViewport((int) box[0], (int) box[1], (int) box[2], (int) box[3]);
        }
        return inSight;
    }

    private boolean checkDraw(int mode, int count, int instances) {
        return checkEnumBetween(mode, "a kind of primitive", GL_POINTS, GL_TRIANGLE_FAN)
                && checkValue(count >= 0 && instances >= 0, "a count is negative");
    }

    private boolean checkIndexType(int type) {
        return checkEnum(type, "a type of index", GL_UNSIGNED_SHORT, GL_UNSIGNED_BYTE, GL_UNSIGNED_INT);
    }
}
