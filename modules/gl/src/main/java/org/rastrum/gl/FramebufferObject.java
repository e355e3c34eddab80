package org.rastrum.gl;

import static org.rastrum.gl.Gl.GL_FRAMEBUFFER_COMPLETE;
import static org.rastrum.gl.Gl.GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
import static org.rastrum.gl.Gl.GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS;
import static org.rastrum.gl.Gl.GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
import static org.rastrum.gl.Gl.GL_RGB;
import static org.rastrum.gl.Gl.GL_RGBA;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;

/** The colour, depth and stencil attachments. */
final class FramebufferObject {
    static final int COLOR = 0;
    static final int DEPTH = 1;
    static final int STENCIL = 2;

    final int name;
    final @Nullable Attachment[] attachments = new Attachment[3];

    private @Nullable Framebuffer joined;
    private List<Framebuffer> joinedFrom = List.of();

    /** A texture's image or a renderbuffer's, whichever that has at the time. */
    record Attachment(
            @Nullable TextureObject texture,
            int face,
            int level,
            @Nullable Renderbuffer renderbuffer) {
        @Nullable
        Image image() {
            return texture != null ? texture.image(face, level) : Objects.requireNonNull(renderbuffer).image;
        }
    }

    FramebufferObject(int name) {
        this.name = name;
    }

    @SuppressWarnings("ReferenceEquality")
    void detach(Object object) {
        for (int point = 0; point < attachments.length; point++) {
            Attachment attachment = attachments[point];
            if (attachment != null && (attachment.texture == object || attachment.renderbuffer == object)) {
                attachments[point] = null;
            }
        }
    }

    int status() {
        Image first = null;
        boolean oneSize = true;
        for (int point = 0; point < attachments.length; point++) {
            if (attachments[point] != null) {
                Image image = image(point);
                if (image == null || image.isEmpty() || !fits(image, point)) {
                    return GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
                }
                first = first == null ? image : first;
                oneSize &= image.width == first.width && image.height == first.height;
            }
        }
        return first == null
                ? GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT
                : oneSize ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS;
    }

    /** It must be complete. */
    Target target() {
        Image color = image(COLOR);
        Image depth = image(DEPTH);
        Image stencil = image(STENCIL);
        Framebuffer base = Objects.requireNonNull(color != null ? color : depth != null ? depth : stencil)
                .framebuffer();
        List<Framebuffer> parts = List.of(
                base, depth == null ? base : depth.framebuffer(), stencil == null ? base : stencil.framebuffer());
        if (joined == null || !parts.equals(joinedFrom)) {
            joined = base.withDepthOf(parts.get(DEPTH)).withStencilOf(parts.get(STENCIL));
            joinedFrom = parts;
        }
        return new Target(joined, color != null, depth != null, stencil != null);
    }

    void markDrawnOn(long pass) {
        for (int point = 0; point < attachments.length; point++) {
            Image image = image(point);
            if (image != null) {
                image.usedInPass = pass;
                image.depthsChanged |= point == DEPTH;
            }
        }
    }

    private @Nullable Image image(int point) {
        Attachment attachment = attachments[point];
        return attachment == null ? null : attachment.image();
    }

    private static boolean fits(Image image, int point) {
        return point == COLOR
                ? image.format == GL_RGB || image.format == GL_RGBA
                : point == DEPTH ? image.hasDepth() : image.hasStencil();
    }
}
