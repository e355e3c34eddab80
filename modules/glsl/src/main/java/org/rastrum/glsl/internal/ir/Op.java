package org.rastrum.glsl.internal.ir;

/**
 * The operations of the IR, each on single 32-bit numbers. A truth value is the float 0 or 1. All of GLSL's functions
 * are made of these, and {@link #apply} defines them, so every way of running a shader gives the same bits.
 */
public enum Op {
    CONSTANT(Kind.SCALAR, ""),
    /** The slot of the uniforms' memory that the immediate names. */
    UNIFORM(Kind.SCALAR, ""),
    INSTANCE(Kind.SCALAR, ""),
    /** A texture's width, or with an immediate of 1, its height. */
    SIZE(Kind.SCALAR, "i"),

    /** The immediate is four times the location, plus the component. */
    ATTRIBUTE(Kind.INPUT, ""),
    VERTEX(Kind.INPUT, ""),
    VARYING(Kind.INPUT, ""),
    /** How a varying changes per pixel to the right, and downwards. */
    VARYING_DX(Kind.INPUT, ""),
    VARYING_DY(Kind.INPUT, ""),
    /** The pixel's centre, on the axis that the immediate names. */
    PIXEL(Kind.INPUT, ""),
    FACING(Kind.INPUT, ""),
    /** Where the pixel lies in its point, on that axis. */
    POINT(Kind.INPUT, ""),
    POINT_SIZE(Kind.INPUT, ""),

    ADD(Kind.VECTOR, "ff"),
    SUB(Kind.VECTOR, "ff"),
    MUL(Kind.VECTOR, "ff"),
    DIV(Kind.VECTOR, "ff"),
    NEG(Kind.VECTOR, "f"),
    ABS(Kind.VECTOR, "f"),
    SQRT(Kind.VECTOR, "f"),
    /** If either operand is NaN, these two give the first. */
    MIN(Kind.VECTOR, "ff"),
    MAX(Kind.VECTOR, "ff"),
    LESS(Kind.VECTOR, "ff"),
    LESS_EQUAL(Kind.VECTOR, "ff"),
    EQUAL(Kind.VECTOR, "ff"),
    AND(Kind.VECTOR, "ff"),
    OR(Kind.VECTOR, "ff"),
    NOT(Kind.VECTOR, "f"),
    /** The second operand where the first is true, and else the third. Its immediate may be {@link #MERGE}. */
    SELECT(Kind.VECTOR, "f??"),
    TO_BITS(Kind.VECTOR, "f"),
    FROM_BITS(Kind.VECTOR, "i"),
    IADD(Kind.VECTOR, "ii"),
    ISUB(Kind.VECTOR, "ii"),
    IMUL(Kind.VECTOR, "ii"),
    IAND(Kind.VECTOR, "ii"),
    IOR(Kind.VECTOR, "ii"),
    IXOR(Kind.VECTOR, "ii"),
    SHL(Kind.VECTOR, "ii"),
    SHR(Kind.VECTOR, "ii"),
    USHR(Kind.VECTOR, "ii"),
    IMIN(Kind.VECTOR, "ii"),
    IMAX(Kind.VECTOR, "ii"),
    ILESS(Kind.VECTOR, "ii"),
    IEQUAL(Kind.VECTOR, "ii"),

    /** Dividing by zero gives all ones. */
    IDIV(Kind.EACH_LANE, "ii"),
    IREM(Kind.EACH_LANE, "ii"),
    UDIV(Kind.EACH_LANE, "ii"),
    UREM(Kind.EACH_LANE, "ii"),
    /** A slot of the uniforms' memory, at the immediate plus the operand. */
    LOAD(Kind.EACH_LANE, "i"),
    /** The same in the code's table of constants. */
    TABLE(Kind.EACH_LANE, "i"),

    /** These give ARGB, for a sampler's number, u and v, and then gradients or a level. */
    SAMPLE(Kind.TEXTURE, "iff"),
    SAMPLE_GRADIENT(Kind.TEXTURE, "iffffff"),
    SAMPLE_LEVEL(Kind.TEXTURE, "ifff"),
    /** As {@link #SAMPLE_LEVEL}, without filtering. */
    FETCH(Kind.TEXTURE, "ifff"),
    /** Takes a direction and a level. */
    SAMPLE_CUBE(Kind.TEXTURE, "iffff"),
    SAMPLE_DEPTH(Kind.TEXTURE, "iff"),
    COMPARE_DEPTH(Kind.TEXTURE, "ifff"),

    /** A value that a loop carries: at first its first operand, and then its second from the iteration before. */
    PHI(Kind.FLOW, "??"),
    /** What a value of a loop was in a lane's last iteration. */
    RESULT(Kind.FLOW, "?"),
    /** How a value changes per pixel on the axis that the immediate names. None is left in code that runs. */
    DERIVATIVE(Kind.FLOW, "f"),
    /** Stands for what the pipeline lacks. If one is left, the program is refused with the error that it numbers. */
    LACKING(Kind.FLOW, "");

    /** Marks a {@link #SELECT} that joins two branches of the shader's own control flow. */
    public static final int MERGE = 1;

    /** Marks a {@link #SUB} that takes off again what was added to round a number. It is a step, and has no slope. */
    public static final int ROUNDS = 1;

    public static final int TRUE_BITS = 0x3F80_0000;

    public final Kind kind;

    /** An f for each float operand, an i for each int, and a question mark for each of the result's own type. */
    private final String operands;

    /** How an operation is run. */
    public enum Kind {
        /** Once for a batch. */
        SCALAR,
        /** By the pipeline, for every lane. */
        INPUT,
        /** Once if all its operands are the same in every lane, and else a vector at a time. */
        VECTOR,
        /** Likewise, but a lane at a time. */
        EACH_LANE,
        TEXTURE,
        FLOW
    }

    Op(Kind kind, String operands) {
        this.kind = kind;
        this.operands = operands;
    }

    public int arity() {
        return operands.length();
    }

    public boolean takesInt(int operand, boolean resultIsInt) {
        return operands.charAt(operand) == 'i' || (operands.charAt(operand) == '?' && resultIsInt);
    }

    /** Tells whether {@link #apply} can work it out. */
    public boolean isArithmetic() {
        return kind == Kind.VECTOR || (kind == Kind.EACH_LANE && arity() == 2);
    }

    public boolean isComparison() {
        return this == LESS || this == LESS_EQUAL || this == EQUAL || this == ILESS || this == IEQUAL;
    }

    /** Tells whether arithmetic other than {@link #SELECT} gives an int. */
    boolean givesInt() {
        return this == TO_BITS || (operands.equals("ii") && !isComparison());
    }

    /** Works out arithmetic on the bits of its operands. */
    public int apply(int a, int b, int c) {
        float x = Float.intBitsToFloat(a);
        float y = Float.intBitsToFloat(b);
        return switch (this) {
            case ADD -> Float.floatToRawIntBits(x + y);
            case SUB -> Float.floatToRawIntBits(x - y);
            case MUL, AND -> Float.floatToRawIntBits(x * y);
            case DIV -> Float.floatToRawIntBits(x / y);
            case NEG -> a ^ Integer.MIN_VALUE;
            case ABS -> a & Integer.MAX_VALUE;
            case SQRT -> Float.floatToRawIntBits((float) Math.sqrt(x));
            case MIN -> y < x ? b : a;
            case MAX, OR -> x < y ? b : a;
            case LESS -> x < y ? TRUE_BITS : 0;
            case LESS_EQUAL -> x <= y ? TRUE_BITS : 0;
            case EQUAL -> x == y ? TRUE_BITS : 0;
            case NOT -> Float.floatToRawIntBits(1 - x);
            case SELECT -> a == TRUE_BITS ? b : c;
            case TO_BITS, FROM_BITS -> a;
            default -> applyToInts(a, b);
        };
    }

    /** The same for arithmetic on two ints. */
    public int applyToInts(int a, int b) {
        return switch (this) {
            case IADD -> a + b;
            case ISUB -> a - b;
            case IMUL -> a * b;
            case IAND -> a & b;
            case IOR -> a | b;
            case IXOR -> a ^ b;
            case SHL -> a << b;
            case SHR -> a >> b;
            case USHR -> a >>> b;
            case IMIN -> Math.min(a, b);
            case IMAX -> Math.max(a, b);
            case ILESS -> a < b ? TRUE_BITS : 0;
            case IEQUAL -> a == b ? TRUE_BITS : 0;
            case IDIV -> b == 0 ? -1 : a / b;
            case IREM -> b == 0 ? -1 : a % b;
            case UDIV -> b == 0 ? -1 : Integer.divideUnsigned(a, b);
            case UREM -> b == 0 ? -1 : Integer.remainderUnsigned(a, b);
            default -> throw new AssertionError(this);
        };
    }
}
