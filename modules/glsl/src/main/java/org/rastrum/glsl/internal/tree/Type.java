package org.rastrum.glsl.internal.tree;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The type of a value, which is laid out as a row of slots that each hold one {@link Scalar}. */
public sealed interface Type {
    @SuppressWarnings("ClassInitializationDeadlock") // No struct is made before a shader has used this interface.
    Type VOID = new Struct("void", List.of());

    Numeric FLOAT = vector(Scalar.FLOAT, 1);
    Numeric INT = vector(Scalar.INT, 1);
    Numeric BOOL = vector(Scalar.BOOL, 1);

    int slots();

    Scalar scalarAt(int slot);

    /** Tells whether this type, or any within it, passes a test. */
    default boolean contains(Predicate<Type> test) {
        return test.test(this);
    }

    default boolean containsSampler() {
        return contains(Sampler.class::isInstance);
    }

    default boolean containsArray() {
        return contains(Array.class::isInstance);
    }

    static Numeric vector(Scalar scalar, int size) {
        return new Numeric(scalar, 1, size);
    }

    /** A scalar, a vector, which has one column, or a matrix, whose slots go column by column. */
    record Numeric(Scalar scalar, int columns, int rows) implements Type {
        @Override
        public int slots() {
            return columns * rows;
        }

        @Override
        public Scalar scalarAt(int slot) {
            return scalar;
        }

        public boolean isScalar() {
            return rows == 1;
        }

        public boolean isMatrix() {
            return columns > 1;
        }

        public Numeric with(Scalar other) {
            return new Numeric(other, columns, rows);
        }

        // A record's own versions of these two take a new JVM tens of milliseconds to link.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Numeric type
                    && scalar == type.scalar
                    && columns == type.columns
                    && rows == type.rows;
        }

        @Override
        public int hashCode() {
            return 4 * columns + rows;
        }

        @Override
        public String toString() {
            if (isMatrix()) {
                return "mat" + columns + (rows == columns ? "" : "x" + rows);
            }
            return isScalar() ? scalar.keyword : scalar.prefix + "vec" + rows;
        }
    }

    /** A sampler, such as {@code isampler2DArray}, whose shape would be {@code 2DArray}. */
    record Sampler(Scalar texel, String shape, boolean shadow) implements Type {
        @Override
        public int slots() {
            return 1;
        }

        @Override
        public Scalar scalarAt(int slot) {
            return Scalar.SAMPLER;
        }

        public boolean isCube() {
            return shape.equals("Cube");
        }

        /** Tells whether the pipeline has such textures. */
        public boolean isSupported() {
            return texel == Scalar.FLOAT && (shape.equals("2D") || (isCube() && !shadow));
        }

        @Override
        public String toString() {
            return texel.prefix + "sampler" + shape + (shadow ? "Shadow" : "");
        }
    }

    /** An array. Its length is 0 until an initializer has settled it. */
    record Array(Type element, int length) implements Type {
        @Override
        public int slots() {
            return element.slots() * length;
        }

        @Override
        public Scalar scalarAt(int slot) {
            return element.scalarAt(slot % element.slots());
        }

        @Override
        public boolean contains(Predicate<Type> test) {
            return test.test(this) || element.contains(test);
        }

        @Override
        public String toString() {
            return element + "[" + (length == 0 ? "" : length) + "]";
        }
    }

    /** A member of a struct, and the slot that it starts at. */
    record Field(String name, Type type, Precision precision, int offset) {}

    /** A struct, which equals only itself. */
    final class Struct implements Type {
        private final String name;
        private final List<Field> fields;
        private final int slots;
        private final int depth;

        public Struct(String name, List<Field> fields) {
            this.name = name;
            this.fields = List.copyOf(fields);
            int total = 0;
            int deepest = 0;
            for (Field field : fields) {
                total += field.type.slots();
                Type element = field.type instanceof Array array ? array.element : field.type;
                deepest = Math.max(deepest, element instanceof Struct inner ? inner.depth : 0);
            }
            slots = total;
            depth = deepest + 1;
        }

        public List<Field> fields() {
            return fields;
        }

        /** Returns how many structs lie within each other here, this one included. */
        public int depth() {
            return depth;
        }

        @Override
        public int slots() {
            return slots;
        }

        @Override
        public Scalar scalarAt(int slot) {
            int low = 0;
            for (int high = fields.size() - 1; low < high; ) {
                int middle = (low + high + 1) >>> 1;
                if (fields.get(middle).offset <= slot) {
                    low = middle;
                } else {
                    high = middle - 1;
                }
            }
            return fields.get(low).type.scalarAt(slot - fields.get(low).offset);
        }

        @Override
        public boolean contains(Predicate<Type> test) {
            boolean found = test.test(this);
            for (int i = 0; !found && i < fields.size(); i++) {
                found = fields.get(i).type.contains(test);
            }
            return found;
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
