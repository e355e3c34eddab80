package org.rastrum.gl;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Errors, and the checks that set them. Each check tells whether the call may go on. */
abstract class ErrorCalls extends Gl {
    final Settings settings;
    final Passes passes;

    private int error = GL_NO_ERROR;
    private boolean debug;

    ErrorCalls(Settings settings, Passes passes) {
        this.settings = settings;
        this.passes = passes;
    }

    /** Sets whether a wrong call throws a {@link GlException} with its cause, as well as setting the error. */
    public void setDebug(boolean throwing) {
        debug = throwing;
    }

    public int glGetError() {
        int first = error;
        error = GL_NO_ERROR;
        return first;
    }

    void fail(int code, String cause) {
        error = error == GL_NO_ERROR ? code : error;
        if (debug) {
            throw new GlException(code, cause);
        }
    }

    boolean check(boolean holds, int code, String cause) {
        if (!holds) {
            fail(code, cause);
        }
        return holds;
    }

    boolean checkValue(boolean holds, String cause) {
        return check(holds, GL_INVALID_VALUE, cause);
    }

    boolean checkOperation(boolean holds, String cause) {
        return check(holds, GL_INVALID_OPERATION, cause);
    }

    boolean checkEnum(int value, String what, int... allowed) {
        for (int one : allowed) {
            if (value == one) {
                return true;
            }
        }
        failEnum(value, what);
        return false;
    }

    boolean checkEnumBetween(int value, String what, int first, int last) {
        return (value >= first && value <= last) || checkEnum(value, what);
    }

    void failEnum(int value, String what) {
        fail(GL_INVALID_ENUM, String.format(Locale.ROOT, "0x%04X is not %s", value, what));
    }

    /** A native driver would read or write past the end. */
    boolean checkRoom(@Nullable Buffer buffer, long bytes) {
        return checkOperation(
                bytes == 0 || (buffer != null && Bytes.available(buffer) >= bytes),
                "the call needs more data than its buffer holds");
    }

    /** Runs what takes memory by a size that the caller chose. */
    void allocating(Runnable work) {
        try {
            work.run();
        } catch (OutOfMemoryError e) {
            fail(GL_OUT_OF_MEMORY, "the heap has no room for the data");
        }
    }

    /** Runs the waiting draws, which make depth and stencil as they first need them. */
    void finish() {
        allocating(passes::finish);
    }

    /** Gives a query's answer, if it has one. A number that is not whole is rounded for an int. */
    void answer(double @Nullable [] values, Buffer out) {
        if (values == null || !checkRoom(out, (long) values.length * Math.max(1, Bytes.elementSize(out)))) {
            return;
        }
        Buffer all = out.duplicate().clear().position(out.position());
        for (double value : values) {
            if (all instanceof FloatBuffer floats) {
                floats.put((float) value);
            } else if (all instanceof IntBuffer ints) {
                ints.put((int) Math.rint(value));
            } else if (all instanceof ShortBuffer shorts) {
                shorts.put((short) value);
            } else {
                ((ByteBuffer) all).put((byte) value);
            }
        }
    }

    static double[] one(double value) {
        return new double[] {value};
    }

    static double[] one(boolean value) {
        return one(value ? 1 : 0);
    }

    double @Nullable [] unknown(int name) {
        failEnum(name, "a name that this query knows");
        return null;
    }

    void generate(int count, IntBuffer names, IntSupplier generator) {
        if (checkValue(count >= 0, "the count is negative") && checkRoom(names, 4L * count)) {
            answer(IntStream.generate(generator).limit(count).asDoubleStream().toArray(), names);
        }
    }

    void delete(int count, IntBuffer names, IntConsumer deleter) {
        if (checkValue(count >= 0, "the count is negative") && checkRoom(names, 4L * count)) {
            IntBuffer all = names.duplicate().clear();
            IntStream.range(0, count).forEach(i -> deleter.accept(all.get(names.position() + i)));
        }
    }
}
