package org.rastrum.svg.internal.read;

import com.github.weisj.jsvg.parser.DomDocument;
import com.github.weisj.jsvg.parser.ElementLoader;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.parser.resources.ResourceLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.parser.resources.ResourceSupplier;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rastrum.svg.internal.draw.Picture;

/** Answers JSVG's requests for images and for elements of other files, so that it opens nothing itself. */
final class SvgResources implements ResourcePolicy, ResourceLoader, ElementLoader {
    private final ElementLoader ownElements = LoaderContext.createDefault().elementLoader();
    private final SvgSurvey survey;

    /** JSVG passes an image from the policy to the loader as a URI, which here is its index in this list. */
    private final List<RenderableResource> images = new ArrayList<>();

    SvgResources(SvgSurvey survey) {
        this.survey = survey;
    }

    @Override
    public @Nullable URI resolveResourceURI(@Nullable URI base, String reference) {
        Part part = survey.include(reference);
        if (part instanceof Part.Raster raster) {
            images.add(new Picture(raster.image(), !survey.wantsSharpImages()));
        } else if (part instanceof Part.Drawing drawing) {
            images.add(drawing.document());
        } else {
            return null;
        }
        return URI.create(Integer.toString(images.size() - 1));
    }

    @Override
    public @Nullable URI resolveResourceURI(@Nullable URI base, URI reference) {
        return resolveResourceURI(base, reference.toString());
    }

    @Override
    public ResourceSupplier<RenderableResource> loadImage(DomDocument document, URI uri) {
        Optional<RenderableResource> image = Optional.of(images.get(Integer.parseInt(uri.toString())));
        return platform -> image;
    }

    @Override
    public <T> @Nullable T loadElement(Class<T> type, @Nullable String value, DomDocument document) {
        T own = ownElements.loadElement(type, value, document);
        if (own != null || value == null) {
            return own;
        }
        Part.Named other = survey.elsewhere(value.replaceFirst("(?s)^url\\(\\s*['\"]?(.*?)['\"]?\\s*\\)$", "$1"));
        return other == null
                ? null
                : other.element()
                        .document()
                        .getElementById(type, other.element().id());
    }
}
