package org.rastrum.glsl.internal.run;

import org.rastrum.glsl.internal.ir.Op;

/**
 * Runs arithmetic without the Vector API. The commonest operations have loops of their own, in small methods that the
 * JIT compiler soon takes up and mostly vectorizes. The rest go through {@link Op#apply}.
 */
final class ScalarLoops {
    private ScalarLoops() {}

    static void run(Instruction instruction, Machine machine) {
        int[] in = instruction.operands();
        int n = machine.count;
        Op op = instruction.op();
        if (op == Op.SELECT) {
            select(instruction, machine);
        } else if (instruction.takesInt(0)) {
            int[] a = machine.ints(in[0], 0);
            int[] b = machine.ints(in[in.length - 1], 1);
            if (instruction.isInt()) {
                onInts(op, a, b, machine.ints[instruction.out()], n);
            } else {
                toFloats(op, a, b, machine.floats[instruction.out()], n);
            }
        } else if (op == Op.TO_BITS) {
            toBits(machine.floats[in[0]], machine.ints[instruction.out()], n);
        } else {
            onFloats(
                    op,
                    machine.floats(in[0], 0),
                    machine.floats(in[in.length - 1], 1),
                    machine.floats[instruction.out()],
                    n);
        }
    }

    private static void onFloats(Op op, float[] a, float[] b, float[] out, int n) {
        switch (op) {
            case ADD -> add(a, b, out, n);
            case SUB -> sub(a, b, out, n);
            case MUL, AND -> mul(a, b, out, n);
            case DIV -> div(a, b, out, n);
            case SQRT -> sqrt(a, out, n);
            case MIN -> ifLess(b, a, a, b, out, n);
            case MAX, OR -> ifLess(a, b, a, b, out, n);
            default -> anyOnFloats(op, a, b, out, n);
        }
    }

    private static void add(float[] a, float[] b, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void sub(float[] a, float[] b, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] - b[i];
        }
    }

    private static void mul(float[] a, float[] b, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void div(float[] a, float[] b, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] / b[i];
        }
    }

    private static void sqrt(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = (float) Math.sqrt(a[i]);
        }
    }

    private static void ifLess(float[] x, float[] y, float[] otherwise, float[] then, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = x[i] < y[i] ? then[i] : otherwise[i];
        }
    }

    private static void anyOnFloats(Op op, float[] a, float[] b, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Float.intBitsToFloat(op.apply(Float.floatToRawIntBits(a[i]), Float.floatToRawIntBits(b[i]), 0));
        }
    }

    private static void onInts(Op op, int[] a, int[] b, int[] out, int n) {
        switch (op) {
            case IADD -> add(a, b, out, n);
            case IAND -> and(a, b, out, n);
            case IOR -> or(a, b, out, n);
            case SHL -> shiftLeft(a, b, out, n);
            case USHR -> shiftRight(a, b, out, n);
            default -> anyOnInts(op, a, b, out, n);
        }
    }

    private static void add(int[] a, int[] b, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void and(int[] a, int[] b, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] & b[i];
        }
    }

    private static void or(int[] a, int[] b, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] | b[i];
        }
    }

    private static void shiftLeft(int[] a, int[] b, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] << b[i];
        }
    }

    private static void shiftRight(int[] a, int[] b, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] >>> b[i];
        }
    }

    private static void anyOnInts(Op op, int[] a, int[] b, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = op.applyToInts(a[i], b[i]);
        }
    }

    private static void toFloats(Op op, int[] a, int[] b, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Float.intBitsToFloat(op == Op.FROM_BITS ? a[i] : op.applyToInts(a[i], b[i]));
        }
    }

    private static void toBits(float[] a, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Float.floatToRawIntBits(a[i]);
        }
    }

    private static void select(Instruction instruction, Machine machine) {
        int[] in = instruction.operands();
        float[] condition = machine.floats(in[0], 0);
        if (instruction.isInt()) {
            select(
                    condition,
                    machine.ints(in[1], 1),
                    machine.ints(in[2], 2),
                    machine.ints[instruction.out()],
                    machine.count);
        } else {
            select(
                    condition,
                    machine.floats(in[1], 1),
                    machine.floats(in[2], 2),
                    machine.floats[instruction.out()],
                    machine.count);
        }
    }

    private static void select(float[] condition, int[] a, int[] b, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = condition[i] == 1 ? a[i] : b[i];
        }
    }

    private static void select(float[] condition, float[] a, float[] b, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = condition[i] == 1 ? a[i] : b[i];
        }
    }
}
