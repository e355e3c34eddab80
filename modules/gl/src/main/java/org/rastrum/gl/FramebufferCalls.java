package org.rastrum.gl;

import java.nio.Buffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.Renderer;

/** Framebuffers and renderbuffers, and the calls that read pixels from them. */
abstract class FramebufferCalls extends SettingCalls {
    Target window;

    @Nullable
    FramebufferObject framebuffer;

    @Nullable
    Renderbuffer renderbuffer;

    private final Names<FramebufferObject> framebuffers = new Names<>();
    private final Names<Renderbuffer> renderbuffers = new Names<>();

    FramebufferCalls(Renderer renderer, Framebuffer frame) {
        super(new Settings(frame.width(), frame.height()), new Passes(renderer));
        window = new Target(frame, true, true, true);
    }

    public int glGenFramebuffer() {
        return framebuffers.generate();
    }

    public void glGenFramebuffers(int count, IntBuffer names) {
        generate(count, names, this::glGenFramebuffer);
    }

    public boolean glIsFramebuffer(int name) {
        return framebuffers.get(name) != null;
    }

    public void glDeleteFramebuffer(int name) {
        if (framebuffers.remove(name) != null && framebuffer != null && framebuffer.name == name) {
            framebuffer = null;
        }
    }

    public void glDeleteFramebuffers(int count, IntBuffer names) {
        delete(count, names, this::glDeleteFramebuffer);
    }

    public void glBindFramebuffer(int target, int name) {
        if (checkFramebufferTarget(target)) {
            framebuffer = name == 0 ? null : framebuffers.getOrMake(name, FramebufferObject::new);
        }
    }

    public int glCheckFramebufferStatus(int target) {
        return !checkFramebufferTarget(target)
                ? 0
                : framebuffer == null ? GL_FRAMEBUFFER_COMPLETE : framebuffer.status();
    }

    public void glFramebufferTexture2D(int target, int point, int textureTarget, int name, int level) {
        TextureObject texture = textures.get(name);
        if (name == 0) {
            attach(target, point, null);
        } else if (checkImageTarget(textureTarget, level)
                && checkOperation(
                        texture != null && (texture.target == GL_TEXTURE_2D) == (textureTarget == GL_TEXTURE_2D),
                        "no texture of that kind has that name")) {
            attach(target, point, new FramebufferObject.Attachment(texture, faceOf(textureTarget), level, null));
        }
    }

    public void glFramebufferRenderbuffer(int target, int point, int renderbufferTarget, int name) {
        Renderbuffer found = renderbuffers.get(name);
        if (name == 0) {
            attach(target, point, null);
        } else if (checkRenderbufferTarget(renderbufferTarget)
                && checkOperation(found != null, "no renderbuffer has that name")) {
            attach(target, point, new FramebufferObject.Attachment(null, 0, 0, found));
        }
    }

    public void glGetFramebufferAttachmentParameteriv(int target, int point, int name, IntBuffer out) {
        if (checkPoint(target, point) && framebuffer != null) {
            answer(property(framebuffer.attachments[indexOf(point)], name), out);
        }
    }

    public int glGenRenderbuffer() {
        return renderbuffers.generate();
    }

    public void glGenRenderbuffers(int count, IntBuffer names) {
        generate(count, names, this::glGenRenderbuffer);
    }

    public boolean glIsRenderbuffer(int name) {
        return renderbuffers.get(name) != null;
    }

    public void glDeleteRenderbuffer(int name) {
        Renderbuffer deleted = renderbuffers.remove(name);
        if (deleted != null) {
            renderbuffer = deleted.equals(renderbuffer) ? null : renderbuffer;
            detach(deleted);
        }
    }

    public void glDeleteRenderbuffers(int count, IntBuffer names) {
        delete(count, names, this::glDeleteRenderbuffer);
    }

    public void glBindRenderbuffer(int target, int name) {
        if (checkRenderbufferTarget(target)) {
            renderbuffer = name == 0 ? null : renderbuffers.getOrMake(name, Renderbuffer::new);
        }
    }

    public void glRenderbufferStorage(int target, int format, int width, int height) {
        Renderbuffer bound = boundRenderbuffer(target);
        if (bound != null
                && (Pixels.baseOf(format) != format || checkEnum(format, "a renderbuffer's format", GL_STENCIL_INDEX8))
                && checkValue(
                        Math.min(width, height) >= 0 && Math.max(width, height) <= GlLimits.SIDE,
                        "the size is negative or too large")) {
            allocating(() -> {
                Image image = new Image(width, height, Pixels.baseOf(format));
                if (!image.isEmpty()) {
                    image.framebuffer();
                }
                bound.image = image;
                bound.internalFormat = format;
            });
        }
    }

    public void glGetRenderbufferParameteriv(int target, int name, IntBuffer out) {
        Renderbuffer bound = boundRenderbuffer(target);
        if (bound != null) {
            answer(property(bound, name), out);
        }
    }

    public void glReadPixels(int x, int y, int width, int height, int format, int type, Buffer out) {
        Pixels pixels = new Pixels(format, type);
        int alignment = settings.integer(GL_PACK_ALIGNMENT);
        boolean valid = checkSize(width, height)
                && checkPixels(pixels)
                && checkOperation(
                        type == GL_UNSIGNED_BYTE && pixels.size() >= 3, "pixels are read as RGBA or RGB bytes");
        Target source = valid ? source() : null;
        // One of the two may be so large that their product with a pixel's size overflows.
        long length =
                (long) width * height > Integer.MAX_VALUE ? Long.MAX_VALUE : pixels.length(width, height, alignment);
        if (source != null && checkRoom(out, length) && length > 0) {
            allocating(() -> {
                int size = Bytes.elementSize(out);
                byte[] bytes = Bytes.read(out, 0, (int) (length + size - 1) / size * size);
                pixels.encode(source.read(x, y, width, height), width, (int) pixels.pitch(width, alignment), bytes);
                Bytes.write(bytes, out);
            });
        }
    }

    public void glCopyTexImage2D(
            int target, int level, int internalFormat, int x, int y, int width, int height, int border) {
        int format = Pixels.baseOf(internalFormat);
        if (checkNewImage(target, level, width, height, border)
                && checkEnum(format, "a format of pixels", Pixels.FORMATS)) {
            Image image = new Image(width, height, format);
            allocating(() -> {
                if (copy(image, 0, 0, x, y, width, height)) {
                    define(target, level, image);
                }
            });
        }
    }

    public void glCopyTexSubImage2D(int target, int level, int toX, int toY, int x, int y, int width, int height) {
        Image image = imageToChange(target, level, toX, toY, width, height);
        if (image != null) {
            allocating(() -> copy(image, toX, toY, x, y, width, height));
        }
    }

    @Override
    void detach(Object object) {
        if (framebuffer != null) {
            framebuffer.detach(object);
        }
    }

    /** Returns what is bound, if it is complete. */
    @Nullable
    Target completeTarget() {
        return framebuffer == null
                ? window
                : framebuffer.status() == GL_FRAMEBUFFER_COMPLETE ? framebuffer.target() : null;
    }

    /** The same, with an error if it is not. */
    @Nullable
    Target target() {
        Target target = completeTarget();
        check(target != null, GL_INVALID_FRAMEBUFFER_OPERATION, "the framebuffer is not complete");
        return target;
    }

    private @Nullable Target source() {
        Target source = target();
        finish();
        return source != null && checkOperation(source.hasColor(), "the framebuffer has no colours") ? source : null;
    }

    private boolean copy(Image image, int toX, int toY, int x, int y, int width, int height) {
        Target source = source();
        boolean needsAlpha = image.format != GL_RGB && image.format != GL_LUMINANCE;
        if (source == null
                || !checkOperation(
                        !image.hasDepth() && (source.hasAlpha() || !needsAlpha),
                        "the framebuffer lacks channels that the texture has")) {
            return false;
        }
        int[] colors = source.read(x, y, width, height);
        Arrays.setAll(colors, i -> Pixels.reduce(colors[i], image.format));
        for (int row = 0; width > 0 && row < height; row++) {
            image.write(toX, toY + row, Arrays.copyOfRange(colors, row * width, (row + 1) * width));
        }
        return true;
    }

    private double @Nullable [] property(FramebufferObject.@Nullable Attachment attachment, int name) {
        TextureObject texture = attachment == null ? null : attachment.texture();
        if (name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) {
            return one(attachment == null ? GL_NONE : texture == null ? GL_RENDERBUFFER : GL_TEXTURE);
        }
        if (attachment == null || texture == null) {
            boolean named = attachment != null && name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME;
            return named
                    ? one(Objects.requireNonNull(
                                    Objects.requireNonNull(attachment).renderbuffer())
                            .name)
                    : unknown(name);
        }
        return switch (name) {
            case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME -> one(texture.name);
            case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL -> one(attachment.level());
            case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE ->
                one(texture.target == GL_TEXTURE_2D ? 0 : GL_TEXTURE_CUBE_MAP_POSITIVE_X + attachment.face());
            default -> unknown(name);
        };
    }

    private double @Nullable [] property(Renderbuffer bound, int name) {
        Image image = bound.image;
        int byteIfAny = image.isEmpty() ? 0 : 8;
        return switch (name) {
            case GL_RENDERBUFFER_WIDTH -> one(image.width);
            case GL_RENDERBUFFER_HEIGHT -> one(image.height);
            case GL_RENDERBUFFER_INTERNAL_FORMAT -> one(bound.internalFormat);
            case GL_RENDERBUFFER_RED_SIZE, GL_RENDERBUFFER_GREEN_SIZE, GL_RENDERBUFFER_BLUE_SIZE ->
                one(image.hasDepth() || image.hasStencil() ? 0 : byteIfAny);
            case GL_RENDERBUFFER_ALPHA_SIZE -> one(image.format == GL_RGBA ? byteIfAny : 0);
            case GL_RENDERBUFFER_DEPTH_SIZE -> one(image.hasDepth() ? 3 * byteIfAny : 0);
            case GL_RENDERBUFFER_STENCIL_SIZE -> one(image.hasStencil() ? byteIfAny : 0);
            default -> unknown(name);
        };
    }

    private void attach(int target, int point, FramebufferObject.@Nullable Attachment attachment) {
        if (checkPoint(target, point) && framebuffer != null) {
            framebuffer.attachments[indexOf(point)] = attachment;
        }
    }

    private static int indexOf(int point) {
        return point == GL_COLOR_ATTACHMENT0
                ? FramebufferObject.COLOR
                : point == GL_DEPTH_ATTACHMENT ? FramebufferObject.DEPTH : FramebufferObject.STENCIL;
    }

    private boolean checkPoint(int target, int point) {
        return checkFramebufferTarget(target)
                && checkEnum(
                        point, "an attachment point", GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT)
                && checkOperation(framebuffer != null, "no framebuffer object is bound");
    }

    private @Nullable Renderbuffer boundRenderbuffer(int target) {
        return checkRenderbufferTarget(target) && checkOperation(renderbuffer != null, "no renderbuffer is bound")
                ? renderbuffer
                : null;
    }

    private boolean checkFramebufferTarget(int target) {
        return checkEnum(target, "GL_FRAMEBUFFER", GL_FRAMEBUFFER);
    }

    private boolean checkRenderbufferTarget(int target) {
        return checkEnum(target, "GL_RENDERBUFFER", GL_RENDERBUFFER);
    }
}
