package org.rastrum.glsl.internal.lower;

import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Variable;

/** Works out constant expressions for the parser, with the very code that would run them. */
public final class Constants implements Surroundings {
    private final Lowering lowering = new Lowering(Stage.FRAGMENT, this);

    /** Takes an operation whose operands are all constants. */
    public Expr.Constant evaluate(Expr expression) {
        Value[] values = lowering.valueOf(expression);
        int[] bits = new int[values.length];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = values[i].immediate;
        }
        return new Expr.Constant(expression.type(), bits, expression.at());
    }

    @Override
    public Value[] input(Variable variable) {
        throw new AssertionError("not constant");
    }

    @Override
    public int slotOf(Variable uniform) {
        throw new AssertionError("not constant");
    }

    @Override
    public int samplerAt(int slot) {
        throw new AssertionError("not constant");
    }

    @Override
    public Holding holding(int sampler) {
        throw new AssertionError("not constant");
    }

    @Override
    public boolean isBottomUp() {
        return true;
    }
}
