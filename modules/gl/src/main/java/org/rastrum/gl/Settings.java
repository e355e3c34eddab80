package org.rastrum.gl;

import static org.rastrum.gl.Gl.GL_ALIASED_LINE_WIDTH_RANGE;
import static org.rastrum.gl.Gl.GL_ALIASED_POINT_SIZE_RANGE;
import static org.rastrum.gl.Gl.GL_ALWAYS;
import static org.rastrum.gl.Gl.GL_BACK;
import static org.rastrum.gl.Gl.GL_BLEND;
import static org.rastrum.gl.Gl.GL_BLEND_COLOR;
import static org.rastrum.gl.Gl.GL_BLEND_DST_ALPHA;
import static org.rastrum.gl.Gl.GL_BLEND_DST_RGB;
import static org.rastrum.gl.Gl.GL_BLEND_EQUATION_ALPHA;
import static org.rastrum.gl.Gl.GL_BLEND_EQUATION_RGB;
import static org.rastrum.gl.Gl.GL_BLEND_SRC_ALPHA;
import static org.rastrum.gl.Gl.GL_BLEND_SRC_RGB;
import static org.rastrum.gl.Gl.GL_CCW;
import static org.rastrum.gl.Gl.GL_COLOR_CLEAR_VALUE;
import static org.rastrum.gl.Gl.GL_COLOR_WRITEMASK;
import static org.rastrum.gl.Gl.GL_COMPRESSED_TEXTURE_FORMATS;
import static org.rastrum.gl.Gl.GL_CULL_FACE;
import static org.rastrum.gl.Gl.GL_CULL_FACE_MODE;
import static org.rastrum.gl.Gl.GL_DEPTH_CLEAR_VALUE;
import static org.rastrum.gl.Gl.GL_DEPTH_FUNC;
import static org.rastrum.gl.Gl.GL_DEPTH_RANGE;
import static org.rastrum.gl.Gl.GL_DEPTH_TEST;
import static org.rastrum.gl.Gl.GL_DEPTH_WRITEMASK;
import static org.rastrum.gl.Gl.GL_DITHER;
import static org.rastrum.gl.Gl.GL_DONT_CARE;
import static org.rastrum.gl.Gl.GL_FRAGMENT_SHADER_DERIVATIVE_HINT_OES;
import static org.rastrum.gl.Gl.GL_FRONT_FACE;
import static org.rastrum.gl.Gl.GL_FUNC_ADD;
import static org.rastrum.gl.Gl.GL_GENERATE_MIPMAP_HINT;
import static org.rastrum.gl.Gl.GL_IMPLEMENTATION_COLOR_READ_FORMAT;
import static org.rastrum.gl.Gl.GL_IMPLEMENTATION_COLOR_READ_TYPE;
import static org.rastrum.gl.Gl.GL_KEEP;
import static org.rastrum.gl.Gl.GL_LESS;
import static org.rastrum.gl.Gl.GL_LINE_WIDTH;
import static org.rastrum.gl.Gl.GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS;
import static org.rastrum.gl.Gl.GL_MAX_CUBE_MAP_TEXTURE_SIZE;
import static org.rastrum.gl.Gl.GL_MAX_FRAGMENT_UNIFORM_VECTORS;
import static org.rastrum.gl.Gl.GL_MAX_RENDERBUFFER_SIZE;
import static org.rastrum.gl.Gl.GL_MAX_TEXTURE_IMAGE_UNITS;
import static org.rastrum.gl.Gl.GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT;
import static org.rastrum.gl.Gl.GL_MAX_TEXTURE_SIZE;
import static org.rastrum.gl.Gl.GL_MAX_VARYING_VECTORS;
import static org.rastrum.gl.Gl.GL_MAX_VERTEX_ATTRIBS;
import static org.rastrum.gl.Gl.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS;
import static org.rastrum.gl.Gl.GL_MAX_VERTEX_UNIFORM_VECTORS;
import static org.rastrum.gl.Gl.GL_MAX_VIEWPORT_DIMS;
import static org.rastrum.gl.Gl.GL_NUM_COMPRESSED_TEXTURE_FORMATS;
import static org.rastrum.gl.Gl.GL_NUM_SHADER_BINARY_FORMATS;
import static org.rastrum.gl.Gl.GL_PACK_ALIGNMENT;
import static org.rastrum.gl.Gl.GL_POLYGON_OFFSET_FACTOR;
import static org.rastrum.gl.Gl.GL_POLYGON_OFFSET_FILL;
import static org.rastrum.gl.Gl.GL_POLYGON_OFFSET_UNITS;
import static org.rastrum.gl.Gl.GL_RGB;
import static org.rastrum.gl.Gl.GL_SAMPLE_ALPHA_TO_COVERAGE;
import static org.rastrum.gl.Gl.GL_SAMPLE_COVERAGE;
import static org.rastrum.gl.Gl.GL_SAMPLE_COVERAGE_INVERT;
import static org.rastrum.gl.Gl.GL_SAMPLE_COVERAGE_VALUE;
import static org.rastrum.gl.Gl.GL_SCISSOR_BOX;
import static org.rastrum.gl.Gl.GL_SCISSOR_TEST;
import static org.rastrum.gl.Gl.GL_SHADER_BINARY_FORMATS;
import static org.rastrum.gl.Gl.GL_SHADER_COMPILER;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_FAIL;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_FUNC;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_PASS_DEPTH_FAIL;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_PASS_DEPTH_PASS;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_REF;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_VALUE_MASK;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_WRITEMASK;
import static org.rastrum.gl.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.rastrum.gl.Gl.GL_STENCIL_FAIL;
import static org.rastrum.gl.Gl.GL_STENCIL_FUNC;
import static org.rastrum.gl.Gl.GL_STENCIL_PASS_DEPTH_FAIL;
import static org.rastrum.gl.Gl.GL_STENCIL_PASS_DEPTH_PASS;
import static org.rastrum.gl.Gl.GL_STENCIL_REF;
import static org.rastrum.gl.Gl.GL_STENCIL_TEST;
import static org.rastrum.gl.Gl.GL_STENCIL_VALUE_MASK;
import static org.rastrum.gl.Gl.GL_STENCIL_WRITEMASK;
import static org.rastrum.gl.Gl.GL_SUBPIXEL_BITS;
import static org.rastrum.gl.Gl.GL_UNPACK_ALIGNMENT;
import static org.rastrum.gl.Gl.GL_UNSIGNED_BYTE;
import static org.rastrum.gl.Gl.GL_VIEWPORT;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.state.Sampler;

/** The state that is only numbers, under the names that {@code glGet} knows it by. */
final class Settings {
    static final int[] CAPABILITIES = {
        GL_BLEND,
        GL_CULL_FACE,
        GL_DEPTH_TEST,
        GL_DITHER,
        GL_POLYGON_OFFSET_FILL,
        GL_SAMPLE_ALPHA_TO_COVERAGE,
        GL_SAMPLE_COVERAGE,
        GL_SCISSOR_TEST,
        GL_STENCIL_TEST
    };

    private final Map<Integer, double[]> values = new HashMap<>();
    private int changes;

    Settings(int width, int height) {
        setEach(0, CAPABILITIES);
        setEach(
                0,
                GL_BLEND_DST_RGB,
                GL_BLEND_DST_ALPHA,
                GL_POLYGON_OFFSET_FACTOR,
                GL_POLYGON_OFFSET_UNITS,
                GL_STENCIL_CLEAR_VALUE,
                GL_STENCIL_REF,
                GL_STENCIL_BACK_REF,
                GL_SAMPLE_COVERAGE_INVERT);
        setEach(
                1,
                GL_DITHER,
                GL_BLEND_SRC_RGB,
                GL_BLEND_SRC_ALPHA,
                GL_LINE_WIDTH,
                GL_DEPTH_WRITEMASK,
                GL_DEPTH_CLEAR_VALUE,
                GL_SAMPLE_COVERAGE_VALUE);
        setEach(-1, GL_STENCIL_VALUE_MASK, GL_STENCIL_BACK_VALUE_MASK, GL_STENCIL_WRITEMASK, GL_STENCIL_BACK_WRITEMASK);
        setEach(
                GL_KEEP,
                GL_STENCIL_FAIL,
                GL_STENCIL_PASS_DEPTH_FAIL,
                GL_STENCIL_PASS_DEPTH_PASS,
                GL_STENCIL_BACK_FAIL,
                GL_STENCIL_BACK_PASS_DEPTH_FAIL,
                GL_STENCIL_BACK_PASS_DEPTH_PASS);
        setEach(GL_ALWAYS, GL_STENCIL_FUNC, GL_STENCIL_BACK_FUNC);
        setEach(GL_FUNC_ADD, GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA);
        setEach(GL_DONT_CARE, GL_GENERATE_MIPMAP_HINT, GL_FRAGMENT_SHADER_DERIVATIVE_HINT_OES);
        setEach(4, GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT);
        set(GL_DEPTH_FUNC, GL_LESS);
        set(GL_CULL_FACE_MODE, GL_BACK);
        set(GL_FRONT_FACE, GL_CCW);
        set(GL_DEPTH_RANGE, 0, 1);
        set(GL_BLEND_COLOR, 0, 0, 0, 0);
        set(GL_COLOR_CLEAR_VALUE, 0, 0, 0, 0);
        set(GL_COLOR_WRITEMASK, 1, 1, 1, 1);
        set(GL_VIEWPORT, 0, 0, width, height);
        set(GL_SCISSOR_BOX, 0, 0, width, height);
        setConstants();
    }

    private void setConstants() {
        setEach(Sampler.MAX_ANISOTROPY, GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT);
        setEach(GlLimits.SIDE, GL_MAX_TEXTURE_SIZE, GL_MAX_CUBE_MAP_TEXTURE_SIZE, GL_MAX_RENDERBUFFER_SIZE);
        setEach(
                GlLimits.TEXTURE_UNITS,
                GL_MAX_TEXTURE_IMAGE_UNITS,
                GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS,
                GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
        setEach(GlslLimits.COMPONENTS / 16, GL_MAX_VERTEX_UNIFORM_VECTORS, GL_MAX_FRAGMENT_UNIFORM_VECTORS);
        setEach(0, GL_NUM_COMPRESSED_TEXTURE_FORMATS, GL_NUM_SHADER_BINARY_FORMATS);
        set(GL_COMPRESSED_TEXTURE_FORMATS);
        set(GL_SHADER_BINARY_FORMATS);
        set(GL_MAX_VERTEX_ATTRIBS, GlLimits.ATTRIBUTES);
        set(GL_MAX_VARYING_VECTORS, GlslLimits.VARYING_COMPONENTS >> 2);
        set(GL_MAX_VIEWPORT_DIMS, GlLimits.SIDE, GlLimits.SIDE);
        set(GL_ALIASED_POINT_SIZE_RANGE, 1, GlLimits.WIDTH);
        set(GL_ALIASED_LINE_WIDTH_RANGE, 1, GlLimits.WIDTH);
        set(GL_SUBPIXEL_BITS, 8);
        set(GL_SHADER_COMPILER, 1);
        set(GL_IMPLEMENTATION_COLOR_READ_FORMAT, GL_RGB);
        set(GL_IMPLEMENTATION_COLOR_READ_TYPE, GL_UNSIGNED_BYTE);
    }

    void set(int name, double... numbers) {
        changes += Arrays.equals(values.put(name, numbers), numbers) ? 0 : 1;
    }

    private void setEach(double number, int... names) {
        for (int name : names) {
            set(name, number);
        }
    }

    /** Returns a number that is the same for as long as all the values are. */
    int changes() {
        return changes;
    }

    double @Nullable [] find(int name) {
        return values.get(name);
    }

    double[] all(int name) {
        return Objects.requireNonNull(find(name));
    }

    int integer(int name) {
        return (int) all(name)[0];
    }

    boolean isOn(int name) {
        return integer(name) != 0;
    }

    /** Returns red, green, blue and alpha from 0 to 1 as ARGB. */
    int argb(int name) {
        double[] color = all(name);
        int rgba = 0;
        for (double channel : color) {
            rgba = rgba << 8 | (int) Math.round(channel * 255);
        }
        return Integer.rotateRight(rgba, 8);
    }
}
