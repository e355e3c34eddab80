package org.rastrum.svg.internal.read;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DomElement;
import com.github.weisj.jsvg.parser.DomProcessor;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastrum.svg.internal.draw.Document;

/** Looks a parsed file over before JSVG builds it, for what JSVG does not tell or does not check. */
final class SvgSurvey implements DomProcessor {
    private static final Set<String> UNSMOOTHED = Set.of("optimizeSpeed", "pixelated", "crisp-edges");
    private static final Set<String> SHAPES =
            Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");

    private final IdentityHashMap<DomElement, Long> counts = new IdentityHashMap<>();
    private final Map<String, DomElement> byId = new HashMap<>();
    private final Part.Finder parts;
    private boolean hasViewBox;
    private boolean hasText;
    private boolean wantsSharpImages;
    private double reach;
    private long elements;

    SvgSurvey(Part.Finder parts) {
        this.parts = parts;
    }

    @Override
    public void process(DomElement root) {
        hasViewBox = root.attribute("viewBox") != null;
        index(root);
        elements = count(root, 0);
    }

    Part.Drawing describe(SVGDocument tree) {
        Map<String, Part.Named> named = new HashMap<>();
        byId.forEach((id, element) -> named.put(id, new Part.Named(element, count(element, 0))));
        return new Part.Drawing(Document.of(tree, hasViewBox, hasText, reach), elements, named);
    }

    /** Finds a file, whose text and filters then count as this one's. */
    Part include(String reference) {
        Part part = parts.find(reference);
        if (part instanceof Part.Drawing drawing) {
            hasText |= drawing.document().hasText();
            reach = Math.max(reach, drawing.document().reach());
        }
        return part;
    }

    /** Finds the element of another file that a reference such as {@code icons.svg#home} names. */
    Part.@Nullable Named elsewhere(String reference) {
        int hash = reference.indexOf('#');
        return hash > 0 && include(reference.substring(0, hash)) instanceof Part.Drawing drawing
                ? drawing.byId().get(reference.substring(hash + 1))
                : null;
    }

    /** Tells whether any element asks for images to be enlarged without smoothing, as pixel art does. */
    boolean wantsSharpImages() {
        return wantsSharpImages;
    }

    private void index(DomElement element) {
        wantsSharpImages |= asksForSharpImages(element);
        hasText |= element.tagName().equals("text");
        reach = Math.max(reach, Reach.of(element));
        if (element.id() != null) {
            byId.putIfAbsent(element.id(), element);
        }
        element.children().forEach(this::index);
    }

    /**
     * Counts an element and all that it draws. JSVG counts too, but in an int, which a dozen levels of {@code <use>}
     * overflow. A reference back to an element being counted adds nothing here, and is refused by JSVG.
     */
    private long count(DomElement element, int depth) {
        Long known = counts.putIfAbsent(element, 0L);
        if (known != null) {
            return known;
        }
        if (depth > SvgLimits.MAX_DEPTH) {
            throw new IllegalStateException("<use> elements are nested more than " + SvgLimits.MAX_DEPTH + " deep");
        }
        long total = switch (element.tagName()) {
            case "use" -> countUsed(target(element), depth);
            case "image" ->
                !target(element).isEmpty() && include(target(element)) instanceof Part.Drawing drawing
                        ? drawing.elements()
                        : 1;
            default -> 1;
        };
        if (element.tagName().equals("textpath") && element.attribute("path") == null && !namesShape(element)) {
            // Such text is not drawn. JSVG would fail as it measured it.
            element.setAttribute("path", "M0 0");
        }
        for (DomElement child : element.children()) {
            total += count(child, depth + 1);
        }
        if (total > SvgLimits.MAX_ELEMENTS) {
            throw new IllegalStateException("draws more than " + SvgLimits.MAX_ELEMENTS
                    + " elements, with each <use> counted in full; simplify or split the drawing");
        }
        counts.put(element, total);
        return total;
    }

    private long countUsed(String target, int depth) {
        DomElement own = target.startsWith("#") ? byId.get(target.substring(1)) : null;
        Part.Named other = elsewhere(target);
        return own != null ? count(own, depth + 1) : other != null ? other.elements() : 1;
    }

    private boolean namesShape(DomElement element) {
        String target = target(element);
        Part.Named other = elsewhere(target);
        DomElement named =
                other != null ? other.element() : byId.get(target.replaceFirst("^(url\\()?#(.*?)\\)?$", "$2"));
        return named != null && SHAPES.contains(named.tagName());
    }

    private static String target(DomElement element) {
        return element.attribute("href", element.attribute("xlink:href", ""));
    }

    private static boolean asksForSharpImages(DomElement element) {
        String style = element.attribute("style", "");
        return UNSMOOTHED.contains(element.attribute("image-rendering", ""))
                || (style.contains("image-rendering") && UNSMOOTHED.stream().anyMatch(style::contains));
    }
}
