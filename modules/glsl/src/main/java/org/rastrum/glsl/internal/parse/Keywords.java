package org.rastrum.glsl.internal.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.source.Dialect;
import org.rastrum.glsl.internal.source.Preprocessor;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Type;

/** The words that cannot be names, and those of them that are types. */
final class Keywords {
    private static final Set<String> EVERYWHERE = words("""
            attribute const uniform varying break continue do for while if else in out inout true false lowp mediump
            highp precision invariant discard return struct""");

    private static final Set<String> MODERN = words("centroid flat smooth layout switch case default");

    private static final Set<String> RESERVED_IN_ES = words("""
            asm class union enum typedef template this goto inline noinline volatile public static extern external
            interface long short double half fixed unsigned superp input output hvec2 hvec3 hvec4 dvec2 dvec3 dvec4
            fvec2 fvec3 fvec4 sampler1D sampler1DShadow sampler2DRect sampler3DRect sampler2DRectShadow sizeof cast
            namespace using""");

    private static final Set<String> RESERVED_IN_ES_100 = words("packed switch default flat sampler3D sampler2DShadow");

    private static final Set<String> RESERVED_IN_ES_300 = words("""
            attribute varying coherent restrict readonly writeonly resource atomic_uint noperspective patch sample
            subroutine common partition active filter sampler1DArray sampler1DArrayShadow isampler1D isampler1DArray
            usampler1D usampler1DArray isampler2DRect usampler2DRect samplerBuffer isamplerBuffer usamplerBuffer
            sampler2DMS isampler2DMS usampler2DMS sampler2DMSArray isampler2DMSArray usampler2DMSArray""");

    private static final Pattern IMAGES = Pattern.compile("[iu]?image([12]D(Array)?|3D|Cube|Buffer)");

    private final Dialect dialect;
    private final Map<String, Type> types = new HashMap<>();

    Keywords(Dialect dialect, Set<String> extensions) {
        this.dialect = dialect;
        add(Type.VOID);
        for (int rows = 1; rows <= 4; rows++) {
            add(Type.vector(Scalar.FLOAT, rows));
            add(Type.vector(Scalar.INT, rows));
            add(Type.vector(Scalar.BOOL, rows));
            if (dialect.isModern()) {
                add(Type.vector(Scalar.UINT, rows));
            }
            for (int columns = 2; columns <= 4 && rows > 1; columns++) {
                Type matrix = new Type.Numeric(Scalar.FLOAT, columns, rows);
                if (columns == rows) {
                    add(matrix);
                }
                if (!dialect.isEs100()) {
                    types.put("mat" + columns + "x" + rows, matrix);
                }
            }
        }
        addSamplers(extensions);
    }

    private void addSamplers(Set<String> extensions) {
        add(new Type.Sampler(Scalar.FLOAT, "2D", false));
        add(new Type.Sampler(Scalar.FLOAT, "Cube", false));
        if (!dialect.isEs100() || extensions.contains(Preprocessor.SHADOW_SAMPLERS)) {
            add(new Type.Sampler(Scalar.FLOAT, "2D", true));
        }
        if (!dialect.isEs100()) {
            add(new Type.Sampler(Scalar.FLOAT, "3D", false));
        }
        for (String shape : dialect.isModern() ? List.of("2D", "3D", "Cube", "2DArray") : List.<String>of()) {
            for (Scalar texel : List.of(Scalar.FLOAT, Scalar.INT, Scalar.UINT)) {
                add(new Type.Sampler(texel, shape, false));
            }
            if (!shape.equals("3D")) {
                add(new Type.Sampler(Scalar.FLOAT, shape, true));
            }
        }
    }

    private void add(Type type) {
        types.put(type.toString(), type);
    }

    @Nullable
    Type type(String word) {
        return types.get(word);
    }

    boolean isKeyword(String word) {
        return EVERYWHERE.contains(word) || (dialect.isModern() && MODERN.contains(word)) || types.containsKey(word);
    }

    boolean isReserved(String word) {
        if (dialect.isEs100()) {
            return RESERVED_IN_ES.contains(word) || RESERVED_IN_ES_100.contains(word);
        }
        return dialect.es()
                && (RESERVED_IN_ES.contains(word)
                        || RESERVED_IN_ES_300.contains(word)
                        || IMAGES.matcher(word).matches());
    }

    private static Set<String> words(String text) {
        return Set.of(text.replace('\n', ' ').split(" ", -1));
    }
}
