package org.rastrum.glsl.internal.ir;

import java.util.Locale;
import java.util.function.Predicate;

/** Writes code as text. A value that differs from lane to lane is v1, v2 and so on, and any other is s1, s2. */
public final class Printer {
    private final StringBuilder text = new StringBuilder();
    private final Predicate<Value> varies;

    private Printer(Predicate<Value> varies) {
        this.varies = varies;
    }

    public static String print(Code code, Predicate<Value> varies) {
        Printer printer = new Printer(varies);
        printer.block(code.root(), "  ");
        printer.text.append("  output");
        code.outputs().forEach(output -> printer.text.append(' ').append(printer.name(output)));
        return printer.text.append('\n').toString();
    }

    private void block(Block block, String indent) {
        for (Node node : block.nodes) {
            if (node instanceof Value value) {
                value(value, indent);
            } else if (node instanceof Skip skip) {
                text.append(indent).append("if any ").append(name(skip.path()));
                text.append(skip.within().is(1) ? "" : " within " + name(skip.within()))
                        .append(" {\n");
                block(skip.body(), indent + "  ");
                text.append(indent).append("}\n");
            } else if (node instanceof Loop loop) {
                text.append(indent).append("loop {\n");
                loop.phis.forEach(phi -> value(phi, indent + "  "));
                block(loop.body, indent + "  ");
                text.append(indent)
                        .append("} while ")
                        .append(name(loop.again()))
                        .append('\n');
                loop.results.forEach(result -> value(result, indent));
            }
        }
    }

    private void value(Value value, String indent) {
        if (!value.isConstant()) {
            text.append(indent)
                    .append(name(value))
                    .append(" = ")
                    .append(value.op.name().toLowerCase(Locale.ROOT));
            boolean numbered = value.op.arity() == 0 || (value.immediate != 0 && value.op != Op.SELECT);
            text.append(numbered ? " #" + value.immediate : "");
            for (Value operand : value.operands) {
                text.append(' ').append(name(operand));
            }
            text.append('\n');
        }
    }

    private String name(Value value) {
        if (value.isConstant()) {
            return value.isInt
                    ? Integer.toString(value.immediate)
                    : Float.toString(Float.intBitsToFloat(value.immediate));
        }
        return (varies.test(value) ? "v" : "s") + value.id;
    }
}
