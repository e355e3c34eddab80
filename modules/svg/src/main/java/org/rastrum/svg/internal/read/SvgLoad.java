package org.rastrum.svg.internal.read;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.FileSystemException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.svg.internal.draw.Document;
import org.rastrum.svg.internal.jsvg.SvgLog;

/** Reads one drawing with the files that it embeds and names, which share its limits. Each is read once. */
public final class SvgLoad implements AutoCloseable {
    private static final String EMBEDDED = "an embedded image";

    private final @Nullable Opener opener;
    private final SvgLog log = new SvgLog();
    private final ByteBudget budget = new ByteBudget(SvgLimits.MAX_BYTES);
    private final Images images = new Images(log);
    private final Map<String, Part> embedded = new HashMap<>();
    private final Map<String, Part> named = new HashMap<>();
    private int depth;

    /** What ends the load from within JSVG, which swallows exceptions: a limit, or a fault of the opener. */
    private @Nullable Exception fatal;

    /** Opens a file by its path from the first drawing's folder, or returns null if there is none. */
    public interface Opener {
        @Nullable
        InputStream open(String path) throws IOException;
    }

    public SvgLoad(@Nullable Opener opener) {
        this.opener = opener;
    }

    public Document read(InputStream bytes) throws IOException {
        return readFirst(SvgText.open(bytes, budget));
    }

    public Document read(String text) throws IOException {
        return readFirst(SvgText.open(text, budget));
    }

    public List<String> warnings() {
        return log.warnings();
    }

    @Override
    public void close() {
        log.close();
    }

    private Document readFirst(Reader text) throws IOException {
        Document document = parse(text, "").document();
        if (fatal instanceof Refusal refusal) {
            throw refusal;
        }
        if (fatal instanceof RuntimeException fault) {
            throw fault;
        }
        return document;
    }

    private Part.Drawing parse(Reader text, String path) throws IOException {
        return SvgParser.parse(text, reference -> find(path, reference), log);
    }

    private Part find(String from, String reference) {
        if (References.isData(reference)) {
            return once(embedded, reference, EMBEDDED, () -> decode(References.data(reference), from, EMBEDDED));
        }
        String path = References.path(from, reference);
        Opener files = opener;
        if (files == null || path == null) {
            log.warn("'" + reference + "' is outside the " + (files == null ? "file" : "drawing's folder")
                    + " and is left out; embed it");
            return new Part.Missing();
        }
        String name = "'" + path + "'";
        return once(named, path, name, () -> {
            if (named.size() > SvgLimits.MAX_FILES) {
                throw new Refusal("names more than " + SvgLimits.MAX_FILES + " files; split the drawing");
            }
            try (InputStream bytes = files.open(path)) {
                if (bytes == null) {
                    throw new IOException("there is no such file");
                }
                return decode(budget.guard(bytes).readAllBytes(), path, name);
            }
        });
    }

    private interface Reading {
        Part read() throws IOException;
    }

    /** A file counts as missing while it is read, which ends any circle of references. */
    private Part once(Map<String, Part> known, String key, String name, Reading reading) {
        Part part = known.get(key);
        if (part != null) {
            return part;
        }
        part = new Part.Missing();
        known.put(key, part);
        try {
            part = fatal == null ? reading.read() : part;
            known.put(key, part);
        } catch (Refusal | RuntimeException e) {
            fatal = e;
        } catch (IOException e) {
            // The file system's messages hold the server's own paths.
            boolean worded =
                    e.getMessage() != null && !(e instanceof FileSystemException || e instanceof FileNotFoundException);
            log.warn(name + " is left out: " + (worded ? e.getMessage() : "it cannot be opened"));
        }
        return part;
    }

    private Part decode(byte[] bytes, String path, String name) throws IOException {
        if (!SvgText.mayBeSvg(bytes)) {
            return new Part.Raster(images.decode(bytes, name));
        }
        if (depth == SvgLimits.MAX_FILE_DEPTH) {
            throw new Refusal("drawings hold one another more than " + SvgLimits.MAX_FILE_DEPTH + " deep");
        }
        depth++;
        try {
            return parse(SvgText.open(new ByteArrayInputStream(bytes), budget), path);
        } catch (Refusal damage) {
            budget.spend(0); // throws if that was the cause, which no further file would escape
            throw new IOException(damage.getMessage(), damage);
        } finally {
            depth--;
        }
    }
}
