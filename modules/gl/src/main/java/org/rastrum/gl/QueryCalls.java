package org.rastrum.gl;

import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.Renderer;

/** The queries of the state as a whole. */
abstract class QueryCalls extends DrawCalls {
    private static final String EXTENSIONS = String.join(
            " ",
            "GL_EXT_blend_minmax",
            "GL_EXT_instanced_arrays",
            "GL_EXT_shader_texture_lod",
            "GL_EXT_texture_filter_anisotropic",
            "GL_OES_depth24",
            "GL_OES_depth32",
            "GL_OES_depth_texture",
            "GL_OES_element_index_uint",
            "GL_OES_fbo_render_mipmap",
            "GL_OES_packed_depth_stencil",
            "GL_OES_rgb8_rgba8",
            "GL_OES_standard_derivatives",
            "GL_OES_texture_npot",
            "GL_OES_vertex_array_object");

    QueryCalls(Renderer renderer, Framebuffer frame) {
        super(renderer, frame);
    }

    public @Nullable String glGetString(int name) {
        return switch (name) {
            case GL_VENDOR, GL_RENDERER -> "Rastrum";
            case GL_VERSION -> "OpenGL ES 2.0 Rastrum";
            case GL_SHADING_LANGUAGE_VERSION -> "OpenGL ES GLSL ES 1.00";
            case GL_EXTENSIONS -> EXTENSIONS;
            default -> {
                failEnum(name, "the name of a string");
                yield null;
            }
        };
    }

    public void glGetFloatv(int name, FloatBuffer out) {
        answer(state(name), out);
    }

    /** Colours and depths span the range of an int. */
    public void glGetIntegerv(int name, IntBuffer out) {
        boolean fraction = name == GL_COLOR_CLEAR_VALUE
                || name == GL_BLEND_COLOR
                || name == GL_DEPTH_RANGE
                || name == GL_DEPTH_CLEAR_VALUE;
        answer(converted(name, value -> fraction ? value * Integer.MAX_VALUE : value), out);
    }

    /** Writes a 0 or a 1 to an element of the buffer for each value. */
    public void glGetBooleanv(int name, Buffer out) {
        answer(converted(name, value -> value == 0 ? 0 : 1), out);
    }

    private double @Nullable [] converted(int name, DoubleUnaryOperator conversion) {
        double[] values = state(name);
        return values == null ? null : Arrays.stream(values).map(conversion).toArray();
    }

    private double @Nullable [] state(int name) {
        if (name == GL_STENCIL_REF || name == GL_STENCIL_BACK_REF) {
            Target target = completeTarget();
            return one(Math.max(0, Math.min(settings.integer(name), target != null && target.hasStencil() ? 255 : 0)));
        }
        double[] setting = settings.find(name);
        return setting != null
                ? setting
                : switch (name) {
                    case GL_ARRAY_BUFFER_BINDING -> one(arrayBuffer == null ? 0 : arrayBuffer.name);
                    case GL_ELEMENT_ARRAY_BUFFER_BINDING ->
                        one(vertexArray.elements == null ? 0 : vertexArray.elements.name);
                    case GL_VERTEX_ARRAY_BINDING_OES -> one(vertexArray.name);
                    case GL_CURRENT_PROGRAM -> one(currentProgram == null ? 0 : currentProgram.name);
                    case GL_ACTIVE_TEXTURE -> one(GL_TEXTURE0 + activeUnit);
                    case GL_TEXTURE_BINDING_2D, GL_TEXTURE_BINDING_CUBE_MAP ->
                        one(textureOf(activeUnit, name != GL_TEXTURE_BINDING_2D).name);
                    case GL_FRAMEBUFFER_BINDING -> one(framebuffer == null ? 0 : framebuffer.name);
                    case GL_RENDERBUFFER_BINDING -> one(renderbuffer == null ? 0 : renderbuffer.name);
                    default -> ofTarget(completeTarget(), name);
                };
    }

    private double @Nullable [] ofTarget(@Nullable Target target, int name) {
        boolean multisampled = target != null && target.framebuffer().has(Framebuffer.Option.MULTISAMPLE);
        return switch (name) {
            case GL_RED_BITS, GL_GREEN_BITS, GL_BLUE_BITS -> one(target != null && target.hasColor() ? 8 : 0);
            case GL_ALPHA_BITS -> one(target != null && target.hasAlpha() ? 8 : 0);
            case GL_DEPTH_BITS -> one(target != null && target.hasDepth() ? 24 : 0);
            case GL_STENCIL_BITS -> one(target != null && target.hasStencil() ? 8 : 0);
            case GL_SAMPLE_BUFFERS -> one(multisampled);
            case GL_SAMPLES -> one(multisampled ? GlLimits.SAMPLES : 0);
            default -> unknown(name);
        };
    }
}
