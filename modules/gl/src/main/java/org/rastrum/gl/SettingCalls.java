package org.rastrum.gl;

/** The calls that set numbers: the viewport, rasterization, the operations on fragments, and hints. */
abstract class SettingCalls extends TextureCalls {
    SettingCalls(Settings settings, Passes passes) {
        super(settings, passes);
    }

    public void glEnable(int capability) {
        if (checkCapability(capability)) {
            settings.set(capability, 1);
        }
    }

    public void glDisable(int capability) {
        if (checkCapability(capability)) {
            settings.set(capability, 0);
        }
    }

    public boolean glIsEnabled(int capability) {
        return checkCapability(capability) && settings.isOn(capability);
    }

    public void glViewport(int x, int y, int width, int height) {
        if (checkSize(width, height)) {
            settings.set(GL_VIEWPORT, x, y, Math.min(width, GlLimits.SIDE), Math.min(height, GlLimits.SIDE));
        }
    }

    public void glScissor(int x, int y, int width, int height) {
        if (checkSize(width, height)) {
            settings.set(GL_SCISSOR_BOX, x, y, width, height);
        }
    }

    public void glDepthRangef(float near, float far) {
        settings.set(GL_DEPTH_RANGE, unit(near), unit(far));
    }

    public void glLineWidth(float width) {
        if (checkValue(width > 0, "the width must be above 0")) {
            settings.set(GL_LINE_WIDTH, width);
        }
    }

    public void glFrontFace(int winding) {
        if (checkEnum(winding, "a winding", GL_CW, GL_CCW)) {
            settings.set(GL_FRONT_FACE, winding);
        }
    }

    public void glCullFace(int face) {
        if (checkFace(face)) {
            settings.set(GL_CULL_FACE_MODE, face);
        }
    }

    public void glPolygonOffset(float factor, float units) {
        settings.set(GL_POLYGON_OFFSET_FACTOR, factor);
        settings.set(GL_POLYGON_OFFSET_UNITS, units);
    }

    public void glSampleCoverage(float value, boolean invert) {
        settings.set(GL_SAMPLE_COVERAGE_VALUE, unit(value));
        settings.set(GL_SAMPLE_COVERAGE_INVERT, one(invert));
    }

    public void glStencilFunc(int function, int reference, int mask) {
        glStencilFuncSeparate(GL_FRONT_AND_BACK, function, reference, mask);
    }

    public void glStencilFuncSeparate(int face, int function, int reference, int mask) {
        if (checkFace(face) && checkComparison(function)) {
            setStencil(face, 0, function, reference, mask);
        }
    }

    public void glStencilMask(int mask) {
        glStencilMaskSeparate(GL_FRONT_AND_BACK, mask);
    }

    public void glStencilMaskSeparate(int face, int mask) {
        if (checkFace(face)) {
            setStencil(face, 3, mask);
        }
    }

    public void glStencilOp(int onFail, int onDepthFail, int onPass) {
        glStencilOpSeparate(GL_FRONT_AND_BACK, onFail, onDepthFail, onPass);
    }

    public void glStencilOpSeparate(int face, int onFail, int onDepthFail, int onPass) {
        if (checkFace(face)
                && checkEach("a stencil operation", RenderStates.STENCIL_OPS, onFail, onDepthFail, onPass)) {
            setStencil(face, 4, onFail, onDepthFail, onPass);
        }
    }

    public void glDepthFunc(int function) {
        if (checkComparison(function)) {
            settings.set(GL_DEPTH_FUNC, function);
        }
    }

    public void glDepthMask(boolean write) {
        settings.set(GL_DEPTH_WRITEMASK, one(write));
    }

    public void glBlendEquation(int equation) {
        glBlendEquationSeparate(equation, equation);
    }

    public void glBlendEquationSeparate(int color, int alpha) {
        if (checkEach("a blend equation", RenderStates.EQUATIONS, color, alpha)) {
            settings.set(GL_BLEND_EQUATION_RGB, color);
            settings.set(GL_BLEND_EQUATION_ALPHA, alpha);
        }
    }

    public void glBlendFunc(int source, int destination) {
        glBlendFuncSeparate(source, destination, source, destination);
    }

    public void glBlendFuncSeparate(int sourceColor, int destinationColor, int sourceAlpha, int destinationAlpha) {
        if (checkEach(
                        "a blend factor",
                        RenderStates.FACTORS,
                        sourceColor,
                        destinationColor,
                        sourceAlpha,
                        destinationAlpha)
                && check(
                        destinationColor != GL_SRC_ALPHA_SATURATE && destinationAlpha != GL_SRC_ALPHA_SATURATE,
                        GL_INVALID_ENUM,
                        "GL_SRC_ALPHA_SATURATE is only for the source")) {
            settings.set(GL_BLEND_SRC_RGB, sourceColor);
            settings.set(GL_BLEND_DST_RGB, destinationColor);
            settings.set(GL_BLEND_SRC_ALPHA, sourceAlpha);
            settings.set(GL_BLEND_DST_ALPHA, destinationAlpha);
        }
    }

    public void glBlendColor(float red, float green, float blue, float alpha) {
        settings.set(GL_BLEND_COLOR, unit(red), unit(green), unit(blue), unit(alpha));
    }

    public void glColorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        settings.set(GL_COLOR_WRITEMASK, red ? 1 : 0, green ? 1 : 0, blue ? 1 : 0, alpha ? 1 : 0);
    }

    public void glClearColor(float red, float green, float blue, float alpha) {
        settings.set(GL_COLOR_CLEAR_VALUE, unit(red), unit(green), unit(blue), unit(alpha));
    }

    public void glClearDepthf(float depth) {
        settings.set(GL_DEPTH_CLEAR_VALUE, unit(depth));
    }

    public void glClearStencil(int value) {
        settings.set(GL_STENCIL_CLEAR_VALUE, value);
    }

    public void glPixelStorei(int name, int alignment) {
        if (checkEnum(name, "an alignment's name", GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT)
                && checkValue(
                        Integer.bitCount(alignment) == 1 && (alignment & 15) != 0, "an alignment is 1, 2, 4 or 8")) {
            settings.set(name, alignment);
        }
    }

    public void glHint(int name, int mode) {
        if (checkEnum(name, "a hint", GL_GENERATE_MIPMAP_HINT, GL_FRAGMENT_SHADER_DERIVATIVE_HINT_OES)
                && checkEnumBetween(mode, "a hint's mode", GL_DONT_CARE, GL_NICEST)) {
            settings.set(name, mode);
        }
    }

    boolean checkSize(int width, int height) {
        return checkValue(width >= 0 && height >= 0, "the size is negative");
    }

    /** Sets some of a face's values, from a place in {@link RenderStates#FRONT} on. */
    private void setStencil(int face, int first, int... values) {
        for (int i = 0; i < values.length; i++) {
            if (face != GL_BACK) {
                settings.set(RenderStates.FRONT[first + i], values[i]);
            }
            if (face != GL_FRONT) {
                settings.set(RenderStates.BACK[first + i], values[i]);
            }
        }
    }

    private boolean checkEach(String what, int[] allowed, int... values) {
        boolean valid = true;
        for (int value : values) {
            valid = valid && checkEnum(value, what, allowed);
        }
        return valid;
    }

    private boolean checkCapability(int capability) {
        return checkEnum(capability, "a capability", Settings.CAPABILITIES);
    }

    private boolean checkFace(int face) {
        return checkEnum(face, "a face", GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
    }

    private boolean checkComparison(int function) {
        return checkEnumBetween(function, "a comparison", GL_NEVER, GL_ALWAYS);
    }

    private static double unit(float value) {
        return value > 0 ? Math.min(value, 1) : 0;
    }
}
