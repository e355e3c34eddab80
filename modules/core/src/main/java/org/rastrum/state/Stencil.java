package org.rastrum.state;

import java.util.Objects;
import org.rastrum.internal.Limits;

/**
 * The 8-bit stencil test of one face, and what follows from it.
 *
 * @param compare tests {@code reference & readMask} against {@code stored & readMask}
 * @param reference 0 to 255
 * @param readMask the bits that the test sees
 * @param writeMask the bits that the operations may change
 * @param onFail applied where the stencil test fails
 * @param onDepthFail applied where it passes and the depth test fails
 * @param onPass applied where both pass
 */
public record Stencil(
        Compare compare,
        int reference,
        int readMask,
        int writeMask,
        StencilOp onFail,
        StencilOp onDepthFail,
        StencilOp onPass) {
    /** Passes everywhere and changes nothing. */
    public static final Stencil OFF = test(Compare.ALWAYS, 0);

    /** Checks the values. */
    public Stencil {
        Objects.requireNonNull(compare, "compare");
        Limits.checkRange("the stencil reference", reference, 0, 255);
        Limits.checkRange("the stencil read mask", readMask, 0, 255);
        Limits.checkRange("the stencil write mask", writeMask, 0, 255);
        Objects.requireNonNull(onFail, "onFail");
        Objects.requireNonNull(onDepthFail, "onDepthFail");
        Objects.requireNonNull(onPass, "onPass");
    }

    /** Returns a test that changes nothing. */
    public static Stencil test(Compare compare, int reference) {
        return new Stencil(compare, reference, 255, 255, StencilOp.KEEP, StencilOp.KEEP, StencilOp.KEEP);
    }

    /** Returns a state that applies {@code operation} wherever the depth test passes. */
    public static Stencil write(StencilOp operation, int reference) {
        return new Stencil(Compare.ALWAYS, reference, 255, 255, StencilOp.KEEP, StencilOp.KEEP, operation);
    }
}
