package org.rastrum.internal.triangle.blend;

import org.rastrum.state.Compare;
import org.rastrum.state.Stencil;
import org.rastrum.state.StencilOp;

/**
 * The stencil test of one face, as a kernel takes it. Each operation is {@code stored * factor + addend}, packed in an
 * int so that every lane can choose its own: the factor in the top two bits, and the addend in the low nine.
 */
public final class StencilTest {
    static final int FACTOR_SHIFT = 30;

    /** The bit of a result that is set when it has left 0 to 255, at either end. */
    static final int OVERFLOW = 1 << 8;

    /** An operation that saturates has {@link #OVERFLOW} set this many bits higher. */
    static final int SATURATES_SHIFT = 8;

    static final int KEEP = operation(1, 0);

    Comparison comparison = Comparison.of(Compare.ALWAYS);
    int reference;
    int readMask;
    int writeMask;
    int onFail;
    int onDepthFail;
    int onPass;
    int[] stored = new int[0];

    void set(Stencil face) {
        comparison = Comparison.of(face.compare());
        reference = face.reference() & face.readMask();
        readMask = face.readMask();
        writeMask = face.writeMask();
        onFail = encode(face.onFail(), face.reference());
        onDepthFail = encode(face.onDepthFail(), face.reference());
        onPass = encode(face.onPass(), face.reference());
    }

    /** Returns what an operation makes of a stored value. */
    int apply(int operation, int value) {
        int result = value * (operation >> FACTOR_SHIFT) + operation;
        boolean saturated = (result & (operation >> SATURATES_SHIFT) & OVERFLOW) != 0;
        return saturated ? value : value ^ ((value ^ result) & writeMask);
    }

    private static int encode(StencilOp operation, int reference) {
        return switch (operation) {
            case KEEP -> KEEP;
            case ZERO -> operation(0, 0);
            case REPLACE -> operation(0, reference);
            case INCREMENT -> operation(1, 1) | (OVERFLOW << SATURATES_SHIFT);
            case DECREMENT -> operation(1, -1) | (OVERFLOW << SATURATES_SHIFT);
            case INCREMENT_WRAP -> operation(1, 1);
            case DECREMENT_WRAP -> operation(1, -1);
            case INVERT -> operation(-1, 255);
        };
    }

    private static int operation(int factor, int addend) {
        return (factor << FACTOR_SHIFT) | (addend & (2 * OVERFLOW - 1));
    }
}
