package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.fault;

import de.javagl.jgltf.impl.v2.GlTFProperty;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Typed access to an extension's object, which the schema leaves as plain maps and lists. */
final class Extension {
    static final String LIGHTS = "KHR_lights_punctual";
    static final String UNLIT = "KHR_materials_unlit";
    static final String TEXTURE_TRANSFORM = "KHR_texture_transform";

    /** Quantization needs no code of its own, since any accessor may have any component type here. */
    static final Set<String> SUPPORTED = Set.of(LIGHTS, UNLIT, TEXTURE_TRANSFORM, "KHR_mesh_quantization");

    private final Map<?, ?> members;

    private Extension(@Nullable Object value, String name) {
        if (!(value instanceof Map<?, ?> map)) {
            throw fault(name + " must be an object");
        }
        members = map;
    }

    /** Returns null if {@code owner} does not use the extension. */
    static @Nullable Extension of(GlTFProperty owner, String name) {
        Map<String, Object> extensions = owner.getExtensions();
        Object value = extensions == null ? null : extensions.get(name);
        return value == null ? null : new Extension(value, name);
    }

    boolean has(String name) {
        return members.get(name) != null;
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
