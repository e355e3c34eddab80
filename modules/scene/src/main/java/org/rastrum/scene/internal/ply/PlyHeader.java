package org.rastrum.scene.internal.ply;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.internal.source.ModelSource;
import org.rastrum.scene.internal.text.TextScanner;

/**
 * What a PLY file says that it holds.
 *
 * @param byteOrder null for a text body
 * @param textures the images that "comment TextureFile" lines name
 */
record PlyHeader(@Nullable ByteOrder byteOrder, List<Element> elements, List<String> textures) {
    /** One column of an element: a number, or a list of them if it has a {@code countType}. */
    record Property(String name, PlyType type, @Nullable PlyType countType) {}

    /** A table of {@code count} rows. */
    record Element(String name, int count, List<Property> properties) {
        /** Returns the index of the first number with one of these names, or -1. */
        int findNumber(String... names) {
            return find(false, names);
        }

        /** Returns the index of the first list with one of these names, or -1. */
        int findList(String... names) {
            return find(true, names);
        }

        /** The fewest bytes that a binary row can have. */
        long leastRowBytes() {
            long bytes = 0;
            for (Property property : properties) {
                PlyType countType = property.countType();
                bytes += countType == null ? property.type().bytes : countType.bytes;
            }
            return bytes;
        }

        private int find(boolean list, String... names) {
            for (int i = 0; i < properties.size(); i++) {
                Property property = properties.get(i);
                if ((property.countType() != null) == list && List.of(names).contains(property.name())) {
                    return i;
                }
            }
            return -1;
        }
    }

    static PlyHeader read(TextScanner in) throws IOException {
        if (!in.nextLine() || !in.accept("ply")) {
            throw in.error("not a PLY file: it does not begin with 'ply'");
        }
        boolean hasFormat = false;
        ByteOrder order = null;
        List<Element> elements = new ArrayList<>();
        List<String> textures = new ArrayList<>();
        // Any other line is a comment. Old exporters leave the keyword off.
        while (in.nextLine()) {
            if (in.accept("format")) {
                hasFormat = true;
                order = readFormat(in);
            } else if (in.accept("element")) {
                elements.add(new Element(lowerCaseWord(in), readCount(in), new ArrayList<>()));
            } else if (in.accept("property")) {
                if (elements.isEmpty()) {
                    throw in.error("a property comes before any element");
                }
                elements.get(elements.size() - 1).properties().add(readProperty(in));
            } else if (in.accept("comment")) {
                if (in.accept("texturefile")) {
                    textures.add(in.rest());
                }
            } else if (in.accept("end_header")) {
                if (!hasFormat) {
                    throw in.error("the header has no 'format' line");
                }
                return new PlyHeader(order, elements, textures);
            }
        }
        throw in.error("the file ends before 'end_header'");
    }

    private static @Nullable ByteOrder readFormat(TextScanner in) throws BadFileException {
        if (in.accept("binary_little_endian")) {
            return ByteOrder.LITTLE_ENDIAN;
        }
        if (in.accept("binary_big_endian")) {
            return ByteOrder.BIG_ENDIAN;
        }
        if (in.accept("ascii")) {
            return null;
        }
        throw in.unexpected("ascii, binary_little_endian or binary_big_endian");
    }

    private static int readCount(TextScanner in) throws BadFileException {
        int count = in.hasWord() ? in.integer() : -1;
        if (count < 0 || !in.atWordEnd()) {
            throw in.error("an element needs a name and a whole number of rows");
        }
        return count;
    }

    private static Property readProperty(TextScanner in) throws BadFileException {
        PlyType countType = in.accept("list") ? readType(in) : null;
        PlyType type = readType(in);
        return new Property(lowerCaseWord(in), type, countType);
    }

    private static PlyType readType(TextScanner in) throws BadFileException {
        String name = lowerCaseWord(in);
        PlyType type = PlyType.named(name);
        if (type == null) {
            throw in.error(ModelSource.quote(name) + " is not a PLY type");
        }
        return type;
    }

    private static String lowerCaseWord(TextScanner in) {
        return in.word().toLowerCase(Locale.ROOT);
    }
}
