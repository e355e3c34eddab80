package org.rastrum.internal.triangle.blend;

import org.rastrum.state.Compare;

/**
 * Any of the eight comparisons as one sum and one signed compare. The differences that pass are a range, if ints are
 * taken as a circle, and the bias turns that range to start at the least int. The difference of two depths, or of two
 * stencil values, is never the greatest int or the least.
 */
record Comparison(int bias, int limit) {
    private static final Comparison NEVER = new Comparison(0, Integer.MIN_VALUE);
    private static final Comparison LESS = new Comparison(0, 0);
    private static final Comparison EQUAL = new Comparison(Integer.MIN_VALUE, Integer.MIN_VALUE + 1);
    private static final Comparison LESS_OR_EQUAL = new Comparison(0, 1);
    private static final Comparison GREATER = new Comparison(Integer.MAX_VALUE, -1);
    private static final Comparison NOT_EQUAL = new Comparison(Integer.MAX_VALUE, Integer.MAX_VALUE);
    private static final Comparison GREATER_OR_EQUAL = new Comparison(Integer.MIN_VALUE, 0);
    private static final Comparison ALWAYS = new Comparison(0, Integer.MAX_VALUE);

    static Comparison of(Compare compare) {
        return switch (compare) {
            case NEVER -> NEVER;
            case LESS -> LESS;
            case EQUAL -> EQUAL;
            case LESS_OR_EQUAL -> LESS_OR_EQUAL;
            case GREATER -> GREATER;
            case NOT_EQUAL -> NOT_EQUAL;
            case GREATER_OR_EQUAL -> GREATER_OR_EQUAL;
            case ALWAYS -> ALWAYS;
        };
    }

    boolean passes(int incoming, int stored) {
        return incoming - stored + bias < limit;
    }
}
