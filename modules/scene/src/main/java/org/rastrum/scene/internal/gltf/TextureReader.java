package org.rastrum.scene.internal.gltf;

import static de.javagl.jgltf.model.GltfConstants.GL_CLAMP_TO_EDGE;
import static de.javagl.jgltf.model.GltfConstants.GL_LINEAR;
import static de.javagl.jgltf.model.GltfConstants.GL_LINEAR_MIPMAP_LINEAR;
import static de.javagl.jgltf.model.GltfConstants.GL_LINEAR_MIPMAP_NEAREST;
import static de.javagl.jgltf.model.GltfConstants.GL_MIRRORED_REPEAT;
import static de.javagl.jgltf.model.GltfConstants.GL_NEAREST;
import static de.javagl.jgltf.model.GltfConstants.GL_NEAREST_MIPMAP_LINEAR;
import static de.javagl.jgltf.model.GltfConstants.GL_NEAREST_MIPMAP_NEAREST;
import static de.javagl.jgltf.model.GltfConstants.GL_REPEAT;
import static org.rastrum.scene.internal.gltf.Checks.element;
import static org.rastrum.scene.internal.gltf.Checks.fault;
import static org.rastrum.scene.internal.gltf.Checks.orElse;
import static org.rastrum.scene.internal.gltf.Checks.orEmpty;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Texture;
import de.javagl.jgltf.impl.v2.TextureInfo;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Image;
import org.rastrum.scene.TextureMap;
import org.rastrum.scene.internal.source.ModelSource;
import org.rastrum.state.Sampler;
import org.rastrum.state.Sampler.Filter;
import org.rastrum.state.Sampler.Mip;
import org.rastrum.state.Sampler.Wrap;

/** Reads the textures that materials use. */
final class TextureReader {
    private final GlTF gltf;
    private final IntFunction<@Nullable Image> images;
    private final ModelSource source;

    /** {@code images} gives an image by its index, or null for one that is left out. */
    TextureReader(GlTF gltf, IntFunction<@Nullable Image> images, ModelSource source) {
        this.gltf = gltf;
        this.images = images;
        this.source = source;
    }

    @Nullable
    TextureMap map(@Nullable TextureInfo info) {
        if (info == null) {
            return null;
        }
        Texture texture = element(gltf.getTextures(), info.getIndex(), "texture");
        Extension transform = Extension.of(info, Extension.TEXTURE_TRANSFORM);
        int set = orElse(info.getTexCoord(), 0);
        if (transform != null) {
            set = transform.integer("texCoord", set);
        }
        if (set < 0 || set >= Geometry.TEX_COORD_SETS) {
            source.warn("texture " + info.getIndex() + " is left out: it uses TEXCOORD_" + set + ", and only sets 0 to "
                    + (Geometry.TEX_COORD_SETS - 1) + " are read");
            return null;
        }
        Image image = image(texture, info.getIndex());
        if (image == null) {
            return null;
        }
        return new TextureMap(image, sampler(texture), set, transform == null ? new Matrix3x2f() : matrix(transform));
    }

    /** WebP comes first, since the ordinary image beside it is only for programs that cannot read that. */
    private @Nullable Image image(Texture texture, int index) {
        Extension webp = Extension.of(texture, Extension.WEBP);
        if (webp != null && webp.has("source")) {
            return images.apply(webp.integer("source"));
        } else if (texture.getSource() != null) {
            return images.apply(texture.getSource());
        }
        String problem = "it names no image";
        for (String name : new TreeSet<>(Extension.OTHER_IMAGES.keySet())) {
            if (Extension.of(texture, name) != null) {
                problem = "its only image is " + Extension.OTHER_IMAGES.get(name) + " (" + name
                        + "), which is not read; export the model with PNG, JPEG or WebP textures";
                if (orEmpty(gltf.getExtensionsRequired()).contains(name)) {
                    throw fault("texture " + index + ": " + problem);
                }
            }
        }
        source.warn("texture " + index + " is left out: " + problem);
        return null;
    }

    /** What a file leaves open, or gives a number for that means nothing, is trilinear and repeating. */
    private Sampler sampler(Texture texture) {
        if (texture.getSampler() == null) {
            return Sampler.TRILINEAR;
        }
        var sampler = element(gltf.getSamplers(), texture.getSampler(), "sampler");
        int minify = orElse(sampler.getMinFilter(), GL_LINEAR_MIPMAP_LINEAR);
        Mip mip = switch (minify) {
            case GL_NEAREST, GL_LINEAR -> Mip.NONE;
            case GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST -> Mip.NEAREST;
            default -> Mip.LINEAR;
        };
        return new Sampler(
                filter(orElse(sampler.getMagFilter(), GL_LINEAR)),
                filter(minify),
                mip,
                wrap(sampler.getWrapS()),
                wrap(sampler.getWrapT()));
    }

    private static Filter filter(int number) {
        return switch (number) {
            case GL_NEAREST, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR -> Filter.NEAREST;
            default -> Filter.LINEAR;
        };
    }

    private static Wrap wrap(@Nullable Integer number) {
        return switch (orElse(number, GL_REPEAT)) {
            case GL_CLAMP_TO_EDGE -> Wrap.CLAMP;
            case GL_MIRRORED_REPEAT -> Wrap.MIRROR;
            default -> Wrap.REPEAT;
        };
    }

    /** Scale, then rotation, then offset. The rotation is counter-clockwise as seen, with v running down. */
    private static Matrix3x2f matrix(Extension transform) {
        float[] offset = transform.vector("offset", 0, 0);
        float[] scale = transform.vector("scale", 1, 1);
        float cos = (float) StrictMath.cos(transform.number("rotation", 0));
        float sin = (float) StrictMath.sin(transform.number("rotation", 0));
        return new Matrix3x2f(cos * scale[0], -sin * scale[0], sin * scale[1], cos * scale[1], offset[0], offset[1]);
    }
}
