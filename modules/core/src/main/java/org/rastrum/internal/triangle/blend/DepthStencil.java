package org.rastrum.internal.triangle.blend;

import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.state.Compare;
import org.rastrum.state.RenderState;
import org.rastrum.state.Stencil;
import org.rastrum.state.StencilOp;

/** The depth and stencil tests of one sample, and their writes, as OpenGL orders them. */
public final class DepthStencil {
    private static final int IF_LESS = 1;
    private static final int IF_EQUAL = 2;
    private static final int IF_GREATER = 4;

    private int[] depth = new int[0];
    private byte[] stencil = new byte[0];
    private RenderState state = RenderState.DEFAULT;
    private Stencil face = Stencil.OFF;
    private int depthOutcomes;
    private boolean usesStencil;

    public static boolean usesStencil(RenderState state) {
        return !state.frontStencil().equals(Stencil.OFF) || !state.backStencil().equals(Stencil.OFF);
    }

    public void begin(RenderState newState, Tile tile) {
        state = newState;
        depth = tile.depth();
        depthOutcomes = outcomes(state.depthTest());
        usesStencil = usesStencil(state);
        stencil = usesStencil ? tile.planes().stencil() : stencil;
    }

    public void setFace(boolean back) {
        face = back ? state.backStencil() : state.frontStencil();
    }

    /** Tells whether a sample can be dropped unshaded: it fails, and its failing changes nothing. */
    public boolean isSurelyHidden(int index, int z) {
        return !usesStencil && !passes(depthOutcomes, z, depth[index]);
    }

    /** Tests a sample, writes what the outcome calls for, and tells whether it passed. */
    public boolean testAndWrite(int index, int z, boolean mayWriteDepth) {
        boolean passed = passes(depthOutcomes, z, depth[index]);
        if (usesStencil) {
            passed = applyStencil(index, passed);
        }
        if (passed && mayWriteDepth && state.depthWrite()) {
            depth[index] = z;
        }
        return passed;
    }

    private boolean applyStencil(int index, boolean depthPassed) {
        int stored = Byte.toUnsignedInt(stencil[index]);
        boolean passed = passes(outcomes(face.compare()), face.reference() & face.readMask(), stored & face.readMask());
        StencilOp operation = !passed ? face.onFail() : depthPassed ? face.onPass() : face.onDepthFail();
        int changed = switch (operation) {
            case KEEP -> stored;
            case ZERO -> 0;
            case REPLACE -> face.reference();
            case INCREMENT -> Math.min(stored + 1, 255);
            case DECREMENT -> Math.max(stored - 1, 0);
            case INCREMENT_WRAP -> stored + 1;
            case DECREMENT_WRAP -> stored - 1;
            case INVERT -> ~stored;
        };
        stencil[index] = (byte) ((changed & face.writeMask()) | (stored & ~face.writeMask()));
        return passed && depthPassed;
    }

    /** The difference of two depths, or of two stencil values, cannot overflow. */
    private static boolean passes(int outcomes, int incoming, int stored) {
        return (outcomes & (1 << (Integer.signum(incoming - stored) + 1))) != 0;
    }

    private static int outcomes(Compare compare) {
        return switch (compare) {
            case NEVER -> 0;
            case LESS -> IF_LESS;
            case EQUAL -> IF_EQUAL;
            case LESS_OR_EQUAL -> IF_LESS | IF_EQUAL;
            case GREATER -> IF_GREATER;
            case NOT_EQUAL -> IF_LESS | IF_GREATER;
            case GREATER_OR_EQUAL -> IF_GREATER | IF_EQUAL;
            case ALWAYS -> IF_LESS | IF_EQUAL | IF_GREATER;
        };
    }
}
