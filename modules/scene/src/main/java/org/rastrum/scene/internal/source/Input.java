package org.rastrum.scene.internal.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.internal.PastLimitException;
import org.rastrum.scene.internal.SceneLimits;

/** A file's bytes, on disk or in memory. They are never empty, and two inputs are equal if they are the same file. */
public sealed interface Input {
    /** What messages call it. */
    Path name();

    long size();

    InputStream open() throws IOException;

    /** Returns all the bytes, which the caller must not change. */
    byte[] readAll() throws BadFileException;

    static Input of(Path file) throws BadFileException {
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(file, BasicFileAttributes.class);
        } catch (IOException e) {
            throw BadFileException.of(file, e);
        }
        if (!attributes.isRegularFile()) {
            throw new BadFileException(file, attributes.isDirectory() ? "is a folder" : "is not a regular file");
        }
        checkSize(file, attributes.size(), SceneLimits.MAX_STREAMED_FILE_BYTES);
        return new OnDisk(file, attributes.size());
    }

    static Input of(byte[] bytes, String name) throws BadFileException {
        checkSize(label(name), bytes.length, SceneLimits.MAX_WHOLE_FILE_BYTES);
        return new InMemory(label(name), name, bytes);
    }

    /** Reads a stream to its end, or to the limit, and leaves it open. */
    static Input of(InputStream in, String name) throws BadFileException {
        byte[] bytes;
        try {
            bytes = in.readNBytes(SceneLimits.MAX_WHOLE_FILE_BYTES + 1);
        } catch (IOException e) {
            throw BadFileException.of(label(name), e);
        }
        return of(bytes, name);
    }

    /** A name that did not come from this file system may be one that it cannot spell. */
    private static Path label(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            return Path.of(name.replaceAll("[^\\w./-]", "_").replaceAll("/+", "/"));
        }
    }

    private static void checkSize(Path name, long size, long limit) throws BadFileException {
        if (size == 0) {
            throw new BadFileException(name, "the file is empty");
        }
        if (size > limit) {
            throw new PastLimitException(new BadFileException(
                    name, "has " + size + " bytes, and the limit is " + limit + "; split or simplify it"));
        }
    }

    /** A regular file. */
    record OnDisk(Path name, long size) implements Input {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(name);
        }

        @Override
        public byte[] readAll() throws BadFileException {
            checkSize(name, size, SceneLimits.MAX_WHOLE_FILE_BYTES);
            try {
                return Files.readAllBytes(name);
            } catch (IOException e) {
                throw BadFileException.of(name, e);
            }
        }
    }

    /** Bytes that the caller supplied. */
    final class InMemory implements Input {
        private final Path name;
        private final String givenName;
        private final byte[] bytes;

        private InMemory(Path name, String givenName, byte[] bytes) {
            this.name = name;
            this.givenName = givenName;
            this.bytes = bytes;
        }

        String givenName() {
            return givenName;
        }

        @Override
        public Path name() {
            return name;
        }

        @Override
        public long size() {
            return bytes.length;
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public byte[] readAll() {
            return bytes;
        }
    }
}
