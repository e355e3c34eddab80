package org.rastrum.cli.svg;

import com.github.weisj.jsvg.parser.DomDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.parser.resources.ResourceLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.parser.resources.ResourceSupplier;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import java.awt.Dimension;
import java.io.IOException;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets a drawing use the images that it embeds, and nothing outside itself. What is left out gets a warning. */
final class SvgResources implements ResourcePolicy, ResourceLoader {
    private final ResourceLoader decoder = LoaderContext.createDefault().resourceLoader();
    private final SvgSurvey survey;
    private final SvgLog log;
    private @Nullable String refusal;

    SvgResources(SvgSurvey survey, SvgLog log) {
        this.survey = survey;
        this.log = log;
    }

    /** Returns why the drawing must be refused, if one of its images was past the limit. */
    @Nullable
    String refusal() {
        return refusal;
    }

    @Override
    public @Nullable URI resolveResourceURI(@Nullable URI base, String reference) {
        if (reference.startsWith("data:")) {
            return DENY_EXTERNAL.resolveResourceURI(null, reference);
        }
        log.warn("'" + reference + "' is outside the file and is left out; embed it");
        return null;
    }

    @Override
    public @Nullable URI resolveResourceURI(@Nullable URI base, URI reference) {
        return resolveResourceURI(base, reference.toString());
    }

    @Override
    public @Nullable ResourceSupplier<RenderableResource> loadImage(DomDocument document, URI uri) {
        try {
            Dimension size = EmbeddedImage.size(uri);
            if ((long) size.width * size.height > SvgLimits.MAX_IMAGE_PIXELS) {
                refusal = "an embedded image is " + size.width + "x" + size.height + ", which is more than "
                        + SvgLimits.MAX_IMAGE_PIXELS + " pixels; resize it";
                return null;
            }
            RenderableResource image = Objects.requireNonNull(decoder.loadImage(document, uri))
                    .get(NullPlatformSupport.INSTANCE)
                    .orElseThrow();
            return platform -> Optional.of(survey.wantsSharpImages() ? image : new SmoothImage(image));
        } catch (IOException | RuntimeException e) { // decoders answer damage with all manner of exceptions
            log.warn("an embedded image is left out: " + (e instanceof IOException ? e.getMessage() : "it is damaged"));
            return null;
        }
    }
}
