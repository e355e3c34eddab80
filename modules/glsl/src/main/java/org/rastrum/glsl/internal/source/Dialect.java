package org.rastrum.glsl.internal.source;

/** A version of the language. ES is read strictly, and desktop GLSL as leniently as desktop drivers read it. */
public record Dialect(int version, boolean es) {
    public static final Dialect UNVERSIONED = new Dialect(110, false);

    /** Tells whether it has the keywords of ES 3.00: {@code switch}, {@code uint}, {@code layout} and the rest. */
    public boolean isModern() {
        return version >= 130;
    }

    public boolean isEs100() {
        return es && version == 100;
    }

    public boolean isEs300() {
        return es && version == 300;
    }

    @Override
    public String toString() {
        return "GLSL " + (es ? "ES " : "") + version / 100 + "." + version / 10 % 10 + "0";
    }
}
