package org.rastrum.glsl.internal.tree;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the name of a texture function says. Its arguments are a sampler and a position, and then a level or two
 * gradients, an offset and a bias, as far as it has them.
 *
 * @param shape the kind of sampler that an old name such as {@code texture2D} is for, or nothing
 * @param suffixed whether it ends in the EXT or ARB of an extension
 */
public record Lookup(
        boolean shadow,
        String shape,
        boolean fetches,
        boolean projects,
        boolean hasLevel,
        boolean hasGradients,
        boolean hasOffset,
        boolean suffixed) {
    private static final Pattern NAME =
            Pattern.compile("(texture|shadow|texelFetch)(2D|3D|Cube|)(Proj|)(Lod|Grad|)(Offset|)(EXT|ARB|)");

    public static @Nullable Lookup named(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return null;
        }
        boolean fetches = parts.group(1).equals("texelFetch");
        if (fetches && !name.equals("texelFetch" + parts.group(5))) {
            return null;
        }
        return new Lookup(
                parts.group(1).equals("shadow"),
                parts.group(2),
                fetches,
                !parts.group(3).isEmpty(),
                fetches || parts.group(4).equals("Lod"),
                parts.group(4).equals("Grad"),
                !parts.group(5).isEmpty(),
                !parts.group(6).isEmpty());
    }

    /** Returns where the offset is among the arguments, or else where the bias is. */
    public int offsetIndex() {
        return hasLevel ? 3 : hasGradients ? 4 : 2;
    }
}
