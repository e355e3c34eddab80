package org.rastrum.glsl.internal.optimize;

import java.util.function.Predicate;
import org.rastrum.glsl.internal.ir.Code;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;

/** Takes code as it was lowered, and leaves code that can be scheduled. */
public final class Optimizer {
    /** A phi that never changes may show up another in the loop around it, once it is gone. */
    private static final int MOST_ROUNDS = 4;

    private Optimizer() {}

    /** Returns code in which some values may still be dead, as its {@link Analysis} tells. */
    public static Code optimize(Code lowered) {
        Code code = new Copier(lowered).copy();
        for (int round = 1; round < MOST_ROUNDS && hasUnchangingPhi(code); round++) {
            code = new Copier(code).copy();
        }
        if (has(code, value -> value.op == Op.DERIVATIVE)) {
            code = new Derivatives(new Derivatives(code, 0).copy(), 1).copy();
        }
        code = new Copier(code).copy();
        return has(code, value -> value.op == Op.PHI) ? new Divergence(code).copy() : code;
    }

    private static boolean hasUnchangingPhi(Code code) {
        return has(code, value -> value.op == Op.PHI && Copier.isUnchanging(value));
    }

    private static boolean has(Code code, Predicate<Value> test) {
        boolean[] found = {false};
        code.root().forEachValue(value -> found[0] |= test.test(value));
        return found[0];
    }
}
