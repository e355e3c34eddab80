package org.rastrum.glsl.internal.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rastrum.glsl.internal.source.Preprocessor;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Lookup;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Type;

/** The overloads of the texture functions, which follow from their names and the kind of sampler. */
final class TextureSignatures {
    private TextureSignatures() {}

    static List<Signature> of(String name, Type.Sampler sampler, Context context) {
        int axes = sampler.shape().equals("2D") ? 2 : 3;
        if (name.equals("textureSize") && !context.dialect.isEs100()) {
            return List.of(
                    new Signature(Type.vector(Scalar.INT, sampler.isCube() ? 2 : axes), List.of(sampler, Type.INT)));
        }
        Lookup lookup = Lookup.named(name);
        if (lookup == null || !exists(lookup, context) || !suits(lookup, sampler)) {
            return List.of();
        }
        boolean spread = lookup.shadow() && !lookup.suffixed();
        Type result = sampler.shadow() && !spread ? Type.FLOAT : Type.vector(sampler.texel(), 4);
        int size = axes + (sampler.shadow() ? 1 : 0) + (lookup.projects() ? 1 : 0);
        int steps = sampler.shape().startsWith("2D") ? 2 : 3;
        Scalar scalar = lookup.fetches() ? Scalar.INT : Scalar.FLOAT;
        List<Signature> all = new ArrayList<>();
        for (int given = size; given <= (lookup.projects() ? 4 : size); given++) {
            List<Type> parameters = new ArrayList<>(List.of(sampler, Type.vector(scalar, given)));
            parameters.addAll(Collections.nCopies(lookup.hasLevel() ? 1 : 0, Type.vector(scalar, 1)));
            parameters.addAll(Collections.nCopies(lookup.hasGradients() ? 2 : 0, Type.vector(Scalar.FLOAT, steps)));
            parameters.addAll(Collections.nCopies(lookup.hasOffset() ? 1 : 0, Type.vector(Scalar.INT, steps)));
            all.add(new Signature(result, List.copyOf(parameters)));
            if (!lookup.hasLevel()
                    && !lookup.hasGradients()
                    && context.stage == Stage.FRAGMENT
                    && !isShadowArray(sampler)) {
                parameters.add(Type.FLOAT);
                all.add(new Signature(result, parameters));
            }
        }
        return all;
    }

    static void checkOffset(String name, List<Expr> arguments) {
        Lookup lookup = name.endsWith("Offset") ? Lookup.named(name) : null;
        if (lookup != null && !(arguments.get(lookup.offsetIndex()) instanceof Expr.Constant)) {
            throw arguments.get(lookup.offsetIndex()).at().error("the offset of '" + name + "' must be constant");
        }
    }

    private static boolean exists(Lookup lookup, Context context) {
        if (lookup.shape().isEmpty()) {
            return !context.dialect.isEs100() && !lookup.shadow() && !lookup.suffixed();
        }
        if (lookup.hasOffset() || context.dialect.isEs300()) {
            return false;
        }
        boolean explicit = lookup.hasLevel() || lookup.hasGradients();
        if (!context.dialect.es()) {
            return true;
        }
        if (lookup.shadow()) {
            return lookup.suffixed() && !explicit;
        }
        return lookup.suffixed()
                ? explicit && context.extensions.contains(Preprocessor.TEXTURE_LOD)
                : !explicit || (lookup.hasLevel() && context.stage == Stage.VERTEX);
    }

    private static boolean suits(Lookup lookup, Type.Sampler sampler) {
        if (!lookup.shape().isEmpty()
                && !(lookup.shape().equals(sampler.shape()) && lookup.shadow() == sampler.shadow())) {
            return false;
        }
        if (sampler.isCube()) {
            return !lookup.projects()
                    && !lookup.hasOffset()
                    && !lookup.fetches()
                    && !(sampler.shadow() && lookup.hasLevel());
        }
        if (isShadowArray(sampler) && (lookup.hasLevel() || (lookup.hasOffset() && !lookup.hasGradients()))) {
            return false;
        }
        return !(lookup.fetches() && sampler.shadow())
                && !(lookup.projects() && sampler.shape().equals("2DArray"));
    }

    private static boolean isShadowArray(Type.Sampler sampler) {
        return sampler.shadow() && sampler.shape().equals("2DArray");
    }
}
