package org.rastrum.glsl.internal.lower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.ir.Builder;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.tree.Variable;

/**
 * Follows a shader's control flow. Both sides of a branch are lowered, and selects join what they did to the variables.
 * A jump ends its path, and sets the variables aside until the place that it leads to.
 */
@SuppressWarnings("ReferenceEquality")
final class Flow {
    /** The variables as they are on a path. Their arrays are never changed, only replaced. */
    Map<Variable, Value[]> variables = new LinkedHashMap<>();

    /** Whether a lane has come this way, since its function or its loop's iteration began. */
    Value path;

    /** Whether it is in that function or iteration at all. */
    Value within;

    private final Builder builder;
    private int depth;
    private long work;

    /** A path that has been set aside. */
    record Branch(Value path, Map<Variable, Value[]> variables) {}

    /** Puts what follows in a skip, whenever the path has narrowed. */
    final class Guard {
        private Value guarded = path;
        private int opened;

        void check() {
            if (path != guarded) {
                guarded = path;
                opened++;
                openSkip();
            }
        }

        void close() {
            for (; opened > 0; opened--) {
                closeSkip();
            }
        }
    }

    Flow(Builder builder) {
        this.builder = builder;
        path = builder.constant(1);
        within = path;
    }

    boolean isLive() {
        return !path.is(0);
    }

    /** Ends the path here, to be joined later with others. */
    void jump(List<Branch> target) {
        if (isLive()) {
            target.add(new Branch(path, copyOfVariables()));
        }
        path = builder.constant(0);
    }

    /** Joins the paths that were set aside with this one. */
    void join(List<Branch> branches) {
        for (int i = branches.size() - 1; i >= 0; i--) {
            join(branches.get(i), branches.get(i).path);
        }
    }

    void branch(Value condition, Runnable ifTrue, Runnable ifFalse) {
        if (condition.isConstant()) {
            (condition.is(1) ? ifTrue : ifFalse).run();
            return;
        }
        Value entered = path;
        Map<Variable, Value[]> before = copyOfVariables();
        narrowed(builder.op(Op.AND, entered, condition), ifTrue);
        Branch first = new Branch(path, variables);
        variables = before;
        narrowed(builder.op(Op.AND, entered, builder.op(Op.NOT, condition)), ifFalse);
        join(first, condition);
    }

    /** Lowers something in a skip of its own, on a path. */
    void narrowed(Value onPath, Runnable body) {
        path = onPath;
        if (isLive()) {
            openSkip();
            body.run();
            closeSkip();
        }
    }

    Map<Variable, Value[]> copyOfVariables() {
        charge(variables.size());
        return new LinkedHashMap<>(variables);
    }

    /** Counts one more construct within the others, which keeps every pass off the end of its stack. */
    void descend(Position at) {
        charge(1);
        if (++depth > GlslLimits.INLINED_NESTING) {
            throw at.error("the code is nested more than " + GlslLimits.INLINED_NESTING
                    + " deep once its functions are inlined");
        }
    }

    void ascend() {
        depth--;
    }

    /** Counts numbers that are moved about, which takes time even where it makes no code. */
    void charge(int numbers) {
        work += numbers;
        if (work > GlslLimits.COMPILER_WORK) {
            throw Position.NOWHERE.error(
                    "the shader is too large once its functions are inlined and its arrays are spread out");
        }
    }

    private void openSkip() {
        descend(Position.NOWHERE);
        builder.openSkip(path, within);
    }

    private void closeSkip() {
        builder.closeSkip();
        ascend();
    }

    /** Joins one branch, whose lanes are those where {@code chooser} is true. */
    private void join(Branch other, Value chooser) {
        if (other.path.is(0)) {
            return;
        }
        if (!isLive()) {
            variables = other.variables;
        } else {
            variables.keySet().retainAll(other.variables.keySet());
            variables.replaceAll(
                    (variable, own) -> merge(chooser, Objects.requireNonNull(other.variables.get(variable)), own));
        }
        path = builder.op(Op.OR, other.path, path);
    }

    Value[] merge(Value chooser, Value[] ifTrue, Value[] ifFalse) {
        if (ifTrue == ifFalse) {
            return ifTrue;
        }
        charge(ifTrue.length);
        return Arithmetic.each(
                ifTrue.length, i -> builder.make(Op.SELECT, ifTrue[i].isInt, Op.MERGE, chooser, ifTrue[i], ifFalse[i]));
    }
}
