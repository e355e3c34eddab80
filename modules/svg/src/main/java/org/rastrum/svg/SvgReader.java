package org.rastrum.svg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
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
        return read(file, SvgResolver.NONE);
    }

    /** Reads a file, and what it names from the resolver. */
    public static SvgDrawing read(Path file, SvgResolver resolver) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return read(bytes, resolver);
        }
    }

    /** Reads the bytes of a file. */
    public static SvgDrawing read(byte[] bytes) throws IOException {
        return read(bytes, SvgResolver.NONE);
    }

    /** Reads the bytes of a file, and what they name from the resolver. */
    public static SvgDrawing read(byte[] bytes, SvgResolver resolver) throws IOException {
        return read(new ByteArrayInputStream(bytes), resolver);
    }

    /** Reads a stream to its end, and leaves it open. */
    public static SvgDrawing read(InputStream bytes) throws IOException {
        return read(bytes, SvgResolver.NONE);
    }

    /** Reads a stream to its end, and leaves it open. What it names comes from the resolver. */
    public static SvgDrawing read(InputStream bytes, SvgResolver resolver) throws IOException {
        try (SvgLoad load = start(resolver)) {
            return new SvgDrawing(load.read(bytes), load.warnings());
        } catch (Refusal refusal) {
            throw new BadSvgException(refusal);
        }
    }

    /** Reads a drawing's text, whatever encoding that declares. */
    public static SvgDrawing parse(String text) throws IOException {
        return parse(text, SvgResolver.NONE);
    }

    /** Reads a drawing's text, and what it names from the resolver. */
    public static SvgDrawing parse(String text, SvgResolver resolver) throws IOException {
        try (SvgLoad load = start(resolver)) {
            return new SvgDrawing(load.read(text), load.warnings());
        } catch (Refusal refusal) {
            throw new BadSvgException(refusal);
        }
    }

    private static SvgLoad start(SvgResolver resolver) {
        return new SvgLoad(resolver.equals(SvgResolver.NONE) ? null : resolver::open);
    }
}
