package org.rastrum.scene.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.rastrum.scene.BadFileException;

/** Writes a file beside its target and then moves it there, so that a failure leaves the old file as it was. */
final class SafeOutput {
    /** Produces a file's bytes. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeOutput() {}

    static void write(Path file, Content content) throws BadFileException {
        if (Files.isDirectory(file)) {
            throw new BadFileException(file, "cannot be written: it is a folder; name a file");
        }
        try {
            if (!Files.exists(file)) {
                replace(file, content);
            } else if (!Files.isRegularFile(file)) { // a device or a pipe must not be replaced
                stream(file, content, StandardOpenOption.WRITE);
            } else if (Files.isWritable(file)) {
                replace(file.toRealPath(), content);
            } else {
                throw new AccessDeniedException(file.toString());
            }
        } catch (IOException e) {
            throw new BadFileException(file, "cannot be written: " + explain(e), e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        // Files.createTempFile would make a file that only its owner can read.
        String name = ".rastrum-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        Path temporary = file.resolveSibling(name);
        try {
            stream(temporary, content, StandardOpenOption.CREATE_NEW);
            if (Files.exists(file)) {
                copyPermissions(file, temporary);
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            if (Files.exists(temporary)) {
                Files.delete(temporary);
            }
        }
    }

    private static void stream(Path file, Content content, StandardOpenOption option) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, option), 1 << 16)) {
            content.writeTo(out);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null && !view.readAttributes().permissions().equals(Files.getPosixFilePermissions(from))) {
            view.setPermissions(Files.getPosixFilePermissions(from));
        }
    }

    private static String explain(IOException failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof NoSuchFileException) {
            return "its folder does not exist; create it, or write elsewhere";
        }
        if (root instanceof AccessDeniedException) {
            return "permission denied; make it and its folder writable, or write elsewhere";
        }
        String reason = root instanceof FileSystemException system ? system.getReason() : root.getMessage();
        boolean full = reason != null && reason.contains("space");
        return reason + (full ? "; free some space, or write elsewhere" : "; write elsewhere");
    }
}
