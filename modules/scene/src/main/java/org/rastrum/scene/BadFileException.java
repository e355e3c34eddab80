package org.rastrum.scene;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file could not be used: it is missing, damaged, of an unknown kind or past a limit. The message is one line with
 * the file, the line or byte offset where there is one, and the cause.
 */
public final class BadFileException extends IOException {
    private static final long serialVersionUID = 1L;

    /** The message without the file's name. */
    private final String reason;

    /**
     * Reports a fault in a file.
     *
     * @param file the file at fault
     * @param reason what is wrong with it
     */
    public BadFileException(Path file, String reason) {
        this(file, reason, null);
    }

    /**
     * Reports a fault in a file that another exception revealed.
     *
     * @param file the file at fault
     * @param reason what is wrong with it
     * @param cause the other exception
     */
    public BadFileException(Path file, String reason, @Nullable Throwable cause) {
        super(oneLine(file + ": " + reason), cause);
        this.reason = oneLine(reason);
    }

    /**
     * Reports a fault on a line of a text file.
     *
     * @param file the file at fault
     * @param line the line, counted from 1
     * @param reason what is wrong there
     * @return the exception to throw
     */
    public static BadFileException atLine(Path file, long line, String reason) {
        return new BadFileException(file, "line " + line + ": " + reason);
    }

    /**
     * Reports a fault at a place in a binary file.
     *
     * @param file the file at fault
     * @param offset the number of bytes before the fault
     * @param reason what is wrong there
     * @return the exception to throw
     */
    public static BadFileException atOffset(Path file, long offset, String reason) {
        return new BadFileException(file, "offset " + offset + ": " + reason);
    }

    /**
     * Puts a failure to read a file into words. Several of the JDK's exceptions carry only the file's name.
     *
     * @param file the file that was being read
     * @param failure what reading it threw
     * @return {@code failure} itself if it is a {@code BadFileException}, or one that wraps it
     */
    public static BadFileException of(Path file, IOException failure) {
        if (failure instanceof BadFileException bad) {
            return bad;
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            reason = "no such file";
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return new BadFileException(file, reason == null ? "cannot be read" : reason, failure);
    }

    /**
     * Returns the message without the file's name.
     *
     * @return the place, if known, and the cause
     */
    public String reason() {
        return reason;
    }

    /** Messages quote the file's own text, which must not break the line or steer a terminal. */
    private static String oneLine(String text) {
        return text.replaceAll("\\R\\s*", " ").replaceAll("\\p{Cc}", "?");
    }
}
