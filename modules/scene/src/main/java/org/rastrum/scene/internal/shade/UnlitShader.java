package org.rastrum.scene.internal.shade;

import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Shaders;

/** Shows the base colour. */
final class UnlitShader implements FragmentShader {
    private final BaseColor base;

    private UnlitShader(BaseColor base) {
        this.base = base;
    }

    /** One colour and one plain texture are the common cases, and need no arithmetic at all. */
    static FragmentShader of(BaseColor base) {
        Maps.Bound map = base.plainMap();
        if (base.opacity().readsAlpha()) {
            return new UnlitShader(base);
        } else if (map != null && map.opaque()) {
            return fragments -> map.sample(fragments, fragments.color());
        } else if (base.isConstant()) {
            int argb = 0xFF;
            for (int channel = 0; channel < 3; channel++) {
                argb = argb << 8 | Math.round(255 * Math.max(0, Math.min(base.displayFactor(channel), 1)));
            }
            return Shaders.solid(argb);
        }
        return new UnlitShader(base);
    }

    @Override
    public boolean discards() {
        return base.opacity().discards();
    }

    @Override
    public void shade(Fragments fragments) {
        int[] texels = base.sample(fragments);
        float[] alpha = base.applyAlpha(fragments, texels);
        fragments.setColor(
                base.display(fragments, texels, 0),
                base.display(fragments, texels, 1),
                base.display(fragments, texels, 2),
                alpha != null ? alpha : fragments.lanes().constant(1));
    }
}
