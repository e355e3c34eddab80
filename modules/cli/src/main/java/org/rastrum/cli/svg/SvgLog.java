package org.rastrum.cli.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Hears what JSVG logs on this thread while it loads. That is the only place where it tells why a load failed. */
final class SvgLog implements AutoCloseable {
    private static final int MAX_WARNINGS = 10;
    private static final int MAX_WARNING_LENGTH = 200;
    private static final ThreadLocal<SvgLog> CURRENT = new ThreadLocal<>();

    /** Held, because the log manager forgets a logger's settings once nothing refers to it. */
    private static final Logger JSVG = Logger.getLogger("com.github.weisj.jsvg");

    static {
        JSVG.setUseParentHandlers(false);
        JSVG.addHandler(new Listener());
    }

    private final List<String> warnings = new ArrayList<>();
    private @Nullable Throwable failure;

    SvgLog() {
        CURRENT.set(this);
    }

    void warn(String message) {
        String brief =
                message.length() > MAX_WARNING_LENGTH ? message.substring(0, MAX_WARNING_LENGTH) + "..." : message;
        if (warnings.size() < MAX_WARNINGS && !warnings.contains(brief)) {
            warnings.add(brief);
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the last exception that was logged. */
    @Nullable
    Throwable failure() {
        return failure;
    }

    @Override
    public void close() {
        CURRENT.remove();
    }

    private static final class Listener extends Handler {
        @Override
        public void publish(LogRecord record) {
            SvgLog log = CURRENT.get();
            if (log != null && record.getLevel().intValue() >= Level.WARNING.intValue()) {
                log.failure = record.getThrown() == null ? log.failure : record.getThrown();
                log.warn(String.valueOf(record.getMessage()));
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
