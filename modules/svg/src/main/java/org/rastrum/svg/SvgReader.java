package org.rastrum.svg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rastrum.svg.internal.read.Refusal;
import org.rastrum.svg.internal.read.SvgLoad;

/**
 * Reads SVG, plain or compressed with gzip, from any number of threads at once. A drawing reaches nothing outside
 * itself but what an {@link SvgResolver} gives it. Every method throws {@link BadSvgException} for a drawing that is
 * damaged or past a limit, and passes on what its file or stream throws.
 */
public final class SvgReader {
    private SvgReader() {}

    /** Tells whether a file's name says that it is SVG. */
    public static boolean isSvg(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".svg") || name.endsWith(".svgz") || name.endsWith(".svg.gz");
    }

    /** Reads a file, and none that it names. */
    public static SvgDrawing read(Path file) throws IOException {
        return read(file, null);
    }

    /** Reads a file, and what it names from the resolver, if there is one. */
    public static SvgDrawing read(Path file, @Nullable SvgResolver resolver) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return read(bytes, resolver);
        }
    }

    /** Reads the bytes of a file. */
    public static SvgDrawing read(byte[] bytes) throws IOException {
        return read(bytes, null);
    }

    /** Reads the bytes of a file, and what they name from the resolver, if there is one. */
    public static SvgDrawing read(byte[] bytes, @Nullable SvgResolver resolver) throws IOException {
        return read(new ByteArrayInputStream(bytes), resolver);
    }

    /** Reads a stream to its end, and leaves it open. */
    public static SvgDrawing read(InputStream bytes) throws IOException {
        return read(bytes, null);
    }

    /** Reads a stream to its end, and leaves it open. What it names comes from the resolver, if there is one. */
    public static SvgDrawing read(InputStream bytes, @Nullable SvgResolver resolver) throws IOException {
        try (SvgLoad load = start(resolver)) {
            return new SvgDrawing(load.read(bytes), load.warnings());
        } catch (Refusal refusal) {
            throw new BadSvgException(refusal);
        }
    }

    /** Reads a drawing's text, whatever encoding that declares. */
    public static SvgDrawing parse(String text) throws IOException {
        return parse(text, null);
    }

    /** Reads a drawing's text, and what it names from the resolver, if there is one. */
    public static SvgDrawing parse(String text, @Nullable SvgResolver resolver) throws IOException {
        try (SvgLoad load = start(resolver)) {
            return new SvgDrawing(load.read(text), load.warnings());
        } catch (Refusal refusal) {
            throw new BadSvgException(refusal);
        }
    }

    private static SvgLoad start(@Nullable SvgResolver resolver) {
        return new SvgLoad(resolver == null ? null : resolver::open);
    }
}
