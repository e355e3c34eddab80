package org.rastrum.scene.internal.gltf;

import static de.javagl.jgltf.model.ElementType.VEC3;
import static de.javagl.jgltf.model.ElementType.VEC4;
import static org.rastrum.scene.internal.gltf.Checks.fault;

import de.javagl.jgltf.model.ElementType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Node;
import org.rastrum.scene.internal.SceneLimits;

/** Reads {@code EXT_mesh_gpu_instancing}. Each instance becomes a child node, after all the nodes of the file. */
final class Instancing {
    private static final List<String> ATTRIBUTES = List.of("TRANSLATION", "ROTATION", "SCALE");

    private final AccessorReader accessors;
    private final int firstPlace;
    private final List<Node> instances = new ArrayList<>();
    private final Map<Integer, List<Integer>> placesByParent = new HashMap<>();

    Instancing(AccessorReader accessors, int firstPlace) {
        this.accessors = accessors;
        this.firstPlace = firstPlace;
    }

    /** Moves the parts of the node at {@code place} to its instances, and returns what is left of it. */
    Node expand(Node node, int place, Extension instancing) {
        Extension attributes = instancing.object("attributes");
        int[] counts = ATTRIBUTES.stream()
                .filter(attributes::has)
                .mapToInt(name -> accessors.count(attributes.integer(name)))
                .distinct()
                .toArray();
        if (counts.length == 0 || node.parts().isEmpty()) {
            return node;
        } else if (counts.length > 1) {
            throw fault("the attributes of its instances have different counts");
        } else if (counts[0] > SceneLimits.MAX_INSTANCES - instances.size()) {
            throw fault("the file has more than " + SceneLimits.MAX_INSTANCES + " instances, which is the limit");
        }
        float[] translations = values(attributes, "TRANSLATION", VEC3);
        float[] rotations = values(attributes, "ROTATION", VEC4);
        float[] scales = values(attributes, "SCALE", VEC3);
        List<Integer> places = new ArrayList<>();
        Node copy = Node.of(node.name(), node.parts()).withMorphWeights(node.morphWeights());
        for (int i = 0; i < counts[0]; i++) {
            places.add(firstPlace + instances.size());
            instances.add(copy.at(
                    place,
                    NodeReader.trs(
                            element(translations, i, 0, 0, 0),
                            element(rotations, i, 0, 0, 0, 1),
                            element(scales, i, 1, 1, 1))));
        }
        placesByParent.put(place, places);
        return new Node(
                node.name(), node.parent(), node.transform(), List.of(), List.of(), null, node.lens(), node.light());
    }

    List<Node> instances() {
        return instances;
    }

    /** Returns the nodes that draw the mesh of the file's node at {@code place}. */
    List<Integer> placesOfMesh(int place) {
        return placesByParent.getOrDefault(place, List.of(place));
    }

    private float @Nullable [] values(Extension attributes, String name, ElementType type) {
        return attributes.has(name) ? accessors.floats(attributes.integer(name), type) : null;
    }

    private static double[] element(float @Nullable [] values, int index, double... fallback) {
        double[] element = fallback.clone();
        for (int i = 0; values != null && i < element.length; i++) {
            element[i] = values[index * element.length + i];
        }
        return element;
    }
}
