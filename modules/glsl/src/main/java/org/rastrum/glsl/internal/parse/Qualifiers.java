package org.rastrum.glsl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.rastrum.glsl.internal.source.Numbers;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.source.Token;
import org.rastrum.glsl.internal.tree.Precision;

/** The words that come before the type in a declaration. */
final class Qualifiers {
    private static final Set<String> BLOCK_LAYOUTS = Set.of("shared", "packed", "std140", "row_major", "column_major");

    final Position at;

    boolean invariant;
    boolean constant;

    /** One of {@code flat}, {@code smooth} and {@code centroid}, or nothing. */
    String interpolation = "";

    /**
     * One of {@code attribute}, {@code varying}, {@code uniform}, {@code in}, {@code out}, {@code inout}, or nothing.
     */
    String storage = "";

    Precision precision = Precision.NONE;
    int location = -1;
    final List<String> blockLayouts = new ArrayList<>();

    private Qualifiers(Position at) {
        this.at = at;
    }

    /** Reads any qualifiers that are next. ES wants them in one order. */
    static Qualifiers read(Context context) {
        Tokens tokens = context.tokens;
        Qualifiers all = new Qualifiers(tokens.peek().at());
        for (int last = 0, rank = rankOfNext(context); rank > 0; last = rank, rank = rankOfNext(context)) {
            Token word = tokens.take();
            if (rank == last || (rank < last && context.dialect.es())) {
                throw word.at().error("the qualifier '" + word.text() + "' is out of order, or one too many");
            }
            if (tokens.keywords.isReserved(word.text())) {
                throw word.at().error(context.dialect + " has 'in' and 'out' in place of '" + word.text() + "'");
            }
            all.add(word.text(), tokens);
        }
        return all;
    }

    /** Returns the place of the next token among qualifiers, or 0 if it is none. */
    static int rankOfNext(Context context) {
        String word = context.tokens.peek().text();
        int rank = switch (word) {
            case "invariant" -> 1;
            case "flat", "smooth" -> 2;
            case "layout" -> 3;
            case "centroid", "const" -> 4;
            case "attribute", "varying", "uniform", "in", "out", "inout" -> 5;
            case "lowp", "mediump", "highp" -> 6;
            default -> 0;
        };
        boolean early = word.equals("centroid") && context.dialect.version() == 120;
        return early || context.tokens.at(word) ? rank : 0;
    }

    static Precision precisionOf(String word) {
        return Precision.valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** Tells whether there is any that only a global variable can have. */
    boolean hasGlobalOnly() {
        return invariant || !interpolation.isEmpty() || location >= 0 || !blockLayouts.isEmpty();
    }

    /** Refuses all but a precision. */
    void refuseFor(String what) {
        if (hasGlobalOnly() || constant || !storage.isEmpty()) {
            throw at.error(what + " can have no qualifier but a precision");
        }
    }

    private void add(String word, Tokens tokens) {
        switch (word) {
            case "invariant" -> invariant = true;
            case "const" -> constant = true;
            case "flat", "smooth", "centroid" -> interpolation = interpolation.isEmpty() ? word : interpolation;
            case "lowp", "mediump", "highp" -> precision = precisionOf(word);
            case "layout" -> readLayout(tokens);
            default -> storage = word;
        }
    }

    private void readLayout(Tokens tokens) {
        tokens.expect("(");
        do {
            Token name = tokens.take();
            if (name.is("location")) {
                tokens.expect("=");
                location = Numbers.integer(tokens.take()) & Integer.MAX_VALUE;
            } else if (BLOCK_LAYOUTS.contains(name.text())) {
                blockLayouts.add(name.text());
            } else {
                throw name.unexpected("a layout, such as 'location = 0'");
            }
        } while (tokens.accept(","));
        tokens.expect(")");
    }
}
