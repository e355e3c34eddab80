package org.rastrum.internal.triangle.data;

import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.ground.tile.Depth;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.PointSize;
import org.rastrum.shader.VertexShader;
import org.rastrum.state.RenderState;
import org.rastrum.state.Topology;

/** One 3D draw, as every stage reads it. It is set when recorded, and the object is used again in later frames. */
public final class Draw {
    private static final Geometry NO_GEOMETRY = new Geometry(Topology.POINTS, 0, new float[0][][], null);
    private static final VertexShader NO_VERTEX_SHADER = VertexShader.of(0, vertices -> {});
    private static final FragmentShader NO_FRAGMENT_SHADER = fragments -> {};

    public final VertexStore store;

    public Geometry geometry = NO_GEOMETRY;
    public VertexShader vertexShader = NO_VERTEX_SHADER;
    public FragmentShader fragmentShader = NO_FRAGMENT_SHADER;
    public RenderState state = RenderState.DEFAULT;
    public Viewport viewport = new Viewport(0, 0, 1, 1);

    /** The only pixels that the draw may touch. */
    public Rect clip = new Rect(0, 0, 0, 0);

    public int samples;
    public int objectId;

    /** 1 if each record comes with an {@linkplain Primitive#ID id of its own}, or else 0. */
    public int idWords;

    /** What the id grows by from one primitive to the next: 0 or 1. */
    public int idsPerPrimitive;

    private int idsPerInstance;

    public Filter lineFilter = Filter.POINT;

    /** Whether the state takes samples from fragments, by its mask or by their alpha. */
    public boolean dropsSamples;

    /** Whether a fragment may lose samples once it is shaded: in that way, or by a discard. */
    public boolean discards;

    public int varyings;

    /** One bit for each varying that is flat. */
    public long flatVaryings;

    /** One bit for each of the others. */
    public long smoothVaryings;

    /** The vertices of each primitive that reaches the tiles, where a wireframe is lines. */
    public int corners;

    /** The size of every point, unless {@link #sizeVarying} is not negative and holds the size of each. */
    private float pointSize;

    private int sizeVarying;
    private int pointReach;

    private float nearDepth;
    private float depthSpan;

    public int firstInstance;
    public int instances;

    /** The offset of the first vertex in the {@link #store}. */
    private int base;

    public Draw(VertexStore store) {
        this.store = store;
    }

    public void set(DrawSettings settings, Geometry mesh, VertexShader vertex, int outputs, FragmentShader fragment) {
        geometry = mesh;
        vertexShader = vertex;
        fragmentShader = fragment;
        state = settings.state;
        viewport = settings.viewport;
        clip = settings.clip;
        samples = settings.samples;
        objectId = settings.objectId;
        idWords = settings.numbersInstances ? 1 : 0;
        idsPerPrimitive = settings.numbersPrimitives ? 1 : 0;
        idsPerInstance = settings.idsPerInstance(mesh);
        lineFilter = settings.lineFilter;
        nearDepth = settings.nearDepth;
        depthSpan = settings.farDepth - settings.nearDepth;
        dropsSamples = samples > 1 && (state.alphaToCoverage() || Integer.bitCount(state.sampleMask()) < samples);
        discards = fragment.discards() || dropsSamples;
        varyings = outputs;
        flatVaryings = 0;
        for (int i = 0; i < outputs; i++) {
            flatVaryings |= vertex.isFlat(i) ? 1L << i : 0;
        }
        smoothVaryings = outputs == 0 ? 0 : (-1L >>> -outputs) & ~flatVaryings;
        corners = mesh.corners == 3 && state.wireframe() ? 2 : mesh.corners;
        PointSize size = corners == 1 ? vertex.pointSize() : PointSize.OF_STATE;
        sizeVarying = size.varying() < 0 ? -1 : checkVarying(size.varying());
        pointSize = size.pixels() > 0 ? Math.min(size.pixels(), Limits.MAX_LINE_WIDTH) : state.pointSize();
        pointReach = reachOf(pointSize);
    }

    /** Returns the size of the point whose varyings start at an offset. */
    public float pointSize(int[] words, int varyingsAt) {
        return sizeVarying < 0
                ? pointSize
                : Bits.clamp(Bits.toFloat(words[varyingsAt + sizeVarying]), 1, Limits.MAX_LINE_WIDTH);
    }

    /** Returns how far that point reaches from its centre, in subpixels. */
    public int pointReach(int[] words, int varyingsAt) {
        return sizeVarying < 0 ? pointReach : reachOf(pointSize(words, varyingsAt));
    }

    private int reachOf(float size) {
        if (isFiltered()) {
            return (int) (size * Subpixel.HALF + lineFilter.radius() * Subpixel.ONE) + 1;
        }
        return samples == 1 ? Math.max(1, Math.round(size)) * Subpixel.HALF : Math.round(size * Subpixel.HALF);
    }

    /**
     * Reads the vertices of some entries, which lie all over memory, and returns a sum. In this loop their cache misses
     * overlap; in the rasterizer each would be waited for in turn. A point's record holds its vertex.
     */
    public int readAhead(Bins bins, int from, int to) {
        if (corners == 1) {
            return 0;
        }
        int[] vertices = store.words();
        int[] words = bins.words();
        int[] records = bins.payloads();
        int sum = 0;
        for (int entry = from; entry < to; entry++) {
            int at = records[entry] + Primitive.VERTICES;
            sum += vertices[words[at]] + vertices[words[at + 1]] + vertices[words[at + 2]];
        }
        return sum;
    }

    /** Sets the instances that this draw covers, and reserves room for their vertices. */
    public void setInstances(int first, int count) {
        firstInstance = first;
        instances = count;
        base = store.reserve(count * geometry.vertexCount * stride());
    }

    /** Lets go of the caller's objects. */
    public void forget() {
        geometry = NO_GEOMETRY;
        vertexShader = NO_VERTEX_SHADER;
        fragmentShader = NO_FRAGMENT_SHADER;
    }

    /** Copies one vertex's varyings. For a few words, a loop over a set costs less than a call of arraycopy. */
    public void copyVaryings(int[] source, int from, int[] target, int to) {
        for (long rest = smoothVaryings | flatVaryings; rest != 0; rest &= rest - 1) {
            int i = Long.numberOfTrailingZeros(rest);
            target[to + i] = source[from + i];
        }
    }

    /** Returns the words of one vertex. */
    public int stride() {
        return VertexStore.VARYINGS + varyings;
    }

    /** Returns the offset of vertex 0 of an instance, counted from {@link #firstInstance}. */
    public int offsetOfInstance(int instance) {
        return base + instance * geometry.vertexCount * stride();
    }

    /** Returns the object id of a primitive of an instance, counted from {@link #firstInstance}. */
    public int idOf(int instance, int primitive) {
        return objectId + (firstInstance + instance) * idsPerInstance + primitive * idsPerPrimitive;
    }

    /** Returns the number of a varying that a shader has asked for, if the draw has it. */
    public int checkVarying(int varying) {
        if (varying < 0 || varying >= varyings) {
            throw new IllegalArgumentException(
                    "a shader uses varying " + varying + ", but the vertex shader declares " + varyings);
        }
        return varying;
    }

    /** Tells whether the draw makes lines or points with an anti-aliasing filter. */
    public boolean isFiltered() {
        return lineFilter != Filter.POINT && corners < 3;
    }

    /** Returns a vertex's depth in the pass's range. The store keeps it from 0 to 1, as the clipper needs it. */
    public float depthOf(int storedBits) {
        return nearDepth + depthSpan * Bits.toFloat(storedBits);
    }

    /** Returns the depth bias of a primitive whose depth changes by at most {@code slope} per pixel. */
    public double depthBias(double slope) {
        double bias = state.depthBiasSlope() * slope + state.depthBiasConstant() * 0x1p-24;
        return bias < -Depth.MAX_BIAS ? -Depth.MAX_BIAS : bias > Depth.MAX_BIAS ? Depth.MAX_BIAS : bias;
    }
}
