package org.rastrum.scene.internal.ply;

import java.io.IOException;
import java.util.Arrays;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.internal.binary.BinaryScanner;
import org.rastrum.scene.internal.ply.PlyHeader.Element;
import org.rastrum.scene.internal.ply.PlyHeader.Property;
import org.rastrum.scene.internal.source.ModelSource;
import org.rastrum.scene.internal.text.TextScanner;

/** Reads a PLY body one row at a time, and shows the row's values alike whether they were text or binary. */
abstract class PlyRows {
    private double[] values = new double[16];

    /** Where each property's values start; the next entry is where they end. */
    private int[] starts = {};

    /** Throws if the rest of the file is too short for this element, before any of it is read. */
    abstract void checkFits(Element element) throws BadFileException;

    /** Makes the exception for a fault in the current row. */
    abstract BadFileException error(String reason);

    abstract void beginRow(Element element, int row) throws IOException;

    abstract double readValue(Element element, Property property, PlyType type) throws IOException;

    abstract void endRow(Element element) throws BadFileException;

    /** Whether the file goes on, by more than padding, after its last element. */
    abstract boolean hasMore() throws IOException;

    final void read(Element element, int row) throws IOException {
        beginRow(element, row);
        int columns = element.properties().size();
        if (starts.length <= columns) {
            starts = new int[columns + 1];
        }
        int size = 0;
        for (int column = 0; column < columns; column++) {
            Property property = element.properties().get(column);
            PlyType countType = property.countType();
            double count = countType == null ? 1 : readValue(element, property, countType);
            if (!(count >= 0 && count <= SceneLimits.MAX_CORNERS - size && count == Math.rint(count))) {
                throw error(
                        "the list " + ModelSource.quote(property.name()) + " cannot have a length of " + format(count));
            }
            // The array grows as values arrive, so a false length cannot claim memory.
            for (int i = 0; i < (int) count; i++) {
                if (size == values.length) {
                    values = Arrays.copyOf(values, 2 * size);
                }
                values[size++] = readValue(element, property, property.type());
            }
            starts[column + 1] = size;
        }
        endRow(element);
    }

    final double get(int column) {
        return values[starts[column]];
    }

    final double get(int column, int index) {
        return values[starts[column] + index];
    }

    final int length(int column) {
        return starts[column + 1] - starts[column];
    }

    static String format(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e18 ? Long.toString((long) value) : "" + value;
    }

    /** A row to a line. */
    static final class Text extends PlyRows {
        private final TextScanner in;

        Text(TextScanner in) {
            this.in = in;
        }

        @Override
        void checkFits(Element element) {
            // Nothing is allocated by the count, and the line where the rows run out says more than a byte count would.
        }

        @Override
        BadFileException error(String reason) {
            return in.error(reason);
        }

        @Override
        void beginRow(Element element, int row) throws IOException {
            if (!in.nextLine()) {
                throw error("the file is cut off: its header declares " + element.count() + " rows of "
                        + ModelSource.quote(element.name()) + ", and it holds " + row);
            }
        }

        @Override
        double readValue(Element element, Property property, PlyType type) throws BadFileException {
            if (!in.hasWord()) {
                throw error("a row of " + ModelSource.quote(element.name()) + " lacks a value for "
                        + ModelSource.quote(property.name()));
            }
            return in.number();
        }

        @Override
        void endRow(Element element) throws BadFileException {
            if (in.hasWord()) {
                throw error("a row of " + ModelSource.quote(element.name()) + " has more values than the header lists");
            }
        }

        @Override
        boolean hasMore() throws IOException {
            return in.nextLine();
        }
    }

    /** Rows back to back. */
    static final class Binary extends PlyRows {
        private final BinaryScanner in;
        private final long fileSize;

        Binary(BinaryScanner in, long fileSize) {
            this.in = in;
            this.fileSize = fileSize;
        }

        @Override
        void checkFits(Element element) throws BadFileException {
            long needed = element.count() * element.leastRowBytes();
            if (needed > fileSize - in.offset()) {
                throw error("the file is cut off: " + element.count() + " rows of " + ModelSource.quote(element.name())
                        + " need " + needed + " bytes, and " + (fileSize - in.offset()) + " are left");
            }
        }

        @Override
        BadFileException error(String reason) {
            return in.error(reason);
        }

        @Override
        void beginRow(Element element, int row) {
            // Nothing separates binary rows.
        }

        @Override
        double readValue(Element element, Property property, PlyType type) throws IOException {
            return type.read(in.need(type.bytes));
        }

        @Override
        void endRow(Element element) {
            // Nothing separates binary rows.
        }

        @Override
        boolean hasMore() {
            return fileSize - in.offset() > "\r\n".length();
        }
    }
}
