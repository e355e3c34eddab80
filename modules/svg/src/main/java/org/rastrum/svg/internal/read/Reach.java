package org.rastrum.svg.internal.read;

import com.github.weisj.jsvg.parser.DomElement;
import java.util.regex.Pattern;

/** Estimates, from above, how far JSVG's off-screen image for an element stands out beyond what is seen. */
final class Reach {
    /** JSVG rounds the clip outwards to whole units. */
    private static final double ROUNDING = 1;

    private static final Pattern SEPARATOR = Pattern.compile("(px)?([\\s,]+|$)");

    private Reach() {}

    /** Returns it in the units of whatever uses the element: 0 if that needs no image, or infinity if not known. */
    static double of(DomElement element) {
        return switch (element.tagName()) {
            case "mask" -> ROUNDING;
            case "pattern" -> ROUNDING + ofPattern(element);
            case "filter" ->
                element.attribute("primitiveUnits", "").equals("objectBoundingBox")
                        ? Double.POSITIVE_INFINITY
                        : ROUNDING
                                + element.children().stream()
                                        .mapToDouble(Reach::ofPrimitive)
                                        .sum();
            default -> 0;
        };
    }

    /** The image is a whole tile. One that is a share of a shape's bounds may be of any size. */
    private static double ofPattern(DomElement pattern) {
        double side = Math.max(largest(pattern, "width", "0"), largest(pattern, "height", "0"));
        return side == 0 || pattern.attribute("patternUnits", "").equals("userSpaceOnUse")
                ? side / 2
                : Double.POSITIVE_INFINITY;
    }

    private static double ofPrimitive(DomElement primitive) {
        return switch (primitive.tagName()) {
            case "fegaussianblur" -> ofBlur(primitive, "0");
            case "feoffset" -> ofOffset(primitive, "0");
            case "fedropshadow" -> ofBlur(primitive, "2") + ofOffset(primitive, "2");
            case "fedisplacementmap" -> largest(primitive, "scale", "0");
            default -> 0;
        };
    }

    /** JSVG grows the image by its kernel's diameter, worked out as if a unit were a pixel. */
    private static double ofBlur(DomElement primitive, String otherwise) {
        return 2 * largest(primitive, "stdDeviation", otherwise) + 4;
    }

    private static double ofOffset(DomElement primitive, String otherwise) {
        return Math.max(largest(primitive, "dx", otherwise), largest(primitive, "dy", otherwise));
    }

    /** Returns the largest size of an attribute's numbers, or infinity if they have units. */
    private static double largest(DomElement element, String attribute, String otherwise) {
        try {
            double largest = SEPARATOR
                    .splitAsStream(element.attribute(attribute, otherwise))
                    .filter(number -> !number.isEmpty())
                    .mapToDouble(number -> Math.abs(Double.parseDouble(number)))
                    .reduce(0, Math::max);
            return Double.isNaN(largest) ? Double.POSITIVE_INFINITY : largest;
        } catch (NumberFormatException e) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
