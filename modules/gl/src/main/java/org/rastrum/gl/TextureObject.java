package org.rastrum.gl;

import static org.rastrum.gl.Gl.GL_CLAMP_TO_EDGE;
import static org.rastrum.gl.Gl.GL_LINEAR;
import static org.rastrum.gl.Gl.GL_LINEAR_MIPMAP_NEAREST;
import static org.rastrum.gl.Gl.GL_NEAREST;
import static org.rastrum.gl.Gl.GL_NEAREST_MIPMAP_LINEAR;
import static org.rastrum.gl.Gl.GL_NEAREST_MIPMAP_NEAREST;
import static org.rastrum.gl.Gl.GL_REPEAT;
import static org.rastrum.gl.Gl.GL_TEXTURE_2D;
import static org.rastrum.gl.Gl.GL_TEXTURE_MAG_FILTER;
import static org.rastrum.gl.Gl.GL_TEXTURE_MAX_ANISOTROPY_EXT;
import static org.rastrum.gl.Gl.GL_TEXTURE_MIN_FILTER;
import static org.rastrum.gl.Gl.GL_TEXTURE_WRAP_S;
import static org.rastrum.gl.Gl.GL_TEXTURE_WRAP_T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.run.Binding;
import org.rastrum.shader.CubeTexture;
import org.rastrum.shader.Texture;
import org.rastrum.state.Sampler;

/** A texture's images and parameters. Its levels are gathered into one chain once they are sampled as mipmaps. */
final class TextureObject {
    static final int FACES = 6;

    final int name;
    final int target;
    final Map<Integer, Integer> parameters = new HashMap<>(Map.of(
            GL_TEXTURE_MIN_FILTER,
            GL_NEAREST_MIPMAP_LINEAR,
            GL_TEXTURE_MAG_FILTER,
            GL_LINEAR,
            GL_TEXTURE_WRAP_S,
            GL_REPEAT,
            GL_TEXTURE_WRAP_T,
            GL_REPEAT,
            GL_TEXTURE_MAX_ANISOTROPY_EXT,
            1));

    /** By face and level. */
    private final @Nullable Image[][] images;

    private @Nullable Binding binding;
    private long markedInPass;

    TextureObject(int name, int target) {
        this.name = name;
        this.target = target;
        images = new Image[target == GL_TEXTURE_2D ? 1 : FACES][GlLimits.LEVELS];
    }

    @Nullable
    Image image(int face, int level) {
        return images[face][level];
    }

    void define(int face, int level, Image image, Passes passes) {
        Image old = images[face][level];
        if (old != null) {
            old.release(passes);
        }
        images[face][level] = image;
        binding = null;
        markedInPass = 0;
    }

    void release(Passes passes) {
        Arrays.stream(images).flatMap(Arrays::stream).filter(Objects::nonNull).forEach(image -> image.release(passes));
    }

    void set(int parameter, int value) {
        if (!Objects.equals(parameters.put(parameter, value), value)) {
            binding = null;
        }
    }

    /** Returns what a sampler gets from it, which is nothing unless it is complete. */
    Binding binding(Passes passes) {
        Image base = images[0][0];
        if (binding == null || (base != null && base.depthsChanged)) {
            binding = base == null ? Binding.NOTHING : bind(base, passes);
        }
        return binding;
    }

    /** Notes that a waiting draw samples it. */
    void markUsed(long pass) {
        for (int face = 0; markedInPass != pass && face < images.length; face++) {
            for (Image image : images[face]) {
                if (image != null) {
                    image.usedInPass = pass;
                }
            }
        }
        markedInPass = pass;
    }

    /** Tells whether every face has the first levels of a chain, in one format. */
    boolean isComplete(boolean mipmapped) {
        Image base = images[0][0];
        if (base == null || base.isEmpty()) {
            return false;
        }
        for (@Nullable Image[] face : images) {
            for (int level = 0; level < (mipmapped ? levels(base) : 1); level++) {
                Image image = face[level];
                if (image == null
                        || image.format != base.format
                        || image.width != half(base.width, level)
                        || image.height != half(base.height, level)) {
                    return false;
                }
            }
        }
        return true;
    }

    void generateMipmaps(Passes passes) {
        passes.finish();
        for (int face = 0; face < images.length; face++) {
            Image base = Objects.requireNonNull(images[face][0]);
            Texture chain = base.texture().levels() == levels(base) ? base.texture() : newChain(base);
            for (int level = 1; level < levels(base); level++) {
                Image image = new Image(half(base.width, level), half(base.height, level), base.format);
                image.moveTo(chain, level);
                define(face, level, image, passes);
            }
            chain.remakeMipmaps();
        }
    }

    private Binding bind(Image base, Passes passes) {
        Sampler sampler = sampler();
        boolean mipmapped = sampler.mip() != Sampler.Mip.NONE;
        if (!isComplete(mipmapped)) {
            return Binding.NOTHING;
        }
        if (base.hasDepth()) {
            return new Binding(null, null, base.depths(passes), sampler);
        }
        List<Texture> faces = new ArrayList<>();
        for (@Nullable Image[] face : images) {
            faces.add(
                    mipmapped
                            ? gather(face, passes)
                            : Objects.requireNonNull(face[0]).texture());
        }
        return target == GL_TEXTURE_2D
                ? new Binding(faces.get(0), null, null, sampler)
                : new Binding(null, new CubeTexture(faces), null, sampler);
    }

    private static Texture gather(@Nullable Image[] face, Passes passes) {
        Image base = Objects.requireNonNull(face[0]);
        Texture chain = base.texture();
        if (chain.levels() < levels(base)) {
            passes.finish();
            chain = newChain(base);
        }
        for (int level = 1; level < levels(base); level++) {
            Image image = Objects.requireNonNull(face[level]);
            if (!image.isIn(chain)) {
                passes.finish();
                image.moveTo(chain, level);
            }
        }
        return chain;
    }

    private static Texture newChain(Image base) {
        Texture chain = new Texture(base.width, base.height, Texture.Mipmaps.AS_STORED);
        base.moveTo(chain, 0);
        return chain;
    }

    private Sampler sampler() {
        int minify = parameter(GL_TEXTURE_MIN_FILTER);
        Sampler.Mip mip = switch (minify) {
            case GL_NEAREST, GL_LINEAR -> Sampler.Mip.NONE;
            case GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST -> Sampler.Mip.NEAREST;
            default -> Sampler.Mip.LINEAR;
        };
        return new Sampler(
                filter(parameter(GL_TEXTURE_MAG_FILTER)),
                filter(minify),
                mip,
                wrap(parameter(GL_TEXTURE_WRAP_S)),
                wrap(parameter(GL_TEXTURE_WRAP_T)),
                Math.min(parameter(GL_TEXTURE_MAX_ANISOTROPY_EXT), Sampler.MAX_ANISOTROPY));
    }

    private int parameter(int which) {
        return Objects.requireNonNull(parameters.get(which));
    }

    /** Of all six filters, those that are linear within a level are the odd ones. */
    private static Sampler.Filter filter(int filter) {
        return (filter & 1) == 0 ? Sampler.Filter.NEAREST : Sampler.Filter.LINEAR;
    }

    private static Sampler.Wrap wrap(int wrap) {
        return wrap == GL_REPEAT
                ? Sampler.Wrap.REPEAT
                : wrap == GL_CLAMP_TO_EDGE ? Sampler.Wrap.CLAMP : Sampler.Wrap.MIRROR;
    }

    private static int levels(Image base) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(base.width, base.height));
    }

    private static int half(int size, int times) {
        return Math.max(1, size >> times);
    }
}
