package org.rastrum.bench.workload;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.rastrum.Mesh;
import org.rastrum.scene.Image;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.Texture;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Blend;
import org.rastrum.state.Compare;
import org.rastrum.state.RenderState;
import org.rastrum.state.Sampler;
import org.rastrum.state.Stencil;
import org.rastrum.state.StencilOp;
import org.rastrum.state.Topology;

/** Tinted quads, lines or points, strewn over the picture in clip space: what games draw beside opaque meshes. */
public final class Scatter {
    /** What is strewn, and with which state. llvmpipe.c lists them in the same order. */
    public enum Kind {
        SPRITES(4, 5_000, 48),
        LAYERS(4, 4, 0),
        FOLIAGE(4, 1_500, 120),
        STENCIL(4, 5_000, 64),
        WIRES(2, 50_000, 100),
        POINTS(1, 1_000_000, 0);

        final int corners;
        final int count;

        /** A quad's side or a line's length, in pixels of a picture 1,080 high. */
        final int extent;

        Kind(int corners, int count, int extent) {
            this.corners = corners;
            this.count = count;
            this.extent = extent;
        }

        static Optional<Kind> named(String name) {
            return Arrays.stream(values())
                    .filter(kind -> kind.name().toLowerCase(Locale.ROOT).equals(name))
                    .findAny();
        }
    }

    public static final int POINT_SIZE = 2;

    /** The stencil lets this many quads through at a pixel. */
    private static final int STENCIL_LAYERS = 3;

    private static final int[] QUAD = {0, 1, 2, 2, 3, 0};
    private static final Sampler SAMPLER = Sampler.BILINEAR.withWrap(Sampler.Wrap.CLAMP);

    public final Kind kind;
    public final boolean multisampled;
    public final float[] positions;
    public final float[] tints;
    public final float[] texCoords;
    public final int[] indices;

    /** The assets' texture, with an alpha that swells and fades. Only quads have it. */
    public final Image texture;

    private final Size size;

    Scatter(Kind kind, boolean multisampled, Size size, Assets assets) {
        this.kind = kind;
        this.multisampled = multisampled;
        this.size = size;
        int vertices = kind.count * kind.corners;
        positions = new float[3 * vertices];
        tints = new float[3 * vertices];
        texCoords = new float[2 * vertices];
        indices = isTextured()
                ? IntStream.range(0, 6 * kind.count)
                        .map(i -> i / 6 * 4 + QUAD[i % 6])
                        .toArray()
                : IntStream.range(0, vertices).toArray();
        texture = withHoles(assets.texture());
        Random random = new Random(assets.seed());
        for (int i = 0; i < kind.count; i++) {
            place(i, random);
        }
    }

    public boolean isTextured() {
        return kind.corners == 4;
    }

    private void place(int item, Random random) {
        // A quarter into a pixel, so that no point's side lies on a sample, where OpenGL leaves the choice open.
        float x = 2 * (random.nextInt(size.width()) + 0.25f) / size.width() - 1;
        float y = 2 * (random.nextInt(size.height()) + 0.25f) / size.height() - 1;
        float z = random.nextFloat(-0.9f, 0.9f);
        float[] tint = {random.nextFloat(0.5f, 1), random.nextFloat(0.5f, 1), random.nextFloat(0.5f, 1)};
        // Every other quad is upright, as text and tiles are.
        double angle = isTextured() && item % 2 == 0 ? 0 : random.nextDouble(2 * Math.PI);
        for (int corner = 0, vertex = item * kind.corners; corner < kind.corners; corner++, vertex++) {
            int u = corner == 1 || corner == 2 ? 1 : 0;
            int v = corner / 2;
            double across = (2 * u - 1) * kind.extent / 1080.0;
            double up = isTextured() ? (2 * v - 1) * kind.extent / 1080.0 : 0;
            double dx = (across * Math.cos(angle) - up * Math.sin(angle)) / size.aspect();
            double dy = across * Math.sin(angle) + up * Math.cos(angle);
            positions[3 * vertex] = kind == Kind.LAYERS ? 2 * u - 1 : (float) (x + dx);
            positions[3 * vertex + 1] = kind == Kind.LAYERS ? 2 * v - 1 : (float) (y + dy);
            positions[3 * vertex + 2] = z;
            texCoords[2 * vertex] = kind == Kind.LAYERS ? u / (item + 1f) : u;
            texCoords[2 * vertex + 1] = v;
            System.arraycopy(tint, 0, tints, 3 * vertex, 3);
        }
    }

    private static Image withHoles(Image image) {
        int[] texels = new int[image.width() * image.height()];
        Arrays.setAll(texels, i -> {
            int y = i / image.width();
            double wave = Math.sin(12.0 * (i % image.width()) / image.width()) * Math.sin(9.0 * y / image.height());
            return (int) Math.max(0, Math.min(128 + 200 * wave, 255)) << 24 | (image.pixels()[i] & 0xFFFFFF);
        });
        return new Image(image.width(), image.height(), texels);
    }

    Workload workload() {
        Topology topology = isTextured() ? Topology.TRIANGLES : kind == Kind.WIRES ? Topology.LINES : Topology.POINTS;
        Mesh mesh = Mesh.builder(topology, positions)
                .attribute(Vertices.COLOR, 3, tints)
                .attribute(Vertices.UV, 2, texCoords)
                .indices(indices)
                .build();
        Matrix4f identity = new Matrix4f();
        VertexShader vertexShader = VertexShader.of(isTextured() ? 5 : 3, vertices -> {
            vertices.project(identity);
            for (int i = 0; i < (isTextured() ? 5 : 3); i++) {
                vertices.passOn(i < 3 ? Vertices.COLOR : Vertices.UV, i % 3, i);
            }
        });
        Texture image = Texture.of(texture.width(), texture.height(), texture.pixels(), Texture.Mipmaps.NONE);
        FragmentShader tinted = fragments -> shade(fragments, image);
        FragmentShader fragmentShader = kind == Kind.FOLIAGE ? FragmentShader.discarding(tinted) : tinted;
        RenderState state = state();
        return new PassWorkload(size, multisampled, 0xFF000000, pass -> {
            pass.setState(state);
            pass.draw(mesh, vertexShader, fragmentShader);
        });
    }

    private void shade(Fragments f, Texture image) {
        Lanes lanes = f.lanes();
        float[] alpha = lanes.temp();
        if (isTextured()) {
            int[] texels = image.sample(f, SAMPLER, 3, 4, lanes.tempInts());
            for (int channel = 0; channel < 3; channel++) {
                lanes.mul(lanes.unpack(texels, channel, alpha), f.varying(channel), f.varying(channel));
            }
            lanes.unpack(texels, 3, alpha);
        }
        if (kind == Kind.FOLIAGE) {
            f.discardBelow(alpha, 0.5f);
        }
        if (kind == Kind.FOLIAGE || !isTextured()) {
            lanes.fill(1, alpha);
        }
        f.setColor(f.varying(0), f.varying(1), f.varying(2), alpha);
    }

    private RenderState state() {
        RenderState blended = RenderState.DEFAULT
                .withDepthTest(Compare.ALWAYS)
                .withDepthWrite(false)
                .withBlend(Blend.ALPHA);
        return switch (kind) {
            case SPRITES, LAYERS -> blended;
            case STENCIL ->
                blended.withStencil(new Stencil(
                        Compare.GREATER,
                        STENCIL_LAYERS,
                        255,
                        255,
                        StencilOp.KEEP,
                        StencilOp.KEEP,
                        StencilOp.INCREMENT));
            case FOLIAGE, WIRES, POINTS -> RenderState.DEFAULT.withPointSize(POINT_SIZE);
        };
    }
}
