package org.rastrum.cli.svg;

import com.github.weisj.jsvg.parser.DomElement;
import com.github.weisj.jsvg.parser.DomProcessor;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks a parsed file over before JSVG builds it, for what JSVG does not tell or does not check. */
final class SvgSurvey implements DomProcessor {
    private static final Set<String> UNSMOOTHED = Set.of("optimizeSpeed", "pixelated", "crisp-edges");

    private final IdentityHashMap<DomElement, Long> counts = new IdentityHashMap<>();
    private final Map<String, DomElement> byId = new HashMap<>();
    private boolean hasViewBox;
    private boolean wantsSharpImages;

    @Override
    public void process(DomElement root) {
        hasViewBox = root.attribute("viewBox") != null;
        index(root);
        count(root, 0);
    }

    boolean hasViewBox() {
        return hasViewBox;
    }

    /** Tells whether any element asks for images to be enlarged without smoothing, as pixel art does. */
    boolean wantsSharpImages() {
        return wantsSharpImages;
    }

    private void index(DomElement element) {
        wantsSharpImages |= asksForSharpImages(element);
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
        DomElement used = element.tagName().equals("use") ? referenced(element) : null;
        long total = used == null ? 1 : count(used, depth + 1);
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

    private @Nullable DomElement referenced(DomElement use) {
        String target = use.attribute("href", use.attribute("xlink:href", ""));
        return target.startsWith("#") ? byId.get(target.substring(1)) : null;
    }

    private static boolean asksForSharpImages(DomElement element) {
        String style = element.attribute("style", "");
        return UNSMOOTHED.contains(element.attribute("image-rendering", ""))
                || (style.contains("image-rendering") && UNSMOOTHED.stream().anyMatch(style::contains));
    }
}
