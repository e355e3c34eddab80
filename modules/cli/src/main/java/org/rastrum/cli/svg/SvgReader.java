package org.rastrum.cli.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;

/** Reads .svg and .svgz files. */
public final class SvgReader {
    private static final DocumentLimits LIMITS =
            new DocumentLimits(SvgLimits.MAX_DEPTH, SvgLimits.MAX_DEPTH, SvgLimits.MAX_ELEMENTS);

    private SvgReader() {}

    /** Tells whether a file's name says that it is SVG. */
    public static boolean isSvg(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".svg") || name.endsWith(".svgz") || name.endsWith(".svg.gz");
    }

    /** Reads a file, or says in one line why it cannot. */
    public static SvgDrawing read(Path file) throws BadFileException {
        try (InputStream bytes = Files.newInputStream(file);
                SvgLog log = new SvgLog()) {
            Reader text = SvgText.open(bytes, file, SvgLimits.MAX_BYTES);
            SvgSurvey survey = new SvgSurvey();
            SvgResources resources = new SvgResources(survey, log);
            LoaderContext context = LoaderContext.builder()
                    .documentLimits(LIMITS)
                    .preProcessor(survey)
                    .externalResourcePolicy(resources)
                    .resourceLoader(resources)
                    .build();
            SVGDocument document = new SVGLoader().load(() -> SvgXml.events(text), null, context);
            if (document == null) {
                throw explain(file, log.failure());
            }
            String refusal = resources.refusal();
            if (refusal != null) {
                throw new BadFileException(file, refusal);
            }
            return new SvgDrawing(document, survey.hasViewBox(), log.warnings());
        } catch (IOException e) {
            throw explain(file, e);
        }
    }

    private static BadFileException explain(Path file, @Nullable Throwable failure) {
        if (failure instanceof XMLStreamException xml) {
            return xml.getNestedException() instanceof IOException io ? explain(file, io) : explainXml(file, xml);
        }
        if (failure instanceof CharacterCodingException) {
            String remedy = "save it as UTF-8, or name its encoding in <?xml version=\"1.0\" encoding=\"...\"?>";
            return new BadFileException(file, "has bytes that are not text in its encoding; " + remedy, failure);
        }
        if (failure instanceof IOException io) {
            return BadFileException.of(file, io);
        }
        // JSVG follows some messages with a line of advice for programmers.
        String message = failure == null ? null : failure.getMessage();
        boolean worded = message != null && failure instanceof IllegalStateException;
        String reason = worded ? String.valueOf(message) : "JSVG cannot read it: " + failure;
        return new BadFileException(file, reason.lines().findFirst().orElse(reason), failure);
    }

    /** The JDK puts the position in front of its message, and names its limits by code. */
    private static BadFileException explainXml(Path file, XMLStreamException failure) {
        String reason = String.valueOf(failure.getMessage()).replaceFirst("(?s)^ParseError at .*?Message: ", "");
        if (reason.matches("(?s)JAXP0001000[147].*")) {
            return new BadFileException(file, "its entities expand too far; save it as plain SVG", failure);
        }
        reason = reason.replaceFirst(
                "^http\\S*#\\w+PrefixUnbound\\?(.*&)?([^&]*:[^&]*)(&.*)?$",
                "the prefix of '$2' has no xmlns declaration");
        return failure.getLocation() == null || failure.getLocation().getLineNumber() < 1
                ? new BadFileException(file, reason, failure)
                : BadFileException.atLine(file, failure.getLocation().getLineNumber(), reason);
    }
}
