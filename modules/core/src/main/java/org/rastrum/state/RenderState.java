package org.rastrum.state;

import java.util.Objects;
import org.rastrum.internal.Limits;

/** Everything about a 3D draw that is not a shader. It is immutable: start from {@link #DEFAULT} and derive others. */
public final class RenderState {
    /** The nearest fragment wins and replaces the colour. Nothing is culled, and lines and points are 1 pixel. */
    public static final RenderState DEFAULT = new RenderState(new Values());

    private static final int ALL_SAMPLES = 15;

    private final Values values;

    private RenderState(Values values) {
        this.values = values;
    }

    /** Returns this state with another depth test. {@link Compare#ALWAYS} turns it off. */
    public RenderState withDepthTest(Compare test) {
        Values changed = new Values(values);
        changed.depthTest = Objects.requireNonNull(test, "test");
        return new RenderState(changed);
    }

    /** Returns this state with depth writes on or off. */
    public RenderState withDepthWrite(boolean write) {
        Values changed = new Values(values);
        changed.depthWrite = write;
        return new RenderState(changed);
    }

    /**
     * Returns this state with a bias added to every depth, as {@code glPolygonOffset} does. Positive values push away.
     * The sum is limited to a quarter of the depth range.
     *
     * @param slope multiplies a triangle's steepest change of depth per pixel; it does not apply to lines and points
     * @param constant in units of 2<sup>-24</sup>
     */
    public RenderState withDepthBias(float slope, float constant) {
        Values changed = new Values(values);
        changed.depthBiasSlope = checkFinite(slope);
        changed.depthBiasConstant = checkFinite(constant);
        return new RenderState(changed);
    }

    /** Returns this state with other faces culled. */
    public RenderState withCull(Cull cull) {
        Values changed = new Values(values);
        changed.cull = Objects.requireNonNull(cull, "cull");
        return new RenderState(changed);
    }

    /** Returns this state with clockwise triangles as the front, which a mirroring transform needs. */
    public RenderState withClockwiseFront(boolean clockwise) {
        Values changed = new Values(values);
        changed.clockwiseFront = clockwise;
        return new RenderState(changed);
    }

    /** Returns this state with triangles drawn as their edges, after culling, or filled. */
    public RenderState withWireframe(boolean wireframe) {
        Values changed = new Values(values);
        changed.wireframe = wireframe;
        return new RenderState(changed);
    }

    /** Returns this state with another line width, in pixels. Without anti-aliasing it is rounded, to at least 1. */
    public RenderState withLineWidth(float width) {
        Values changed = new Values(values);
        changed.lineWidth = checkSize("the line width", width);
        return new RenderState(changed);
    }

    /** Returns this state with another point size, in pixels. Points are squares, and discs when filtered. */
    public RenderState withPointSize(float size) {
        Values changed = new Values(values);
        changed.pointSize = checkSize("the point size", size);
        return new RenderState(changed);
    }

    /** Returns this state with another blend. */
    public RenderState withBlend(Blend blend) {
        Values changed = new Values(values);
        changed.blend = Objects.requireNonNull(blend, "blend");
        return new RenderState(changed);
    }

    /** Returns this state with only the given channels written. */
    public RenderState withColorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        Values changed = new Values(values);
        changed.colorMask = (alpha ? 0xFF000000 : 0) | (red ? 0xFF0000 : 0) | (green ? 0xFF00 : 0) | (blue ? 0xFF : 0);
        return new RenderState(changed);
    }

    /** Returns this state with one stencil state for both faces. */
    public RenderState withStencil(Stencil stencil) {
        return withStencil(stencil, stencil);
    }

    /** Returns this state with a stencil state for each face. */
    public RenderState withStencil(Stencil front, Stencil back) {
        Values changed = new Values(values);
        changed.frontStencil = Objects.requireNonNull(front, "front");
        changed.backStencil = Objects.requireNonNull(back, "back");
        return new RenderState(changed);
    }

    /**
     * Returns this state with OpenGL's choice for a line that passes exactly between two pixels: it counts as lying a
     * little to the left, and by far less in the earlier row. Otherwise it lights the later column or row.
     */
    public RenderState withOpenGlLineTies(boolean on) {
        Values changed = new Values(values);
        changed.openGlLineTies = on;
        return new RenderState(changed);
    }

    /** Returns this state with only some samples drawn, by bits 0 to 3. It has no effect without multisampling. */
    public RenderState withSampleMask(int mask) {
        Limits.checkRange("the sample mask", mask, 0, ALL_SAMPLES);
        Values changed = new Values(values);
        changed.sampleMask = mask;
        return new RenderState(changed);
    }

    /**
     * Returns this state with each fragment covering only the share of the samples that its alpha gives, which smooths
     * the edges of cut-outs. It has no effect without multisampling.
     */
    public RenderState withAlphaToCoverage(boolean on) {
        Values changed = new Values(values);
        changed.alphaToCoverage = on;
        return new RenderState(changed);
    }

    /** Returns the test of a fragment's depth against the stored one. */
    public Compare depthTest() {
        return values.depthTest;
    }

    /** Returns whether a fragment that passes stores its depth. */
    public boolean depthWrite() {
        return values.depthWrite;
    }

    /** Returns the depth bias per unit of a triangle's steepest depth slope. */
    public float depthBiasSlope() {
        return values.depthBiasSlope;
    }

    /** Returns the constant depth bias, in units of 2<sup>-24</sup>. */
    public float depthBiasConstant() {
        return values.depthBiasConstant;
    }

    /** Returns which triangles are dropped. */
    public Cull cull() {
        return values.cull;
    }

    /** Returns whether a triangle that looks clockwise faces the viewer. */
    public boolean clockwiseFront() {
        return values.clockwiseFront;
    }

    /** Returns whether triangles are drawn as their edges. */
    public boolean wireframe() {
        return values.wireframe;
    }

    /** Returns the width of lines, in pixels. */
    public float lineWidth() {
        return values.lineWidth;
    }

    /** Returns the size of points, in pixels. */
    public float pointSize() {
        return values.pointSize;
    }

    /** Returns how colours are combined. */
    public Blend blend() {
        return values.blend;
    }

    /** Returns the bits of an ARGB pixel that may change. */
    public int colorMask() {
        return values.colorMask;
    }

    /** Returns the stencil state of front faces, lines and points. */
    public Stencil frontStencil() {
        return values.frontStencil;
    }

    /** Returns the stencil state of back faces. */
    public Stencil backStencil() {
        return values.backStencil;
    }

    /** Returns whether a line between two pixels lights the one that OpenGL chooses. */
    public boolean openGlLineTies() {
        return values.openGlLineTies;
    }

    /** Returns one bit for each sample that may be drawn. */
    public int sampleMask() {
        return values.sampleMask;
    }

    /** Returns whether a fragment's alpha limits the samples that it covers. */
    public boolean alphaToCoverage() {
        return values.alphaToCoverage;
    }

    private static float checkFinite(float bias) {
        if (!Float.isFinite(bias)) {
            throw new IllegalArgumentException("the depth bias must be finite, not " + bias);
        }
        return bias;
    }

    private static float checkSize(String what, float pixels) {
        if (!(pixels > 0 && pixels <= Limits.MAX_LINE_WIDTH)) {
            throw new IllegalArgumentException(
                    what + " must be above 0 and at most " + Limits.MAX_LINE_WIDTH + ", not " + pixels);
        }
        return pixels;
    }

    /** Changed only before it is given to a state, whose final field then publishes it safely. */
    private static final class Values {
        Compare depthTest = Compare.LESS;
        boolean depthWrite = true;
        float depthBiasSlope;
        float depthBiasConstant;
        Cull cull = Cull.NONE;
        boolean clockwiseFront;
        boolean wireframe;
        float lineWidth = 1;
        float pointSize = 1;
        Blend blend = Blend.REPLACE;
        int colorMask = 0xFFFFFFFF;
        Stencil frontStencil = Stencil.OFF;
        Stencil backStencil = Stencil.OFF;
        boolean openGlLineTies;
        int sampleMask = ALL_SAMPLES;
        boolean alphaToCoverage;

        Values() {}

        Values(Values other) {
            depthTest = other.depthTest;
            depthWrite = other.depthWrite;
            depthBiasSlope = other.depthBiasSlope;
            depthBiasConstant = other.depthBiasConstant;
            cull = other.cull;
            clockwiseFront = other.clockwiseFront;
            wireframe = other.wireframe;
            lineWidth = other.lineWidth;
            pointSize = other.pointSize;
            blend = other.blend;
            colorMask = other.colorMask;
            frontStencil = other.frontStencil;
            backStencil = other.backStencil;
            openGlLineTies = other.openGlLineTies;
            sampleMask = other.sampleMask;
            alphaToCoverage = other.alphaToCoverage;
        }
    }
}
