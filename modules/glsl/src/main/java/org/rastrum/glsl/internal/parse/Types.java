package org.rastrum.glsl.internal.parse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.source.Token;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Precision;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Type;

/** Reads types: keywords, structs and the sizes of arrays. */
final class Types {
    private final Context context;
    private final Tokens tokens;
    private final Expressions expressions;

    Types(Context context, Expressions expressions) {
        this.context = context;
        this.expressions = expressions;
        tokens = context.tokens;
    }

    /** Returns the type that a token names, if any. */
    @Nullable
    Type named(Token token) {
        Type type = token.isWord() ? tokens.keywords.type(token.text()) : null;
        return type == null && context.scope.find(token.text()) instanceof Scope.OfStruct struct ? struct.type() : type;
    }

    /** Reads a type, which may define a struct and may be an array. */
    Type read() {
        Token first = tokens.take();
        Type type = first.is("struct") ? struct() : named(first);
        if (type == null) {
            throw first.unexpected("a type");
        }
        if (tokens.at("[")) {
            context.needsMoreThanEs100(tokens.peek().at(), "array types before a name");
        }
        return withSize(type);
    }

    /** Reads the brackets that make an array of a type, if they are next. */
    Type withSize(Type element) {
        Position at = tokens.peek().at();
        if (!tokens.accept("[")) {
            return element;
        }
        int length = tokens.at("]") ? 0 : size(expressions.conditional());
        tokens.expect("]");
        if (element instanceof Type.Array || tokens.at("[") || element.equals(Type.VOID)) {
            throw at.error("there are no arrays of " + (element.equals(Type.VOID) ? "void" : "arrays"));
        }
        checkSlots((long) length * element.slots(), at);
        return new Type.Array(element, length);
    }

    /** Refuses a type that no variable can have. */
    static Type complete(Type type, Token name) {
        if (type.equals(Type.VOID) || (type instanceof Type.Array array && array.length() == 0)) {
            throw name.at()
                    .error("'" + name.text() + (type instanceof Type.Array ? "' needs a size" : "' cannot be void"));
        }
        return type;
    }

    /** Returns the precision of a declaration, which ES wants to be known for all numbers and samplers. */
    Precision precision(Qualifiers qualifiers, Type type) {
        String key = precisionKey(type instanceof Type.Array array ? array.element() : type);
        if (key.isEmpty() && qualifiers.precision != Precision.NONE && context.dialect.es()) {
            throw qualifiers.at.error("the type " + type + " has no precision");
        }
        if (key.isEmpty() || !context.dialect.es()) {
            return Precision.NONE;
        }
        Precision precision =
                qualifiers.precision == Precision.NONE ? context.scope.defaultFor(key) : qualifiers.precision;
        if (precision == Precision.NONE) {
            throw qualifiers.at.error("no precision is set for " + key + "; add 'precision mediump " + key + ";'");
        }
        return precision;
    }

    /** Reads the rest of a statement that starts with {@code precision}. */
    void defaultPrecision() {
        Token word = tokens.take();
        if (!word.is("lowp") && !word.is("mediump") && !word.is("highp")) {
            throw word.unexpected("'lowp', 'mediump' or 'highp'");
        }
        Token name = tokens.take();
        Type type = named(name);
        if (type == null || !precisionKey(type).equals(name.text())) {
            throw name.unexpected("'float', 'int' or a sampler type");
        }
        context.scope.setDefault(name.text(), Qualifiers.precisionOf(word.text()));
        tokens.expect(";");
    }

    /** Reads members between braces, and has each one's qualifiers checked. */
    Type.Struct members(String name, Consumer<Qualifiers> check) {
        Position at = tokens.expect("{").at();
        tokens.descend();
        Map<String, Type.Field> fields = new LinkedHashMap<>();
        int slots = 0;
        do {
            Qualifiers qualifiers = Qualifiers.read(context);
            check.accept(qualifiers);
            if (tokens.at("struct") && context.dialect.es()) {
                throw tokens.peek().at().error("a struct cannot be defined inside another, or in a block");
            }
            Type base = read();
            do {
                Token member = tokens.newName();
                Type type = complete(withSize(base), member);
                if (fields.put(member.text(), new Type.Field(member.text(), type, precision(qualifiers, type), slots))
                        != null) {
                    throw member.at().error("'" + member.text() + "' is already a member of " + name);
                }
                slots += type.slots();
                checkSlots(slots, member.at());
            } while (tokens.accept(","));
            tokens.expect(";");
        } while (!tokens.accept("}"));
        tokens.ascend();
        Type.Struct struct = new Type.Struct(name, List.copyOf(fields.values()));
        if (struct.depth() > GlslLimits.NESTING) {
            throw at.error("structs are nested more than " + GlslLimits.NESTING + " deep");
        }
        return struct;
    }

    static void checkSlots(long slots, Position at) {
        if (slots > GlslLimits.COMPONENTS) {
            throw at.error("a variable would hold " + slots + " numbers, but the limit is " + GlslLimits.COMPONENTS);
        }
    }

    private Type struct() {
        Token name = tokens.at("{") ? null : tokens.newName();
        Type.Struct struct = members(name == null ? "struct" : name.text(), member -> member.refuseFor("a member"));
        if (name != null) {
            context.scope.declare(name.text(), name.at(), new Scope.OfStruct(struct));
        }
        return struct;
    }

    private static int size(Expr size) {
        if (!(size instanceof Expr.Constant constant && Operators.isIntegerScalar(size.type()))) {
            throw size.at().error("the size of an array must be a constant integer");
        }
        if (constant.bits()[0] <= 0) {
            throw size.at().error("the size of an array must be above 0, not " + constant.bits()[0]);
        }
        return constant.bits()[0];
    }

    /** Returns the name under which a type's default precision is set, or nothing if it has no precision. */
    private static String precisionKey(Type type) {
        if (type instanceof Type.Numeric numeric) {
            return numeric.scalar() == Scalar.FLOAT ? "float" : numeric.scalar().isInteger() ? "int" : "";
        }
        return type instanceof Type.Sampler ? type.toString() : "";
    }
}
