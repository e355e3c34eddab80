package org.rastrum.scene.internal.gltf;

import static de.javagl.jgltf.model.ElementType.VEC2;
import static de.javagl.jgltf.model.ElementType.VEC3;
import static de.javagl.jgltf.model.ElementType.VEC4;
import static org.rastrum.scene.internal.gltf.Checks.element;
import static org.rastrum.scene.internal.gltf.Checks.fault;
import static org.rastrum.scene.internal.gltf.Checks.orEmpty;
import static org.rastrum.scene.internal.gltf.Checks.required;
import static org.rastrum.scene.internal.gltf.Checks.within;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Mesh;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.model.ElementType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.MorphTarget;
import org.rastrum.scene.Part;
import org.rastrum.scene.internal.source.ModelSource;

/** Turns meshes into parts. Nodes that use the same mesh get the same parts. */
final class MeshReader {
    private final GlTF gltf;
    private final AccessorReader accessors;
    private final DracoReader draco;
    private final MaterialReader materials;
    private final ModelSource source;
    private final Map<Integer, List<Part>> meshes = new HashMap<>();
    private final IdentityHashMap<float[], float[]> withAlpha = new IdentityHashMap<>();
    private final IdentityHashMap<float[], Integer> notFinite = new IdentityHashMap<>();

    MeshReader(GlTF gltf, Buffers buffers, AccessorReader accessors, MaterialReader materials, ModelSource source) {
        this.gltf = gltf;
        this.accessors = accessors;
        this.materials = materials;
        this.source = source;
        draco = new DracoReader(buffers, accessors);
    }

    List<Part> parts(int index) {
        return meshes.computeIfAbsent(index, this::read);
    }

    private List<Part> read(int index) {
        Mesh mesh = element(gltf.getMeshes(), index, "mesh");
        List<MeshPrimitive> primitives = orEmpty(mesh.getPrimitives());
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < primitives.size(); i++) {
            MeshPrimitive primitive = primitives.get(i);
            String place = "mesh " + index + ", primitive " + i;
            if (primitive.getAttributes() == null || primitive.getAttributes().get("POSITION") == null) {
                source.warn(place + " has no positions and is left out");
                continue;
            }
            Geometry geometry = within(place, () -> geometry(primitive, place));
            int lost = countNotFinite(geometry.positions());
            if (lost > 0) {
                source.warn(place + ": " + lost + " of its " + geometry.vertexCount()
                        + " positions are not finite, and are left out");
            }
            if (lost < geometry.vertexCount() && geometry.primitiveCount() > 0) {
                parts.add(new Part(geometry, materials.material(primitive.getMaterial())));
            }
        }
        return List.copyOf(parts);
    }

    private int countNotFinite(float[] positions) {
        return notFinite.computeIfAbsent(positions, key -> {
            int count = 0;
            for (int at = 0; at < key.length; at += 3) {
                count += Float.isFinite(key[at]) && Float.isFinite(key[at + 1]) && Float.isFinite(key[at + 2]) ? 0 : 1;
            }
            return count;
        });
    }

    private Geometry geometry(MeshPrimitive primitive, String place) {
        Map<String, Integer> attributes = primitive.getAttributes();
        Extension compression = Extension.of(primitive, Extension.DRACO);
        Vertices vertices =
                compression == null ? new PlainVertices(primitive, accessors) : draco.read(primitive, compression);
        float[] positions = required(vertices.floats("POSITION", VEC3), "POSITION");
        int[] indices = vertices.indices();
        int corners = indices == null ? positions.length / 3 : indices.length;
        Mode mode = vertices.mode();
        if (mode.leavesOver(corners)) {
            source.warn(place + " has " + corners + " vertices, so the last of its " + mode + " is left out");
        }
        float[] normals = vertices.floats("NORMAL", VEC3);
        Geometry.Builder builder = Geometry.builder(mode.primitive(), positions)
                .indices(mode.unroll(indices, corners))
                .normals(normals)
                .tangents(normals == null ? null : vertices.floats("TANGENT", VEC4));
        for (int set = 0; set < Geometry.TEX_COORD_SETS; set++) {
            builder.texCoords(set, vertices.floats("TEXCOORD_" + set, VEC2));
        }
        Integer color = attributes.get("COLOR_0");
        if (color != null) {
            boolean opaque = accessors.hasType(color, VEC3);
            float[] colors = vertices.floats("COLOR_0", opaque ? VEC3 : VEC4);
            builder.colors(opaque ? withAlpha.computeIfAbsent(colors, rgb -> addAlpha(rgb, 1)) : colors);
        }
        addJoints(attributes.keySet(), vertices, positions.length / 3, builder);
        for (Map<String, Integer> target : orEmpty(primitive.getTargets())) {
            builder.morphTarget(morphTarget(target));
        }
        return builder.build();
    }

    private MorphTarget morphTarget(Map<String, Integer> attributes) {
        MorphTarget target = new MorphTarget(
                optional(attributes, "POSITION", VEC3),
                optional(attributes, "NORMAL", VEC3),
                optional(attributes, "TANGENT", VEC3));
        for (int set = 0; set < Geometry.TEX_COORD_SETS; set++) {
            target = target.withTexCoords(set, optional(attributes, "TEXCOORD_" + set, VEC2));
        }
        Integer color = attributes.get("COLOR_0");
        return color != null && accessors.hasType(color, VEC3)
                ? target.withColors(addAlpha(accessors.floats(color, VEC3), 0))
                : target.withColors(optional(attributes, "COLOR_0", VEC4));
    }

    private float @Nullable [] optional(Map<String, Integer> attributes, String name, ElementType type) {
        Integer accessor = attributes.get(name);
        return accessor == null ? null : within(name, () -> accessors.floats(accessor, type));
    }

    private static float[] addAlpha(float[] rgb, float alpha) {
        float[] rgba = new float[rgb.length / 3 * 4];
        for (int vertex = 0; vertex < rgb.length / 3; vertex++) {
            System.arraycopy(rgb, 3 * vertex, rgba, 4 * vertex, 3);
            rgba[4 * vertex + 3] = alpha;
        }
        return rgba;
    }

    /** A file gives joints in sets of four, each with an accessor of its own. */
    private static void addJoints(Set<String> attributes, Vertices vertices, int count, Geometry.Builder builder) {
        int sets = 0;
        while (attributes.contains("JOINTS_" + sets)) {
            sets++;
        }
        if (4L * sets * count > Integer.MAX_VALUE) {
            throw fault(sets + " sets of joints are too many for " + count + " vertices");
        }
        int[] joints = new int[4 * sets * count];
        float[] weights = new float[joints.length];
        for (int set = 0; set < sets; set++) {
            int[] setJoints = vertices.ints("JOINTS_" + set, VEC4);
            float[] setWeights = required(vertices.floats("WEIGHTS_" + set, VEC4), "WEIGHTS_" + set);
            if (setJoints.length != 4 * count || setWeights.length != 4 * count) {
                throw fault("JOINTS_" + set + " and WEIGHTS_" + set + " must each have " + count + " elements");
            }
            for (int vertex = 0; vertex < count; vertex++) {
                System.arraycopy(setJoints, 4 * vertex, joints, 4 * (vertex * sets + set), 4);
                System.arraycopy(setWeights, 4 * vertex, weights, 4 * (vertex * sets + set), 4);
            }
        }
        builder.joints(4 * sets, joints, weights);
    }
}
