package org.rastrum.glsl.internal.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.lower.Surroundings;
import org.rastrum.glsl.internal.parse.Parser;
import org.rastrum.glsl.internal.run.Binding;
import org.rastrum.glsl.internal.source.Dialect;
import org.rastrum.glsl.internal.source.Preprocessor;
import org.rastrum.glsl.internal.source.SourceError;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Unit;
import org.rastrum.glsl.internal.tree.Variable;
import org.rastrum.state.Sampler;

/** A vertex shader, a fragment shader or both, with their uniforms and attributes laid out. It is thread-safe. */
public final class Linked {
    /** A program that is drawn with ever new kinds of texture starts again from here. */
    private static final int MOST_VARIANTS = 16;

    public final Uniforms uniforms;

    /** One bit for each sampler that a result may depend on. */
    public final int samplersRead;

    final @Nullable Unit vertex;
    final @Nullable Unit fragment;
    final boolean bottomUp;
    final Function<Fault, RuntimeException> reporter;

    private final Map<String, Attribute> attributes = new LinkedHashMap<>();
    private final Map<List<Surroundings.Holding>, Variant> variants = new ConcurrentHashMap<>();

    /** An attribute that the vertex shader names. A matrix takes a location for each column. */
    public record Attribute(String name, Type.Numeric type, int location) {}

    /**
     * Links, and compiles once so that any fault comes out now.
     *
     * @param locations where attributes go that have no layout. Others get the lowest locations that are free
     * @param bottomUp whether to keep OpenGL's order of rows
     * @param reporter what makes the exception for a fault that comes up while drawing
     * @throws Fault if the stages do not fit each other or the pipeline
     */
    public Linked(
            @Nullable Unit vertex,
            @Nullable Unit fragment,
            Map<String, Integer> locations,
            boolean bottomUp,
            Function<Fault, RuntimeException> reporter) {
        this.vertex = vertex;
        this.fragment = fragment;
        this.bottomUp = bottomUp;
        this.reporter = reporter;
        if (vertex != null && fragment != null) {
            Matching.check(vertex, fragment);
        }
        uniforms = new Uniforms(
                Stream.of(vertex, fragment).filter(Objects::nonNull).toList());
        if (vertex != null) {
            locate(vertex, locations);
        }
        samplersRead = variant(Collections.nCopies(uniforms.samplers().size(), Surroundings.Holding.MIPMAPPED))
                .samplersRead();
    }

    /**
     * Parses and checks one stage.
     *
     * @throws Fault for the first thing that is wrong
     */
    public static Unit compile(Stage stage, String text, Dialect unversioned) {
        try {
            return Parser.parse(stage, text, Preprocessor.run(text, unversioned));
        } catch (SourceError error) {
            throw new Fault(stage, text, error);
        }
    }

    public Collection<Attribute> attributes() {
        return attributes.values();
    }

    /** Returns the location of an attribute, or -1 if the shader names none such. */
    public int locationOf(String name) {
        Attribute attribute = attributes.get(name);
        return attribute == null ? -1 : attribute.location;
    }

    public boolean readsVertexId() {
        Variable id = vertex == null ? null : vertex.globals().get("gl_VertexID");
        return id != null && id.mentioned;
    }

    /** Returns the code for what the samplers hold, which is compiled if it is new. */
    public Variant variant(Binding[] samplers) {
        List<Surroundings.Holding> holdings = new ArrayList<>(samplers.length);
        for (Binding binding : samplers) {
            holdings.add(holdingOf(binding));
        }
        return variant(holdings);
    }

    private static Surroundings.Holding holdingOf(Binding binding) {
        Sampler sampler = binding.sampler();
        if (binding.depth() != null) {
            return sampler.magnify() == Sampler.Filter.LINEAR
                    ? Surroundings.Holding.FILTERED_DEPTH
                    : Surroundings.Holding.DEPTH;
        }
        boolean scales = sampler.mip() != Sampler.Mip.NONE || sampler.minify() != sampler.magnify();
        return scales ? Surroundings.Holding.MIPMAPPED : Surroundings.Holding.PLAIN;
    }

    private Variant variant(List<Surroundings.Holding> holdings) {
        Variant variant = variants.get(holdings);
        if (variant == null) {
            if (variants.size() >= MOST_VARIANTS) {
                variants.clear();
            }
            variant = new Variant(this, holdings);
            variants.put(holdings, variant);
        }
        return variant;
    }

    private void locate(Unit unit, Map<String, Integer> locations) {
        List<Variable> inputs = unit.declared(Storage.INPUT);
        inputs.removeIf(input -> !input.mentioned);
        ToIntFunction<Variable> wanted =
                input -> input.location >= 0 ? input.location : locations.getOrDefault(input.name, -1);
        inputs.sort(Comparator.comparing(input -> wanted.applyAsInt(input) < 0));
        BitSet taken = new BitSet();
        for (Variable input : inputs) {
            Type.Numeric type = (Type.Numeric) input.type;
            int location = Math.max(0, wanted.applyAsInt(input));
            while (wanted.applyAsInt(input) < 0
                    && !taken.get(location, location + type.columns()).isEmpty()) {
                location++;
            }
            if (location > GlslLimits.ATTRIBUTES - type.columns()) {
                throw Fault.in(
                        unit,
                        input.at,
                        "the attribute '" + input.name + "' does not fit in the " + GlslLimits.ATTRIBUTES
                                + " locations");
            }
            taken.set(location, location + type.columns());
            attributes.put(input.name, new Attribute(input.name, type, location));
        }
    }
}
