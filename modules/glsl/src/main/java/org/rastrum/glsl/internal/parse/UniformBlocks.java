package org.rastrum.glsl.internal.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.source.Token;
import org.rastrum.glsl.internal.tree.Precision;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Variable;

/** Reads and checks uniform blocks. The pipeline has none, so a program that really reads one is refused. */
final class UniformBlocks {
    /** See {@link Unit#blocks}. */
    final Map<String, String> layouts = new HashMap<>();

    private final Context context;
    private final Tokens tokens;
    private final Types types;

    private String packing = "shared";
    private String order = "column_major";

    UniformBlocks(Context context, Types types) {
        this.context = context;
        this.types = types;
        tokens = context.tokens;
    }

    /** Reads a block, or a default layout for the blocks that follow, if one is next. Tells whether it did. */
    boolean read(Qualifiers qualifiers) {
        boolean isBlock = tokens.atName() && tokens.peek(1).is("{");
        if (!context.dialect.isModern() || !(isBlock || (tokens.at(";") && !qualifiers.blockLayouts.isEmpty()))) {
            return false;
        }
        if (!qualifiers.storage.equals("uniform") || qualifiers.precision != Precision.NONE) {
            throw qualifiers.at.error("a block must be 'uniform', with no other qualifier but a layout");
        }
        checkLayoutOnly(qualifiers);
        String ownPacking = last(qualifiers, false, packing);
        String ownOrder = last(qualifiers, true, order);
        if (isBlock) {
            block(ownPacking, ownOrder);
        } else {
            packing = ownPacking;
            order = ownOrder;
        }
        tokens.expect(";");
        return true;
    }

    private void block(String ownPacking, String ownOrder) {
        Token name = tokens.newName();
        context.scope.declare(name.text(), name.at(), new Scope.OfBlock());
        StringBuilder layout = new StringBuilder(ownPacking);
        Type.Struct members = types.members(name.text(), member -> {
            checkLayoutOnly(member);
            if (!last(member, false, "").isEmpty() || !List.of("", "uniform").contains(member.storage)) {
                throw member.at.error("a member of a block cannot have this qualifier");
            }
            layout.append(' ').append(last(member, true, ownOrder));
        });
        if (members.containsSampler()) {
            throw name.at().error("a uniform block cannot hold a sampler");
        }
        members.fields()
                .forEach(field ->
                        layout.append(' ').append(field.type()).append(' ').append(field.name()));
        if (tokens.atName()) {
            Token instance = tokens.newName();
            Type type = Types.complete(types.withSize(members), instance);
            layout.append(type instanceof Type.Array array ? " " + array.length() : "");
            declare(instance.text(), type, instance.at());
        } else {
            members.fields().forEach(field -> declare(field.name(), field.type(), name.at()));
        }
        layouts.put(name.text(), layout.toString());
    }

    private void declare(String name, Type type, Position at) {
        Variable variable = new Variable(name, type, Storage.UNIFORM, at);
        variable.lacking = "uniform blocks";
        context.declare(variable);
    }

    private static void checkLayoutOnly(Qualifiers qualifiers) {
        if (qualifiers.invariant
                || qualifiers.constant
                || qualifiers.location >= 0
                || !qualifiers.interpolation.isEmpty()) {
            throw qualifiers.at.error("a uniform block cannot have this qualifier");
        }
    }

    /** Returns the last layout that is an order of matrices, or the last that is not. */
    private static String last(Qualifiers qualifiers, boolean isOrder, String otherwise) {
        String found = otherwise;
        for (String layout : qualifiers.blockLayouts) {
            found = layout.endsWith("_major") == isOrder ? layout : found;
        }
        return found;
    }
}
