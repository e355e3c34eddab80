package org.rastrum.glsl.internal.run;

import java.lang.invoke.MethodHandles;
import java.util.Locale;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.internal.ground.kernel.VectorSupport;

/**
 * Writes a formula as a class with one loop on the Vector API. Only the formula's operations and numbers go into it,
 * and no text of a shader. The class is hidden, so it is unloaded with the last use of its kernel.
 */
final class KernelWriter {
    private static final String API = "jdk/incubator/vector/";
    private static final String FLOATS = API + "FloatVector";
    private static final String INTS = API + "IntVector";
    private static final String OPERATORS = API + "VectorOperators";
    private static final String VECTOR = "L" + API + "Vector;";
    private static final String MASK = "L" + API + "VectorMask;";
    private static final String SPECIES = "L" + API + "VectorSpecies;";

    // The locals of the generated method, after "this".
    private static final int FLOAT_REGISTERS = 1;
    private static final int INT_REGISTERS = 2;
    private static final int SCALARS = 3;
    private static final int OPERANDS = 4;
    private static final int COUNT = 5;
    private static final int LANE = 6;

    private final Formula formula;
    private final MethodVisitor code;

    /** For each value, the locals that hold it as a vector and as a mask, or 0. A comparison starts as only a mask. */
    private final int[] vectors;

    private final int[] masks;
    private final boolean[] maskIsInt;

    /** For each input and output, the local of its array; or of its bits, if it is a scalar. */
    private final int[] places;

    /** The locals of 0.0 and 1.0, as floats and then as their bits. */
    private final int[] truths = new int[4];

    private int nextLocal = LANE + 1;

    private KernelWriter(Formula formula, MethodVisitor code) {
        this.formula = formula;
        this.code = code;
        vectors = new int[formula.inputs().size() + formula.operations().size()];
        masks = new int[vectors.length];
        maskIsInt = new boolean[vectors.length];
        places = new int[formula.inputs().size() + formula.outputs().size()];
    }

    static Kernel generate(Formula formula) {
        String kernel = Kernel.class.getName().replace('.', '/');
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, kernel + "Loop", null, "java/lang/Object", new String[] {kernel});
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        new KernelWriter(formula, writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[F[[I[I[II)V", null, null)).write();
        try {
            Kernel.class
                    .getModule()
                    .addReads(Class.forName("jdk.incubator.vector.Vector").getModule());
            Class<?> made = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass();
            return (Kernel) made.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load a shader's kernel", e);
        }
    }

    private void write() {
        int inputs = formula.inputs().size();
        for (int i = 0; i < places.length; i++) {
            boolean isScalar = i < inputs && formula.inputs().get(i).isScalar();
            loadPlace(
                    i,
                    isScalar,
                    formula.isInt(i < inputs ? i : formula.outputs().get(i - inputs)));
        }
        code.visitInsn(Opcodes.ICONST_0);
        code.visitVarInsn(Opcodes.ISTORE, LANE);
        Label test = new Label();
        Label end = new Label();
        code.visitLabel(test);
        code.visitVarInsn(Opcodes.ILOAD, LANE);
        code.visitVarInsn(Opcodes.ILOAD, COUNT);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
        for (int i = 0; i < formula.operations().size(); i++) {
            compute(inputs + i, formula.operations().get(i));
        }
        // All loads come before any store, since an output may have the register of an input.
        for (int i = 0; i < formula.outputs().size(); i++) {
            int value = formula.outputs().get(i);
            push(value);
            code.visitVarInsn(Opcodes.ALOAD, places[inputs + i]);
            code.visitVarInsn(Opcodes.ILOAD, LANE);
            code.visitMethodInsn(
                    Opcodes.INVOKEVIRTUAL,
                    typeOf(formula.isInt(value)),
                    "intoArray",
                    formula.isInt(value) ? "([II)V" : "([FI)V",
                    false);
        }
        code.visitIincInsn(LANE, VectorSupport.lanes());
        code.visitJumpInsn(Opcodes.GOTO, test);
        code.visitLabel(end);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private void loadPlace(int index, boolean isScalar, boolean isInt) {
        code.visitVarInsn(Opcodes.ALOAD, isScalar ? SCALARS : isInt ? INT_REGISTERS : FLOAT_REGISTERS);
        code.visitVarInsn(Opcodes.ALOAD, OPERANDS);
        code.visitLdcInsn(index);
        code.visitInsn(Opcodes.IALOAD);
        code.visitInsn(isScalar ? Opcodes.IALOAD : Opcodes.AALOAD);
        if (isScalar && !isInt) {
            code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Float", "intBitsToFloat", "(I)F", false);
        }
        places[index] = nextLocal++;
        code.visitVarInsn(!isScalar ? Opcodes.ASTORE : isInt ? Opcodes.ISTORE : Opcodes.FSTORE, places[index]);
    }

    private void compute(int value, Formula.Operation operation) {
        Op op = operation.op();
        int a = operation.operands().get(0);
        int b = operation.operands().get(Math.min(1, operation.operands().size() - 1));
        if (op.isComparison()) {
            compare(op == Op.LESS || op == Op.ILESS ? "LT" : op == Op.LESS_EQUAL ? "LE" : "EQ", a, b);
            maskIsInt[value] = formula.isInt(a);
            masks[value] = store();
            return;
        }
        switch (op) {
            case SELECT -> {
                push(operation.operands().get(2));
                push(b);
                pushMask(a, operation.isInt());
                blend(operation.isInt());
            }
            case MIN, MAX, OR -> {
                push(a);
                push(b);
                compare("LT", op == Op.MIN ? b : a, op == Op.MIN ? a : b);
                blend(false);
            }
            case NOT -> {
                pushConstant(1, false);
                push(a);
                call(false, "sub", VECTOR, false);
            }
            case NEG, ABS, SQRT, TO_BITS, FROM_BITS -> {
                push(a);
                String name = op == Op.TO_BITS
                        ? "reinterpretAsInts"
                        : op == Op.FROM_BITS ? "reinterpretAsFloats" : op.name().toLowerCase(Locale.ROOT);
                call(formula.isInt(a), name, "", operation.isInt());
            }
            default -> lanewise(op, operation.isInt(), a, b);
        }
        vectors[value] = store();
    }

    private void lanewise(Op op, boolean isInt, int a, int b) {
        String name = switch (op) {
            case AND -> "MUL";
            case SHL -> "LSHL";
            case SHR -> "ASHR";
            case USHR -> "LSHR";
            default -> isInt ? op.name().substring(1) : op.name();
        };
        boolean shifts = op == Op.SHL || op == Op.SHR || op == Op.USHR;
        boolean associative = !shifts && !name.equals("SUB") && !name.equals("DIV");
        push(a);
        code.visitFieldInsn(
                Opcodes.GETSTATIC, OPERATORS, name, "L" + OPERATORS + (associative ? "$Associative;" : "$Binary;"));
        boolean byScalar =
                shifts && b < formula.inputs().size() && formula.inputs().get(b).isScalar();
        if (byScalar) {
            code.visitVarInsn(Opcodes.ILOAD, places[b]);
        } else {
            push(b);
        }
        call(isInt, "lanewise", "L" + OPERATORS + "$Binary;" + (byScalar ? "I" : VECTOR), isInt);
    }

    private void compare(String comparison, int a, int b) {
        push(a);
        code.visitFieldInsn(Opcodes.GETSTATIC, OPERATORS, comparison, "L" + OPERATORS + "$Comparison;");
        push(b);
        callCompare(formula.isInt(a));
    }

    /** Pushes a value as a vector, which is loaded, spread out or made from its mask when first needed. */
    private void push(int value) {
        if (vectors[value] == 0) {
            boolean isInt = formula.isInt(value);
            if (masks[value] != 0) {
                pushConstant(0, maskIsInt[value]);
                pushConstant(1, maskIsInt[value]);
                code.visitVarInsn(Opcodes.ALOAD, masks[value]);
                blend(maskIsInt[value]);
                if (maskIsInt[value]) {
                    call(true, "reinterpretAsFloats", "", false);
                }
            } else if (formula.inputs().get(value).isScalar()) {
                pushSpecies(isInt);
                code.visitVarInsn(isInt ? Opcodes.ILOAD : Opcodes.FLOAD, places[value]);
                callStatic(isInt, "broadcast", isInt ? "I" : "F");
            } else {
                pushSpecies(isInt);
                code.visitVarInsn(Opcodes.ALOAD, places[value]);
                code.visitVarInsn(Opcodes.ILOAD, LANE);
                callStatic(isInt, "fromArray", isInt ? "[II" : "[FI");
            }
            vectors[value] = store();
        }
        code.visitVarInsn(Opcodes.ALOAD, vectors[value]);
    }

    /** JDK 17 cannot turn a mask of floats into one of ints without allocating, so then it compares again. */
    private void pushMask(int value, boolean isInt) {
        if (masks[value] == 0 || maskIsInt[value] != isInt) {
            push(value);
            if (isInt) {
                call(false, "reinterpretAsInts", "", true);
            }
            code.visitFieldInsn(Opcodes.GETSTATIC, OPERATORS, "EQ", "L" + OPERATORS + "$Comparison;");
            pushConstant(1, isInt);
            callCompare(isInt);
            masks[value] = store();
            maskIsInt[value] = isInt;
        }
        code.visitVarInsn(Opcodes.ALOAD, masks[value]);
    }

    private void pushConstant(int truth, boolean asBits) {
        int which = truth + (asBits ? 2 : 0);
        if (truths[which] == 0) {
            pushSpecies(asBits);
            code.visitLdcInsn(asBits ? (Object) (truth * Op.TRUE_BITS) : (Object) (float) truth);
            callStatic(asBits, "broadcast", asBits ? "I" : "F");
            truths[which] = store();
        }
        code.visitVarInsn(Opcodes.ALOAD, truths[which]);
    }

    private void pushSpecies(boolean isInt) {
        code.visitFieldInsn(Opcodes.GETSTATIC, typeOf(isInt), "SPECIES_PREFERRED", SPECIES);
    }

    private void blend(boolean isInt) {
        call(isInt, "blend", VECTOR + MASK, isInt);
    }

    private void callCompare(boolean isInt) {
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL,
                typeOf(isInt),
                "compare",
                "(L" + OPERATORS + "$Comparison;" + VECTOR + ")" + MASK,
                false);
    }

    private void call(boolean onInts, String name, String parameters, boolean givesInts) {
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL, typeOf(onInts), name, "(" + parameters + ")L" + typeOf(givesInts) + ";", false);
    }

    private void callStatic(boolean isInt, String name, String parameters) {
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                typeOf(isInt),
                name,
                "(" + SPECIES + parameters + ")L" + typeOf(isInt) + ";",
                false);
    }

    private int store() {
        code.visitVarInsn(Opcodes.ASTORE, nextLocal);
        return nextLocal++;
    }

    private static String typeOf(boolean isInt) {
        return isInt ? INTS : FLOATS;
    }
}
