package org.rastrum.gl;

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
import static org.rastrum.gl.Gl.GL_COLOR_WRITEMASK;
import static org.rastrum.gl.Gl.GL_CONSTANT_ALPHA;
import static org.rastrum.gl.Gl.GL_CONSTANT_COLOR;
import static org.rastrum.gl.Gl.GL_CULL_FACE;
import static org.rastrum.gl.Gl.GL_CULL_FACE_MODE;
import static org.rastrum.gl.Gl.GL_DECR;
import static org.rastrum.gl.Gl.GL_DECR_WRAP;
import static org.rastrum.gl.Gl.GL_DEPTH_FUNC;
import static org.rastrum.gl.Gl.GL_DEPTH_TEST;
import static org.rastrum.gl.Gl.GL_DEPTH_WRITEMASK;
import static org.rastrum.gl.Gl.GL_DST_ALPHA;
import static org.rastrum.gl.Gl.GL_DST_COLOR;
import static org.rastrum.gl.Gl.GL_FRONT_FACE;
import static org.rastrum.gl.Gl.GL_FUNC_ADD;
import static org.rastrum.gl.Gl.GL_FUNC_REVERSE_SUBTRACT;
import static org.rastrum.gl.Gl.GL_FUNC_SUBTRACT;
import static org.rastrum.gl.Gl.GL_INCR;
import static org.rastrum.gl.Gl.GL_INCR_WRAP;
import static org.rastrum.gl.Gl.GL_INVERT;
import static org.rastrum.gl.Gl.GL_KEEP;
import static org.rastrum.gl.Gl.GL_LINE_WIDTH;
import static org.rastrum.gl.Gl.GL_MAX_EXT;
import static org.rastrum.gl.Gl.GL_MIN_EXT;
import static org.rastrum.gl.Gl.GL_NEVER;
import static org.rastrum.gl.Gl.GL_ONE;
import static org.rastrum.gl.Gl.GL_ONE_MINUS_CONSTANT_ALPHA;
import static org.rastrum.gl.Gl.GL_ONE_MINUS_CONSTANT_COLOR;
import static org.rastrum.gl.Gl.GL_ONE_MINUS_DST_ALPHA;
import static org.rastrum.gl.Gl.GL_ONE_MINUS_DST_COLOR;
import static org.rastrum.gl.Gl.GL_ONE_MINUS_SRC_ALPHA;
import static org.rastrum.gl.Gl.GL_ONE_MINUS_SRC_COLOR;
import static org.rastrum.gl.Gl.GL_POLYGON_OFFSET_FACTOR;
import static org.rastrum.gl.Gl.GL_POLYGON_OFFSET_FILL;
import static org.rastrum.gl.Gl.GL_POLYGON_OFFSET_UNITS;
import static org.rastrum.gl.Gl.GL_REPLACE;
import static org.rastrum.gl.Gl.GL_SAMPLE_ALPHA_TO_COVERAGE;
import static org.rastrum.gl.Gl.GL_SAMPLE_COVERAGE;
import static org.rastrum.gl.Gl.GL_SAMPLE_COVERAGE_INVERT;
import static org.rastrum.gl.Gl.GL_SAMPLE_COVERAGE_VALUE;
import static org.rastrum.gl.Gl.GL_SRC_ALPHA;
import static org.rastrum.gl.Gl.GL_SRC_ALPHA_SATURATE;
import static org.rastrum.gl.Gl.GL_SRC_COLOR;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_FAIL;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_FUNC;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_PASS_DEPTH_FAIL;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_PASS_DEPTH_PASS;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_REF;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_VALUE_MASK;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_WRITEMASK;
import static org.rastrum.gl.Gl.GL_STENCIL_FAIL;
import static org.rastrum.gl.Gl.GL_STENCIL_FUNC;
import static org.rastrum.gl.Gl.GL_STENCIL_PASS_DEPTH_FAIL;
import static org.rastrum.gl.Gl.GL_STENCIL_PASS_DEPTH_PASS;
import static org.rastrum.gl.Gl.GL_STENCIL_REF;
import static org.rastrum.gl.Gl.GL_STENCIL_TEST;
import static org.rastrum.gl.Gl.GL_STENCIL_VALUE_MASK;
import static org.rastrum.gl.Gl.GL_STENCIL_WRITEMASK;
import static org.rastrum.gl.Gl.GL_ZERO;

import java.util.List;
import org.rastrum.state.Blend;
import org.rastrum.state.BlendEquation;
import org.rastrum.state.BlendFactor;
import org.rastrum.state.Compare;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;
import org.rastrum.state.Stencil;
import org.rastrum.state.StencilOp;

/** Turns OpenGL's settings into the core's state, again only when they have changed. */
final class RenderStates {
    /** These three are in the order of the core's enums. */
    static final int[] FACTORS = {
        GL_ZERO,
        GL_ONE,
        GL_SRC_COLOR,
        GL_ONE_MINUS_SRC_COLOR,
        GL_DST_COLOR,
        GL_ONE_MINUS_DST_COLOR,
        GL_SRC_ALPHA,
        GL_ONE_MINUS_SRC_ALPHA,
        GL_DST_ALPHA,
        GL_ONE_MINUS_DST_ALPHA,
        GL_CONSTANT_COLOR,
        GL_ONE_MINUS_CONSTANT_COLOR,
        GL_CONSTANT_ALPHA,
        GL_ONE_MINUS_CONSTANT_ALPHA,
        GL_SRC_ALPHA_SATURATE
    };

    static final int[] EQUATIONS = {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN_EXT, GL_MAX_EXT};
    static final int[] STENCIL_OPS = {
        GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INCR_WRAP, GL_DECR_WRAP, GL_INVERT
    };

    /** A face's names: function, reference, value mask, write mask, and the three operations. */
    static final int[] FRONT = {
        GL_STENCIL_FUNC,
        GL_STENCIL_REF,
        GL_STENCIL_VALUE_MASK,
        GL_STENCIL_WRITEMASK,
        GL_STENCIL_FAIL,
        GL_STENCIL_PASS_DEPTH_FAIL,
        GL_STENCIL_PASS_DEPTH_PASS
    };

    static final int[] BACK = {
        GL_STENCIL_BACK_FUNC,
        GL_STENCIL_BACK_REF,
        GL_STENCIL_BACK_VALUE_MASK,
        GL_STENCIL_BACK_WRITEMASK,
        GL_STENCIL_BACK_FAIL,
        GL_STENCIL_BACK_PASS_DEPTH_FAIL,
        GL_STENCIL_BACK_PASS_DEPTH_PASS
    };

    private static final List<Compare> COMPARISONS = List.of(Compare.values());

    private final Settings settings;
    private RenderState last = RenderState.DEFAULT;
    private long lastKey = -1;

    RenderStates(Settings settings) {
        this.settings = settings;
    }

    /** A test whose buffer the target lacks always passes. */
    RenderState forDraw(Target target, boolean polygons) {
        long key = (long) settings.changes() << 3
                | (target.hasDepth() ? 4 : 0)
                | (target.hasStencil() ? 2 : 0)
                | (polygons ? 1 : 0);
        if (key != lastKey) {
            last = make(target, polygons);
            lastKey = key;
        }
        return last;
    }

    private RenderState make(Target target, boolean polygons) {
        boolean depth = target.hasDepth() && settings.isOn(GL_DEPTH_TEST);
        double[] mask = settings.all(GL_COLOR_WRITEMASK);
        // Rows run from the bottom, which mirrors every triangle.
        RenderState state = RenderState.DEFAULT
                .withClockwiseFront(settings.integer(GL_FRONT_FACE) == GL_CCW)
                .withDepthTest(depth ? compare(GL_DEPTH_FUNC) : Compare.ALWAYS)
                .withDepthWrite(depth && settings.isOn(GL_DEPTH_WRITEMASK))
                .withLineWidth((float) Math.min(settings.all(GL_LINE_WIDTH)[0], GlLimits.WIDTH))
                .withOpenGlLineTies(true)
                .withColorMask(mask[0] != 0, mask[1] != 0, mask[2] != 0, mask[3] != 0)
                .withAlphaToCoverage(settings.isOn(GL_SAMPLE_ALPHA_TO_COVERAGE));
        if (settings.isOn(GL_SAMPLE_COVERAGE)) {
            int first = (1 << (int) Math.round(settings.all(GL_SAMPLE_COVERAGE_VALUE)[0] * GlLimits.SAMPLES)) - 1;
            int all = (1 << GlLimits.SAMPLES) - 1;
            state = state.withSampleMask(settings.isOn(GL_SAMPLE_COVERAGE_INVERT) ? all & ~first : first);
        }
        if (settings.isOn(GL_CULL_FACE)) {
            state = state.withCull(settings.integer(GL_CULL_FACE_MODE) == GL_BACK ? Cull.BACK : Cull.FRONT);
        }
        if (polygons && settings.isOn(GL_POLYGON_OFFSET_FILL)) {
            state = state.withDepthBias(finite(GL_POLYGON_OFFSET_FACTOR), finite(GL_POLYGON_OFFSET_UNITS));
        }
        if (target.hasStencil() && settings.isOn(GL_STENCIL_TEST)) {
            state = state.withStencil(stencil(FRONT), stencil(BACK));
        }
        return settings.isOn(GL_BLEND) ? state.withBlend(blend()) : state;
    }

    private Blend blend() {
        BlendFactor[] factors = BlendFactor.values();
        BlendEquation[] equations = BlendEquation.values();
        return new Blend(
                factors[place(GL_BLEND_SRC_RGB, FACTORS)],
                factors[place(GL_BLEND_DST_RGB, FACTORS)],
                equations[place(GL_BLEND_EQUATION_RGB, EQUATIONS)],
                factors[place(GL_BLEND_SRC_ALPHA, FACTORS)],
                factors[place(GL_BLEND_DST_ALPHA, FACTORS)],
                equations[place(GL_BLEND_EQUATION_ALPHA, EQUATIONS)],
                settings.argb(GL_BLEND_COLOR));
    }

    private Stencil stencil(int[] face) {
        StencilOp[] operations = StencilOp.values();
        return new Stencil(
                compare(face[0]),
                Math.max(0, Math.min(255, settings.integer(face[1]))),
                settings.integer(face[2]) & 255,
                settings.integer(face[3]) & 255,
                operations[place(face[4], STENCIL_OPS)],
                operations[place(face[5], STENCIL_OPS)],
                operations[place(face[6], STENCIL_OPS)]);
    }

    private Compare compare(int name) {
        return COMPARISONS.get(settings.integer(name) - GL_NEVER);
    }

    private float finite(int name) {
        float value = (float) settings.all(name)[0];
        return Float.isFinite(value) ? value : 0;
    }

    private int place(int name, int[] choices) {
        int value = settings.integer(name);
        int place = 0;
        while (choices[place] != value) {
            place++;
        }
        return place;
    }
}
