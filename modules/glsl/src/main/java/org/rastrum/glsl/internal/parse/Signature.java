package org.rastrum.glsl.internal.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.rastrum.glsl.internal.source.Dialect;
import org.rastrum.glsl.internal.source.Preprocessor;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Type;

/** The types of one overload of a function. */
record Signature(Type result, List<Type> parameters) {
    /**
     * The built-in functions, but for those of textures: names, a colon, and the result and parameters of each
     * overload. A capital stands for a scalar or any vector of floats, ints, uints or bools, all of one size, and with
     * a "v" for vectors alone. M is any matrix, S a square one, and T the transpose of M, whose columns are C and rows
     * R. A star marks what ES 1.00 lacks.
     */
    private static final String TABLE = """
            radians degrees sin cos tan asin acos exp log exp2 log2 sqrt inversesqrt floor ceil fract normalize: F F
            dFdx dFdy fwidth: F F
            sinh cosh tanh asinh acosh atanh trunc round roundEven: *F F
            atan: F F, F F F
            pow reflect: F F F
            abs sign: F F, *I I
            mod: F F F, F F float
            modf: *F F F
            min max: F F F, F F float, *I I I, *I I int, *U U U, *U U uint
            clamp: F F F F, F F float float, *I I I I, *I I int int, *U U U U, *U U uint uint
            mix: F F F F, F F F float, *F F F B
            step: F F F, F float F
            smoothstep: F F F F, F float float F
            isnan isinf: *B F
            floatBitsToInt: *I F
            floatBitsToUint: *U F
            intBitsToFloat: *F I
            uintBitsToFloat: *F U
            packSnorm2x16 packUnorm2x16 packHalf2x16: *uint vec2
            unpackSnorm2x16 unpackUnorm2x16 unpackHalf2x16: *vec2 uint
            length: float F
            distance dot: float F F
            cross: vec3 vec3 vec3
            faceforward: F F F F
            refract: F F F float
            matrixCompMult: M M M
            outerProduct: *M C R
            transpose: *T M
            determinant: *float S
            inverse: *S S
            lessThan lessThanEqual greaterThan greaterThanEqual: Bv Fv Fv, Bv Iv Iv, *Bv Uv Uv
            equal notEqual: Bv Fv Fv, Bv Iv Iv, *Bv Uv Uv, Bv Bv Bv
            any all: bool Bv
            not: Bv Bv""";

    private static final Map<String, String> OVERLOADS = new HashMap<>();
    private static final Map<String, List<Signature>> EXPANDED = new ConcurrentHashMap<>();
    private static final Keywords TYPES = new Keywords(new Dialect(300, true), Set.of());

    static {
        for (String line : TABLE.split("\n", -1)) {
            for (String name : line.substring(0, line.indexOf(':')).split(" ", -1)) {
                OVERLOADS.put(name, line.substring(line.indexOf(':') + 1));
            }
        }
    }

    /** Returns the overloads of a built-in function that a shader has. */
    static List<Signature> of(String name, Context context) {
        String overloads = OVERLOADS.get(name);
        boolean es100 = context.dialect.isEs100();
        boolean derives = name.startsWith("dFd") || name.equals("fwidth");
        if (overloads == null
                || (derives
                        && (context.stage == Stage.VERTEX
                                || (es100 && !context.extensions.contains(Preprocessor.DERIVATIVES))))) {
            return List.of();
        }
        return EXPANDED.computeIfAbsent(es100 + overloads, key -> expand(overloads, es100));
    }

    private static List<Signature> expand(String overloads, boolean es100) {
        List<Signature> all = new ArrayList<>();
        for (String overload : overloads.split(",", -1)) {
            if (es100 && overload.contains("*")) {
                continue;
            }
            boolean matrices = overload.contains("M") || overload.contains("S");
            for (int columns = matrices ? 2 : 1; columns <= (matrices ? 4 : 1); columns++) {
                for (int rows = matrices || overload.contains("v ") ? 2 : 1; rows <= 4; rows++) {
                    List<Type> types = new ArrayList<>();
                    for (String word : overload.replace("*", "").strip().split(" ", -1)) {
                        types.add(type(word, columns, rows));
                    }
                    all.add(new Signature(types.get(0), types.subList(1, types.size())));
                }
            }
        }
        return all;
    }

    private static Type type(String word, int columns, int rows) {
        return switch (word) {
            case "F", "Fv", "C" -> Type.vector(Scalar.FLOAT, rows);
            case "I", "Iv" -> Type.vector(Scalar.INT, rows);
            case "U", "Uv" -> Type.vector(Scalar.UINT, rows);
            case "B", "Bv" -> Type.vector(Scalar.BOOL, rows);
            case "R" -> Type.vector(Scalar.FLOAT, columns);
            case "M" -> new Type.Numeric(Scalar.FLOAT, columns, rows);
            case "T" -> new Type.Numeric(Scalar.FLOAT, rows, columns);
            case "S" -> new Type.Numeric(Scalar.FLOAT, rows, rows);
            default -> Objects.requireNonNull(TYPES.type(word));
        };
    }
}
