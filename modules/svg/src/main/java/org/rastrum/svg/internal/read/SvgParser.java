package org.rastrum.svg.internal.read;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.DomProcessor;
import com.github.weisj.jsvg.parser.ElementLoader;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.PaintParser;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.css.CssParser;
import com.github.weisj.jsvg.parser.resources.ResourceLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.rastrum.svg.internal.jsvg.SvgLog;

/** Has JSVG parse one file, and puts its failures into words. */
final class SvgParser {
    private static final DocumentLimits LIMITS =
            new DocumentLimits(SvgLimits.MAX_DEPTH, SvgLimits.MAX_DEPTH, SvgLimits.MAX_ELEMENTS);

    private SvgParser() {}

    static Part.Drawing parse(Reader text, Part.Finder parts, SvgLog log) throws IOException {
        SvgSurvey survey = new SvgSurvey(parts);
        SvgResources resources = new SvgResources(survey);
        LoaderContext usual = LoaderContext.createDefault();
        LoaderContext context =
                new Context(survey, usual.cssParser(), usual.paintParser(), resources, resources, resources, LIMITS);
        SVGDocument tree = new SVGLoader().load(() -> SvgXml.events(text), null, context);
        if (tree == null) {
            throw explain(log.takeFailure());
        }
        return survey.describe(tree);
    }

    /** JSVG's builder would replace the element loader with one that opens URLs. */
    private record Context(
            DomProcessor preProcessor,
            CssParser cssParser,
            PaintParser paintParser,
            ResourceLoader resourceLoader,
            ElementLoader elementLoader,
            ResourcePolicy externalResourcePolicy,
            DocumentLimits documentLimits)
            implements LoaderContext {}

    private static IOException explain(@Nullable Throwable failure) {
        if (failure instanceof XMLStreamException xml) {
            return xml.getNestedException() instanceof IOException io ? explain(io) : explainXml(xml);
        }
        if (failure instanceof CharacterCodingException) {
            return SvgText.undecodable(failure);
        }
        if (failure instanceof IOException io) {
            return io;
        }
        // JSVG follows some messages with a line of advice for programmers.
        String message = failure == null ? null : failure.getMessage();
        boolean worded = message != null && failure instanceof IllegalStateException;
        String reason = worded ? String.valueOf(message) : "JSVG cannot read it: " + failure;
        return new Refusal(reason.lines().findFirst().orElse(reason), failure);
    }

    /** The JDK puts the position in front of its message, and names its limits by code. */
    private static Refusal explainXml(XMLStreamException failure) {
        String reason = String.valueOf(failure.getMessage()).replaceFirst("(?s)^ParseError at .*?Message: ", "");
        if (reason.matches("(?s)JAXP0001000[147].*")) {
            return new Refusal("its entities expand too far; save it as plain SVG", failure);
        }
        reason = reason.replaceFirst(
                "^http\\S*#\\w+PrefixUnbound\\?(.*&)?([^&]*:[^&]*)(&.*)?$",
                "the prefix of '$2' has no xmlns declaration");
        int line = failure.getLocation() == null ? 0 : failure.getLocation().getLineNumber();
        return new Refusal(line < 1 ? reason : "line " + line + ": " + reason, failure);
    }
}
