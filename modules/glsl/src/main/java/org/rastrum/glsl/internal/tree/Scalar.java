package org.rastrum.glsl.internal.tree;

/** What one slot of a value holds. */
public enum Scalar {
    FLOAT("float", ""),
    INT("int", "i"),
    UINT("uint", "u"),
    BOOL("bool", "b"),
    SAMPLER("sampler", "");

    final String keyword;
    final String prefix;

    Scalar(String keyword, String prefix) {
        this.keyword = keyword;
        this.prefix = prefix;
    }

    public boolean isInteger() {
        return this == INT || this == UINT;
    }

    /** Tells whether it is kept as an int. A bool is kept as a float, 0 or 1, and a sampler as its number. */
    public boolean isKeptAsInt() {
        return this != FLOAT && this != BOOL;
    }
}
