package org.rastrum.glsl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.joml.Matrix2fc;
import org.joml.Matrix3fc;
import org.joml.Matrix4fc;
import org.joml.Vector2fc;
import org.joml.Vector3fc;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.glsl.internal.link.Fault;
import org.rastrum.glsl.internal.link.Linked;
import org.rastrum.glsl.internal.run.Arguments;
import org.rastrum.glsl.internal.run.Binding;
import org.rastrum.glsl.internal.source.Dialect;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Unit;
import org.rastrum.glsl.internal.tree.Variable;
import org.rastrum.shader.CubeTexture;
import org.rastrum.shader.DepthTexture;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Texture;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Sampler;
import org.rastrum.state.Topology;

/**
 * GLSL shaders that are ready to draw, and the values of their uniforms.
 *
 * <pre>{@code
 * Program program = Program.link(vertexSource, fragmentSource);
 * program.set("u_matrix", matrix).set("u_image", texture, Sampler.TRILINEAR).draw(pass, mesh);
 * }</pre>
 *
 * <p>A draw takes the uniforms' values at the call, so they may be changed straight afterwards. One thread at a time
 * may use a program; {@link #copy} makes one for another. A setter throws {@link IllegalArgumentException} if no shader
 * declares the name, or the value does not fit its type. A name may be that of a member or an element, such as {@code
 * lights[1].color}.
 */
public final class Program {
    private final Linked linked;
    private final UniformValues values;

    private Program(Linked linked, UniformValues values) {
        this.linked = linked;
        this.values = values;
    }

    /**
     * Compiles and links two shaders. An attribute without a {@code layout(location = ...)} whose name ends in
     * "position", "normal", "uv", "texcoord" or "color", in any case, reads the one of {@link Vertices} with that
     * meaning. Others get the lowest numbers that are free, in the order declared.
     *
     * @throws GlslException if they are wrong, or need what the pipeline lacks
     */
    public static Program link(String vertexSource, String fragmentSource) {
        return link(vertexSource, fragmentSource, Map.of());
    }

    /**
     * The same, with the number of the mesh's attribute that each of some names reads.
     *
     * @throws GlslException if the shaders are wrong, or need what the pipeline lacks
     */
    public static Program link(String vertexSource, String fragmentSource, Map<String, Integer> attributes) {
        return of(
                Objects.requireNonNull(vertexSource),
                Objects.requireNonNull(fragmentSource),
                attributes,
                Dialect.UNVERSIONED);
    }

    /**
     * Compiles a vertex shader, to be paired with a fragment shader in Java. Its varyings are numbered float by float,
     * in the order declared.
     *
     * @throws GlslException if it is wrong
     */
    public static Program ofVertex(String source) {
        return of(Objects.requireNonNull(source), null, Map.of(), Dialect.UNVERSIONED);
    }

    /**
     * Compiles a fragment shader, to be paired with a vertex shader in Java, likewise.
     *
     * @throws GlslException if it is wrong, or needs what the pipeline lacks
     */
    public static Program ofFragment(String source) {
        return of(null, Objects.requireNonNull(source), Map.of(), Dialect.UNVERSIONED);
    }

    private static Program of(
            @Nullable String vertexSource,
            @Nullable String fragmentSource,
            Map<String, Integer> attributes,
            Dialect unversioned) {
        try {
            return of(
                    vertexSource == null ? null : Linked.compile(Stage.VERTEX, vertexSource, unversioned),
                    fragmentSource == null ? null : Linked.compile(Stage.FRAGMENT, fragmentSource, unversioned),
                    attributes);
        } catch (Fault fault) {
            throw new GlslException(fault);
        }
    }

    static Program of(@Nullable Unit vertex, @Nullable Unit fragment, Map<String, Integer> attributes) {
        Map<String, Integer> locations = new HashMap<>(attributes);
        for (Variable input : vertex == null ? List.<Variable>of() : vertex.declared(Storage.INPUT)) {
            int usual = usualLocation(input.name);
            if (usual >= 0 && !locations.containsValue(usual)) {
                locations.putIfAbsent(input.name, usual);
            }
        }
        Linked linked = new Linked(vertex, fragment, locations, false, GlslException::new);
        return new Program(linked, new UniformValues(linked.uniforms));
    }

    private static int usualLocation(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("0$", "");
        if (plain.endsWith("uv") || plain.endsWith("texcoord")) {
            return Vertices.UV;
        }
        return plain.endsWith("position")
                ? Vertices.POSITION
                : plain.endsWith("normal") ? Vertices.NORMAL : plain.endsWith("color") ? Vertices.COLOR : -1;
    }

    /** Returns a program that shares this one's code, and starts with its uniforms' values. */
    public Program copy() {
        return new Program(linked, new UniformValues(values));
    }

    /** Tells whether a shader declares a uniform. */
    public boolean has(String uniform) {
        return linked.uniforms.find(uniform) != null;
    }

    /** Returns the type of each uniform by name, such as {@code vec3} or {@code float[4]}, in the order declared. */
    public Map<String, String> uniforms() {
        Map<String, String> types = new LinkedHashMap<>();
        linked.uniforms.all().forEach(uniform -> types.put(uniform.name(), UniformValues.typeOf(uniform)));
        return types;
    }

    /** Returns the number of the mesh's attribute that a name reads, or -1 if the vertex shader reads none such. */
    public int attribute(String name) {
        return linked.locationOf(name);
    }

    /** Sets a float, a vector or a matrix, column by column, or several elements of an array of those. */
    public Program set(String name, float... numbers) {
        values.set(name, numbers.length, i -> numbers[i], false);
        return this;
    }

    /** Sets a uniform of any kind of number. A bool is true unless it is 0. */
    public Program set(String name, int... numbers) {
        values.set(name, numbers.length, i -> numbers[i], true);
        return this;
    }

    /** Sets a {@code bool}. */
    public Program set(String name, boolean value) {
        return set(name, value ? 1 : 0);
    }

    /** Sets a {@code vec2}. */
    public Program set(String name, Vector2fc value) {
        return set(name, value.x(), value.y());
    }

    /** Sets a {@code vec3}. */
    public Program set(String name, Vector3fc value) {
        return set(name, value.x(), value.y(), value.z());
    }

    /** Sets a {@code vec4}. */
    public Program set(String name, Vector4fc value) {
        return set(name, value.x(), value.y(), value.z(), value.w());
    }

    /** Sets a {@code mat2}. */
    public Program set(String name, Matrix2fc m) {
        return set(name, m.m00(), m.m01(), m.m10(), m.m11());
    }

    /** Sets a {@code mat3}. */
    public Program set(String name, Matrix3fc m) {
        return set(name, m.m00(), m.m01(), m.m02(), m.m10(), m.m11(), m.m12(), m.m20(), m.m21(), m.m22());
    }

    /** Sets a {@code mat4}. */
    public Program set(String name, Matrix4fc m) {
        return set(
                name, m.m00(), m.m01(), m.m02(), m.m03(), m.m10(), m.m11(), m.m12(), m.m13(), m.m20(), m.m21(), m.m22(),
                m.m23(), m.m30(), m.m31(), m.m32(), m.m33());
    }

    /** Sets a sampler2D. The texture's first row is at v = 0. */
    public Program set(String name, Texture texture, Sampler sampler) {
        values.bind(name, new Binding(Objects.requireNonNull(texture), null, null, Objects.requireNonNull(sampler)));
        return this;
    }

    /** Sets a {@code samplerCube}. */
    public Program set(String name, CubeTexture texture, Sampler sampler) {
        values.bind(name, new Binding(null, Objects.requireNonNull(texture), null, Objects.requireNonNull(sampler)));
        return this;
    }

    /** Sets a {@code sampler2DShadow}, or a {@code sampler2D} that then gives the nearest depth as a grey. */
    public Program set(String name, DepthTexture texture) {
        values.bind(name, new Binding(null, null, Objects.requireNonNull(texture), Sampler.NEAREST));
        return this;
    }

    /** Draws a mesh with both stages. A sampler that has not been set reads as opaque black. */
    public void draw(RenderPass pass, Mesh mesh) {
        drawInstanced(pass, mesh, 1);
    }

    /** Draws a mesh several times, which {@code gl_InstanceID} counts. */
    public void drawInstanced(RenderPass pass, Mesh mesh, int instances) {
        FragmentShader fragment = fragmentShader(pass);
        pass.drawInstanced(mesh, instances, vertexShader(mesh.topology() == Topology.POINTS), fragment);
    }

    /**
     * Returns the vertex stage, with the uniforms as they are now.
     *
     * @throws IllegalStateException if the program has none
     */
    public VertexShader vertexShader() {
        return vertexShader(true);
    }

    private VertexShader vertexShader(boolean ofPoints) {
        Arguments arguments = values.arguments();
        return linked.variant(arguments.samplers()).vertexShader(arguments, ofPoints);
    }

    /**
     * Returns the fragment stage, with the uniforms as they are now, for a pass from whose bottom {@code gl_FragCoord}
     * counts.
     *
     * @throws IllegalStateException if the program has none
     */
    public FragmentShader fragmentShader(RenderPass pass) {
        values.setHeight(pass.target().height());
        Arguments arguments = values.arguments();
        return linked.variant(arguments.samplers()).fragmentShader(arguments, null);
    }

    /** Returns the optimized code as text, for the textures that are set now. Its form may change in any release. */
    public String ir() {
        return linked.variant(values.arguments().samplers()).print();
    }
}
