package org.rastrum.svg.internal.jsvg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Hears what JSVG logs on this thread until it is closed. That is the only place where JSVG tells why a load failed.
 * What it logs for the program's own use of it goes to the program's log.
 */
public final class SvgLog implements AutoCloseable {
    private static final int MAX_WARNINGS = 10;
    private static final int MAX_WARNING_LENGTH = 200;
    private static final Set<String> LOAD_FAILED = Set.of("Could not load SVG", "Error while parsing SVG.");
    private static final ThreadLocal<SvgLog> CURRENT = new ThreadLocal<>();

    /** Held, because the log manager forgets a logger's settings once nothing refers to it. */
    private static final Logger JSVG = Logger.getLogger("com.github.weisj.jsvg");

    private static final Listener LISTENER = new Listener();

    private final List<String> warnings = new ArrayList<>();
    private final @Nullable SvgLog outer = CURRENT.get();
    private @Nullable Throwable failure;

    public SvgLog() {
        listen();
        CURRENT.set(this);
    }

    /** It is done every time, since a server's framework may have reset the logging in between. */
    private static synchronized void listen() {
        if (!Arrays.asList(JSVG.getHandlers()).contains(LISTENER)) {
            JSVG.setUseParentHandlers(false);
            JSVG.addHandler(LISTENER);
        }
        if (!JSVG.isLoggable(Level.WARNING)) {
            JSVG.setLevel(Level.WARNING);
        }
    }

    /** Messages quote the file's own text, which must not break the line or steer a terminal. */
    public static String oneLine(String text) {
        return text.replaceAll("\\R\\s*", " ").replaceAll("\\p{Cc}", "?");
    }

    public void warn(String message) {
        String brief = oneLine(
                message.length() > MAX_WARNING_LENGTH ? message.substring(0, MAX_WARNING_LENGTH) + "..." : message);
        if (warnings.size() < MAX_WARNINGS && !warnings.contains(brief)) {
            warnings.add(brief);
        }
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns why the last load failed, and forgets it. */
    public @Nullable Throwable takeFailure() {
        Throwable last = failure;
        failure = null;
        return last;
    }

    @Override
    public void close() {
        if (outer == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(outer);
        }
    }

    private static final class Listener extends Handler {
        @Override
        public void publish(LogRecord record) {
            SvgLog log = CURRENT.get();
            if (log == null) {
                JSVG.getParent().log(record);
            } else if (LOAD_FAILED.contains(String.valueOf(record.getMessage()))) {
                log.failure = record.getThrown();
            } else if (record.getLevel().intValue() >= Level.WARNING.intValue()) {
                log.warn(String.valueOf(record.getMessage()));
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
