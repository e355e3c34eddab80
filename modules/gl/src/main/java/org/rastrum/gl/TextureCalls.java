package org.rastrum.gl;

import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Textures. Those calls that read the framebuffer are in {@link FramebufferCalls}. */
abstract class TextureCalls extends UniformCalls {
    final Names<TextureObject> textures = new Names<>();
    int activeUnit;

    /** For each unit, its 2D texture and then its cube. */
    private final TextureObject[] bound = new TextureObject[2 * GlLimits.TEXTURE_UNITS];

    private final TextureObject[] defaults = {
        new TextureObject(0, GL_TEXTURE_2D), new TextureObject(0, GL_TEXTURE_CUBE_MAP)
    };

    TextureCalls(Settings settings, Passes passes) {
        super(settings, passes);
        Arrays.setAll(bound, i -> defaults[i % 2]);
    }

    public int glGenTexture() {
        return textures.generate();
    }

    public void glGenTextures(int count, IntBuffer names) {
        generate(count, names, this::glGenTexture);
    }

    public boolean glIsTexture(int name) {
        return textures.get(name) != null;
    }

    public void glDeleteTexture(int name) {
        TextureObject texture = textures.remove(name);
        if (texture != null) {
            Arrays.setAll(bound, i -> bound[i].equals(texture) ? defaults[i % 2] : bound[i]);
            detach(texture);
            texture.release(passes);
        }
    }

    public void glDeleteTextures(int count, IntBuffer names) {
        delete(count, names, this::glDeleteTexture);
    }

    public void glActiveTexture(int unit) {
        if (checkEnumBetween(unit, "a texture unit", GL_TEXTURE0, GL_TEXTURE0 + GlLimits.TEXTURE_UNITS - 1)) {
            activeUnit = unit - GL_TEXTURE0;
        }
    }

    public void glBindTexture(int target, int name) {
        if (checkTextureTarget(target)) {
            int kind = target == GL_TEXTURE_2D ? 0 : 1;
            TextureObject texture =
                    name == 0 ? defaults[kind] : textures.getOrMake(name, unused -> new TextureObject(name, target));
            if (checkOperation(texture.target == target, "the texture was made for the other target")) {
                bound[2 * activeUnit + kind] = texture;
            }
        }
    }

    public void glTexParameteri(int target, int name, int value) {
        if (checkTextureTarget(target) && checkParameter(name, value)) {
            active(target).set(name, value);
        }
    }

    public void glTexParameterf(int target, int name, float value) {
        glTexParameteri(target, name, value < 1 ? 0 : Math.round(value));
    }

    public void glTexParameteriv(int target, int name, IntBuffer value) {
        if (checkRoom(value, 4)) {
            glTexParameteri(target, name, value.duplicate().clear().get(value.position()));
        }
    }

    public void glTexParameterfv(int target, int name, FloatBuffer value) {
        if (checkRoom(value, 4)) {
            glTexParameterf(target, name, value.duplicate().clear().get(value.position()));
        }
    }

    public void glGetTexParameteriv(int target, int name, IntBuffer out) {
        answer(parameter(target, name), out);
    }

    public void glGetTexParameterfv(int target, int name, FloatBuffer out) {
        answer(parameter(target, name), out);
    }

    public void glTexImage2D(
            int target,
            int level,
            int internalFormat,
            int width,
            int height,
            int border,
            int format,
            int type,
            @Nullable Buffer data) {
        Pixels pixels = new Pixels(format, type);
        int base = Pixels.baseOf(internalFormat);
        Image image = new Image(width, height, base);
        if (checkNewImage(target, level, width, height, border)
                && checkPixels(pixels)
                && checkValue(
                        Arrays.stream(Pixels.FORMATS).anyMatch(known -> known == base),
                        "the internal format is unknown")
                && checkOperation(base == format, "the internal format differs from the format")
                && checkOperation(!image.hasDepth() || target == GL_TEXTURE_2D, "a cube cannot hold depths")
                && (data == null
                        || checkRoom(data, pixels.length(width, height, settings.integer(GL_UNPACK_ALIGNMENT))))) {
            allocating(() -> {
                if (data != null) {
                    upload(image, 0, 0, width, height, pixels, data);
                } else if (!image.isEmpty() && !image.hasDepth()) {
                    image.texture();
                }
                define(target, level, image);
            });
        }
    }

    public void glTexSubImage2D(
            int target, int level, int x, int y, int width, int height, int format, int type, Buffer data) {
        Pixels pixels = new Pixels(format, type);
        Image image = checkPixels(pixels) ? imageToChange(target, level, x, y, width, height) : null;
        if (image != null
                && checkOperation(image.format == format, "the format differs from the texture's")
                && checkRoom(data, pixels.length(width, height, settings.integer(GL_UNPACK_ALIGNMENT)))) {
            if (image.usedInPass == passes.serial()) {
                finish();
            }
            allocating(() -> upload(image, x, y, width, height, pixels, data));
        }
    }

    /** There are no compressed formats, so this always fails. */
    public void glCompressedTexImage2D(
            int target, int level, int format, int width, int height, int border, int size, Buffer data) {
        failEnum(format, "a compressed format");
    }

    /** There are no compressed formats, so this always fails. */
    public void glCompressedTexSubImage2D(
            int target, int level, int x, int y, int width, int height, int format, int size, Buffer data) {
        failEnum(format, "a compressed format");
    }

    public void glGenerateMipmap(int target) {
        if (checkTextureTarget(target)) {
            TextureObject texture = active(target);
            Image base = texture.image(0, 0);
            if (checkOperation(
                    base != null && !base.hasDepth() && texture.isComplete(false),
                    "level 0 is missing, holds depths, or differs between faces")) {
                allocating(() -> texture.generateMipmaps(passes));
            }
        }
    }

    /** Takes a deleted texture or renderbuffer off the bound framebuffer. */
    abstract void detach(Object object);

    TextureObject textureOf(int unit, boolean cube) {
        return bound[2 * unit + (cube ? 1 : 0)];
    }

    static int faceOf(int target) {
        return target == GL_TEXTURE_2D ? 0 : target - GL_TEXTURE_CUBE_MAP_POSITIVE_X;
    }

    void define(int target, int level, Image image) {
        active(target).define(faceOf(target), level, image, passes);
    }

    boolean checkImageTarget(int target, int level) {
        return (target == GL_TEXTURE_2D
                        || checkEnumBetween(
                                target,
                                "a 2D texture or a cube's face",
                                GL_TEXTURE_CUBE_MAP_POSITIVE_X,
                                GL_TEXTURE_CUBE_MAP_NEGATIVE_Z))
                && checkValue(level >= 0 && level < GlLimits.LEVELS, "there is no such level");
    }

    boolean checkNewImage(int target, int level, int width, int height, int border) {
        return checkImageTarget(target, level)
                && checkValue(
                        Math.min(width, height) >= 0 && Math.max(width, height) <= GlLimits.SIDE >> level,
                        "the size is negative, or too large for the level")
                && checkValue(target == GL_TEXTURE_2D || width == height, "a cube's face must be square")
                && checkValue(border == 0, "the border must be 0");
    }

    @Nullable
    Image imageToChange(int target, int level, int x, int y, int width, int height) {
        if (!checkImageTarget(target, level)) {
            return null;
        }
        Image image = active(target).image(faceOf(target), level);
        if (image == null) {
            fail(GL_INVALID_OPERATION, "the level has no image");
            return null;
        }
        return checkValue(
                        (x | y | width | height) >= 0 && width <= image.width - x && height <= image.height - y,
                        "the rectangle is not inside the image")
                ? image
                : null;
    }

    boolean checkPixels(Pixels pixels) {
        return checkEnum(pixels.format(), "a format of pixels", Pixels.FORMATS)
                && checkEnum(pixels.type(), "a type of pixels", Pixels.TYPES)
                && checkOperation(pixels.size() > 0, "the format and the type do not go together");
    }

    private void upload(Image image, int x, int y, int width, int height, Pixels pixels, Buffer data) {
        int pitch = (int) pixels.pitch(width, settings.integer(GL_UNPACK_ALIGNMENT));
        int[] words = new int[width];
        float[] depths = new float[width];
        for (int row = 0; width > 0 && row < height; row++) {
            byte[] bytes = Bytes.read(data, row * pitch, width * pixels.size());
            if (image.hasDepth()) {
                pixels.decode(bytes, depths, words);
                image.write(x, y + row, depths, words);
            } else {
                pixels.decode(bytes, words);
                image.write(x, y + row, words);
            }
        }
    }

    private double @Nullable [] parameter(int target, int name) {
        if (!checkTextureTarget(target)) {
            return null;
        }
        Integer value = active(target).parameters.get(name);
        return value == null ? unknown(name) : one(value);
    }

    private boolean checkParameter(int name, int value) {
        return switch (name) {
            case GL_TEXTURE_MAG_FILTER -> checkEnum(value, "a magnifying filter", GL_NEAREST, GL_LINEAR);
            case GL_TEXTURE_MIN_FILTER ->
                value == GL_NEAREST
                        || value == GL_LINEAR
                        || checkEnumBetween(value, "a filter", GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR);
            case GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T ->
                checkEnum(value, "a way to wrap", GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT);
            case GL_TEXTURE_MAX_ANISOTROPY_EXT -> checkValue(value >= 1, "the anisotropy is less than 1");
            default -> checkEnum(name, "a texture's parameter");
        };
    }

    private boolean checkTextureTarget(int target) {
        return checkEnum(target, "a texture's target", GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP);
    }

    private TextureObject active(int target) {
        return textureOf(activeUnit, target != GL_TEXTURE_2D);
    }
}
