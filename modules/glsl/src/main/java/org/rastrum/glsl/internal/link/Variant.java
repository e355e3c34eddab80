package org.rastrum.glsl.internal.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.ir.Code;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Printer;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.lower.Surroundings;
import org.rastrum.glsl.internal.optimize.Analysis;
import org.rastrum.glsl.internal.optimize.Optimizer;
import org.rastrum.glsl.internal.run.Arguments;
import org.rastrum.glsl.internal.run.Machine;
import org.rastrum.glsl.internal.run.Plan;
import org.rastrum.glsl.internal.run.Tier;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.source.SourceError;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Unit;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.PointSize;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;

/** A program compiled for what its samplers hold. It makes the shaders of each draw. */
public final class Variant {
    private static final int POSITION = 4;

    /** Turns a fault that comes up while drawing into what the caller should get. */
    private final Function<Fault, RuntimeException> reporter;

    private final @Nullable Compiled vertex;
    private final @Nullable Compiled fragment;

    /** The channels that the vertex shader writes. */
    private final List<Varyings.Channel> channels = new ArrayList<>();

    private final boolean discards;

    /** The size that the vertex shader gives every point; NaN if it works each one out, and 0 if it gives none. */
    private final float pointSize;

    private record Compiled(Unit unit, Code code, Analysis analysis, Plan plan) {}

    Variant(Linked program, List<Surroundings.Holding> holdings) {
        reporter = program.reporter;
        Unit vertexUnit = program.vertex;
        Unit fragmentUnit = program.fragment;
        Unit current = Objects.requireNonNull(fragmentUnit != null ? fragmentUnit : vertexUnit);
        try {
            boolean paired = vertexUnit != null && fragmentUnit != null;
            Varyings varyings =
                    new Varyings(current.declared(fragmentUnit != null ? Storage.INPUT : Storage.OUTPUT), paired);
            channels.addAll(paired ? List.of() : varyings.channels());
            fragment = fragmentUnit == null
                    ? null
                    : compileFragment(
                            fragmentUnit,
                            new StageBuilder(program, fragmentUnit, holdings, varyings),
                            paired ? varyings : null);
            if (channels.size() > GlslLimits.VARYING_COMPONENTS) {
                throw Position.NOWHERE.error("the varyings in use hold " + channels.size()
                        + " floats, but the limit is " + GlslLimits.VARYING_COMPONENTS);
            }
            current = vertexUnit == null ? current : vertexUnit;
            vertex = vertexUnit == null
                    ? null
                    : compileVertex(vertexUnit, new StageBuilder(program, vertexUnit, holdings, varyings));
        } catch (SourceError error) {
            throw new Fault(current.stage(), current.text(), error);
        }
        discards = fragment != null && !fragment.code.outputs().get(1).is(1);
        Value size = vertex == null ? null : vertex.code.outputs().get(POSITION + channels.size());
        pointSize = size == null ? 0 : size.isConstant() ? Float.intBitsToFloat(size.immediate) : Float.NaN;
    }

    /** Between two stages of GLSL, only the varyings that the fragment shader really uses are kept. */
    private Compiled compileFragment(Unit unit, StageBuilder builder, @Nullable Varyings prunable) {
        Code code = Optimizer.optimize(builder.fragment());
        Analysis analysis = new Analysis(code);
        BitSet used = new BitSet();
        code.root().forEachValue(value -> {
            if (analysis.isLive(value)
                    && (value.op == Op.VARYING || value.op == Op.VARYING_DX || value.op == Op.VARYING_DY)) {
                used.set(value.immediate);
            }
        });
        if (prunable != null) {
            used.stream().forEach(channel -> channels.add(prunable.channels().get(channel)));
        }
        return new Compiled(
                unit,
                code,
                analysis,
                Plan.of(
                        code,
                        analysis,
                        channel -> prunable == null
                                ? channel
                                : used.get(0, channel).cardinality()));
    }

    private Compiled compileVertex(Unit unit, StageBuilder builder) {
        Code code = Optimizer.optimize(builder.vertex(channels));
        Analysis analysis = new Analysis(code);
        return new Compiled(unit, code, analysis, Plan.of(code, analysis, IntUnaryOperator.identity()));
    }

    /** Returns one bit for each sampler that is still looked up. One that is chosen while running may be any. */
    int samplersRead() {
        int[] read = {0};
        for (Compiled stage : Arrays.asList(vertex, fragment)) {
            if (stage != null) {
                stage.code.root().forEachValue(value -> {
                    if (value.op.kind == Op.Kind.TEXTURE && stage.analysis.isLive(value)) {
                        read[0] |= value.operands[0].isConstant() ? 1 << value.operands[0].immediate : -1;
                    }
                });
            }
        }
        return read[0];
    }

    /** Returns the IR of both stages as text. */
    public String print() {
        StringBuilder text = new StringBuilder();
        for (Compiled stage : Arrays.asList(vertex, fragment)) {
            if (stage != null) {
                text.append(stage.unit.stage()).append(":\n").append(Printer.print(stage.code, stage.analysis::varies));
            }
        }
        return text.toString();
    }

    /** Takes whether the draw is of points, which alone need a size. */
    public VertexShader vertexShader(Arguments arguments, boolean ofPoints) {
        Compiled stage = required(vertex, Stage.VERTEX);
        boolean sizes = ofPoints && Float.isNaN(pointSize) && channels.size() < GlslLimits.VARYING_COMPONENTS;
        return new VertexShader() {
            @Override
            public int varyings() {
                return channels.size() + (sizes ? 1 : 0);
            }

            @Override
            public boolean isFlat(int varying) {
                return varying < channels.size() && channels.get(varying).flat();
            }

            @Override
            public PointSize pointSize() {
                return sizes
                        ? PointSize.inVarying(channels.size())
                        : pointSize > 0 ? PointSize.of(pointSize) : PointSize.OF_STATE;
            }

            @Override
            public void shade(Vertices vertices) {
                Machine machine = Machine.of(vertices, arguments);
                run(stage, machine);
                for (int i = 0; i < POSITION + varyings(); i++) {
                    stage.plan.read(machine, i, i < POSITION ? vertices.position(i) : vertices.varying(i - POSITION));
                }
            }
        };
    }

    /** Takes the tier to run on, or null for the one that suits the renderer. */
    public FragmentShader fragmentShader(Arguments arguments, @Nullable Tier tier) {
        Compiled stage = required(fragment, Stage.FRAGMENT);
        return new FragmentShader() {
            @Override
            public boolean discards() {
                return discards;
            }

            @Override
            public void shade(Fragments fragments) {
                Machine machine = Machine.of(fragments, arguments);
                if (tier != null) {
                    machine.force(tier);
                }
                run(stage, machine);
                stage.plan.read(machine, 0, fragments.color());
                if (discards) {
                    fragments.discardBelow(stage.plan.lanesOf(machine, 1), 0.5f);
                }
            }
        };
    }

    private static Compiled required(@Nullable Compiled compiled, Stage stage) {
        if (compiled == null) {
            throw new IllegalStateException("the program has no " + stage);
        }
        return compiled;
    }

    private void run(Compiled stage, Machine machine) {
        try {
            stage.plan.run(machine);
        } catch (SourceError error) {
            throw reporter.apply(new Fault(stage.unit.stage(), stage.unit.text(), error));
        } finally {
            machine.end();
        }
    }
}
