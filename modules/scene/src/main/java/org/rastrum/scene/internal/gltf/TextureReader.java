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
import static org.rastrum.scene.internal.gltf.Checks.orElse;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Texture;
import de.javagl.jgltf.impl.v2.TextureInfo;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Image;
import org.rastrum.scene.TextureMap;
import org.rastrum.scene.internal.PastLimitException;
import org.rastrum.scene.internal.image.ImageDecoder;
import org.rastrum.scene.internal.source.ModelSource;
import org.rastrum.state.Sampler;
import org.rastrum.state.Sampler.Filter;
import org.rastrum.state.Sampler.Mip;
import org.rastrum.state.Sampler.Wrap;

/** Reads the textures that materials use. An image is decoded once, and one that cannot be had is a warning. */
final class TextureReader {
    private final GlTF gltf;
    private final Buffers buffers;
    private final ModelSource source;
    private final Map<Integer, Optional<Image>> images = new HashMap<>();

    TextureReader(GlTF gltf, Buffers buffers, ModelSource source) {
        this.gltf = gltf;
        this.buffers = buffers;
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
            source.warn("texture " + info.getIndex() + " is left out: it uses TEXCOORD_" + set
                    + ", and only sets 0 and 1 are read");
            return null;
        }
        Extension webp = Extension.of(texture, Extension.WEBP);
        Integer index =
                webp != null && webp.has("source") ? Integer.valueOf(webp.integer("source")) : texture.getSource();
        if (index == null) {
            source.warn("texture " + info.getIndex() + " is left out: it names no image");
            return null;
        }
        Image image = images.computeIfAbsent(index, this::decode).orElse(null);
        if (image == null) {
            return null;
        }
        return new TextureMap(image, sampler(texture), set, transform == null ? new Matrix3x2f() : matrix(transform));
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

    private Optional<Image> decode(int index) {
        var image = element(gltf.getImages(), index, "image");
        String uri = image.getUri();
        String name =
                "image " + index + (uri == null || Buffers.isData(uri) ? "" : " (" + ModelSource.quote(uri) + ")");
        try {
            byte[] bytes = uri != null ? buffers.read(uri) : copy(buffers.view(image.getBufferView()));
            return Optional.of(ImageDecoder.decode(bytes, source.file()));
        } catch (PastLimitException e) {
            throw new PastLimitException(new BadFileException(
                    source.file(), name + ": " + e.refusal().reason(), e));
        } catch (BadFileException e) {
            source.warn(name + " is left out: " + e.reason());
        } catch (IllegalArgumentException e) {
            source.warn("image " + index + " is left out: " + e.getMessage());
        }
        return Optional.empty();
    }

    private static byte[] copy(ByteBuffer view) {
        byte[] bytes = new byte[view.remaining()];
        view.get(bytes);
        return bytes;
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
