package org.rastrum.scene.internal.shade;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.shader.Texture;

/** The picture as it stood before any glass was drawn, which is what glass shows. */
public final class Backdrop {
    private @Nullable Texture texture;
    private boolean blurs;

    /** Asks for smaller copies too. */
    void needBlur() {
        blurs = true;
    }

    /** Draws what the pass holds so far, and copies it. */
    public void capture(RenderPass pass) {
        pass.flush();
        Framebuffer target = pass.target();
        Texture copy = texture;
        if (copy == null
                || copy.width() != target.width()
                || copy.height() != target.height()
                || (blurs && copy.levels() == 1)) {
            copy = new Texture(
                    target.width(), target.height(), blurs ? Texture.Mipmaps.AS_STORED : Texture.Mipmaps.NONE);
            texture = copy;
        }
        target.copyColorTo(copy);
    }

    Texture texture() {
        return Objects.requireNonNull(texture);
    }
}
