package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.fault;

import de.javagl.jgltf.impl.v2.GlTFProperty;
import de.javagl.jgltf.impl.v2.TextureInfo;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.internal.source.ModelSource;

/** Typed access to an extension's object, which the schema leaves as plain maps and lists. */
final class Extension {
    static final String LIGHTS = "KHR_lights_punctual";
    static final String TEXTURE_TRANSFORM = "KHR_texture_transform";
    static final String DRACO = "KHR_draco_mesh_compression";
    static final String MESHOPT = "KHR_meshopt_compression";
    static final String VENDOR_MESHOPT = "EXT_meshopt_compression";
    static final String WEBP = "EXT_texture_webp";
    static final String INSTANCING = "EXT_mesh_gpu_instancing";
    static final String VISIBILITY = "KHR_node_visibility";
    static final String POINTER = "KHR_animation_pointer";

    /** Formats of images that are not decoded. A texture in one of them needs an ordinary image to fall back on. */
    static final Map<String, String> OTHER_IMAGES =
            Map.of("KHR_texture_basisu", "KTX2", "EXT_texture_avif", "AVIF", "MSFT_texture_dds", "DDS");

    private static final Set<String> READ =
            Set.of(DRACO, MESHOPT, VENDOR_MESHOPT, WEBP, TEXTURE_TRANSFORM, LIGHTS, INSTANCING, VISIBILITY, POINTER);

    /** Any accessor may have any component type here, and metadata says nothing about the picture. */
    private static final Set<String> NEEDING_NO_CODE =
            Set.of("KHR_mesh_quantization", "KHR_xmp", "KHR_xmp_json_ld", "FB_ngon_encoding");

    private final Map<?, ?> members;

    private Extension(@Nullable Object value, String name) {
        if (!(value instanceof Map<?, ?> map)) {
            throw fault(name + " must be an object");
        }
        members = map;
    }

    static boolean isSupported(String name) {
        return READ.contains(name)
                || MaterialExtensions.NAMES.contains(name)
                || OTHER_IMAGES.containsKey(name)
                || NEEDING_NO_CODE.contains(name);
    }

    /** Returns null if {@code owner} does not use the extension. */
    static @Nullable Extension of(GlTFProperty owner, String name) {
        Map<String, Object> extensions = owner.getExtensions();
        Object value = extensions == null ? null : extensions.get(name);
        return value == null ? null : new Extension(value, name);
    }

    /** For an extension that goes by two names. */
    static @Nullable Extension ofEither(GlTFProperty owner, String name, String otherName) {
        Extension extension = of(owner, name);
        return extension != null ? extension : of(owner, otherName);
    }

    boolean has(String name) {
        return members.get(name) != null;
    }

    boolean isFalse(String name) {
        return Boolean.FALSE.equals(members.get(name));
    }

    String text(String name) {
        return String.valueOf(members.get(name));
    }

    /** Returns an empty object for one that is absent. */
    Extension object(String name) {
        return new Extension(has(name) ? members.get(name) : Map.of(), name);
    }

    List<Extension> objects(String name) {
        return list(name).stream().map(value -> new Extension(value, name)).toList();
    }

    float number(String name, float fallback) {
        return has(name) ? asNumber(members.get(name), name).floatValue() : fallback;
    }

    int integer(String name, int fallback) {
        return has(name) ? asNumber(members.get(name), name).intValue() : fallback;
    }

    int integer(String name) {
        return asNumber(Checks.required(members.get(name), name), name).intValue();
    }

    <E extends Enum<E>> E constant(String name, Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equals(members.get(name))) {
                return constant;
            }
        }
        throw fault("the " + name + " " + ModelSource.quote(text(name)) + " is unknown");
    }

    float[] vector(String name, float... fallback) {
        if (!has(name)) {
            return fallback;
        }
        List<?> list = list(name);
        float[] values = new float[list.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = asNumber(list.get(i), name).floatValue();
        }
        return Checks.vector(values, name, fallback);
    }

    /** Returns a reference to a texture in the schema's form, or null for one that is absent. */
    @Nullable
    TextureInfo textureInfo(String name) {
        if (!has(name)) {
            return null;
        }
        Extension reference = object(name);
        TextureInfo info = new TextureInfo();
        info.setIndex(Checks.notNegative(reference.integer("index", -1), name + ".index"));
        info.setTexCoord(Checks.notNegative(reference.integer("texCoord", 0), name + ".texCoord"));
        reference.object("extensions").members.forEach((key, value) -> {
            if (value != null) {
                info.addExtensions(key.toString(), value);
            }
        });
        return info;
    }

    private List<?> list(String name) {
        if (members.get(name) instanceof List<?> list) {
            return list;
        }
        throw fault(name + " must be an array");
    }

    private static Number asNumber(@Nullable Object value, String name) {
        if (value instanceof Number number) {
            return number;
        }
        throw fault(name + " must hold numbers");
    }
}
