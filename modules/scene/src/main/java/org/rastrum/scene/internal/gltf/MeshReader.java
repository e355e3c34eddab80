package org.rastrum.scene.internal.gltf;

import static de.javagl.jgltf.model.ElementType.SCALAR;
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
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.MorphTarget;
import org.rastrum.scene.Part;
import org.rastrum.scene.internal.source.ModelSource;

/** Turns meshes into parts. Nodes that use the same mesh get the same parts. */
final class MeshReader {
    private final GlTF gltf;
    private final AccessorReader accessors;
    private final MaterialReader materials;
    private final ModelSource source;
    private final Map<Integer, List<Part>> meshes = new HashMap<>();
    private final Map<Integer, float[]> colors = new HashMap<>();
    private final IdentityHashMap<float[], Integer> notFinite = new IdentityHashMap<>();

    MeshReader(GlTF gltf, AccessorReader accessors, MaterialReader materials, ModelSource source) {
        this.gltf = gltf;
        this.accessors = accessors;
        this.materials = materials;
        this.source = source;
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
        float[] positions = accessors.floats(attributes.get("POSITION"), VEC3);
        int[] indices = primitive.getIndices() == null ? null : accessors.ints(primitive.getIndices(), SCALAR);
        int corners = indices == null ? positions.length / 3 : indices.length;
        Mode mode = Mode.of(primitive.getMode());
        if (mode.leavesOver(corners)) {
            source.warn(place + " has " + corners + " vertices, so the last of its " + mode + " is left out");
        }
        float[] normals = optional(attributes, "NORMAL", VEC3);
        Geometry.Builder builder = Geometry.builder(mode.primitive(), positions)
                .indices(mode.unroll(indices, corners))
                .normals(normals)
                .tangents(normals == null ? null : optional(attributes, "TANGENT", VEC4))
                .texCoords(0, optional(attributes, "TEXCOORD_0", VEC2))
                .texCoords(1, optional(attributes, "TEXCOORD_1", VEC2));
        Integer color = attributes.get("COLOR_0");
        if (color != null) {
            builder.colors(colors.computeIfAbsent(color, this::rgba));
        }
        addJoints(attributes, positions.length / 3, builder);
        for (Map<String, Integer> target : orEmpty(primitive.getTargets())) {
            builder.morphTarget(new MorphTarget(
                    optional(target, "POSITION", VEC3),
                    optional(target, "NORMAL", VEC3),
                    optional(target, "TANGENT", VEC3)));
        }
        return builder.build();
    }

    private float @Nullable [] optional(Map<String, Integer> attributes, String name, ElementType type) {
        Integer accessor = attributes.get(name);
        return accessor == null ? null : within(name, () -> accessors.floats(accessor, type));
    }

    private float[] rgba(int accessor) {
        if (!accessors.hasType(accessor, VEC3)) {
            return accessors.floats(accessor, VEC4);
        }
        float[] rgb = accessors.floats(accessor, VEC3);
        float[] rgba = new float[rgb.length / 3 * 4];
        for (int vertex = 0; vertex < rgb.length / 3; vertex++) {
            System.arraycopy(rgb, 3 * vertex, rgba, 4 * vertex, 3);
            rgba[4 * vertex + 3] = 1;
        }
        return rgba;
    }

    /** A file gives joints in sets of four, each with an accessor of its own. */
    private void addJoints(Map<String, Integer> attributes, int vertices, Geometry.Builder builder) {
        int sets = 0;
        while (attributes.get("JOINTS_" + sets) != null) {
            sets++;
        }
        if (4L * sets * vertices > Integer.MAX_VALUE) {
            throw fault(sets + " sets of joints are too many for " + vertices + " vertices");
        }
        int[] joints = new int[4 * sets * vertices];
        float[] weights = new float[joints.length];
        for (int set = 0; set < sets; set++) {
            int[] setJoints = accessors.ints(attributes.get("JOINTS_" + set), VEC4);
            float[] setWeights = required(optional(attributes, "WEIGHTS_" + set, VEC4), "WEIGHTS_" + set);
            if (setJoints.length != 4 * vertices || setWeights.length != 4 * vertices) {
                throw fault("JOINTS_" + set + " and WEIGHTS_" + set + " must each have " + vertices + " elements");
            }
            for (int vertex = 0; vertex < vertices; vertex++) {
                System.arraycopy(setJoints, 4 * vertex, joints, 4 * (vertex * sets + set), 4);
                System.arraycopy(setWeights, 4 * vertex, weights, 4 * (vertex * sets + set), 4);
            }
        }
        builder.joints(4 * sets, joints, weights);
    }
}
