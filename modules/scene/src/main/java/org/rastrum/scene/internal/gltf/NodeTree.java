package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.element;
import static org.rastrum.scene.internal.gltf.Checks.fault;
import static org.rastrum.scene.internal.gltf.Checks.orElse;
import static org.rastrum.scene.internal.gltf.Checks.orEmpty;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Node;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts a file's nodes in an order where parents come first, keeping the file's order where it can. Nodes outside the
 * scene keep a place, since a skin may use them as joints. Nothing here recurses, so depth is no limit.
 */
final class NodeTree {
    private static final int NONE = -1;

    private final List<Node> nodes;
    private final int[] parents;
    private final int[] fileIndices;
    private final int[] places;
    private final boolean[] shown;
    private final boolean[] hidden;

    NodeTree(GlTF gltf) {
        nodes = orEmpty(gltf.getNodes());
        parents = new int[nodes.size()];
        fileIndices = new int[nodes.size()];
        places = new int[nodes.size()];
        shown = new boolean[nodes.size()];
        hidden = new boolean[nodes.size()];
        findParents();
        sortParentsFirst();
        markScene(gltf);
        markHidden();
    }

    int size() {
        return nodes.size();
    }

    int fileIndexAt(int place) {
        return fileIndices[place];
    }

    int placeOf(@Nullable Integer fileIndex) {
        element(nodes, fileIndex, "node");
        return places[orElse(fileIndex, 0)];
    }

    /** Returns the place of a node's parent, or -1. */
    int parentPlaceOf(int fileIndex) {
        return parents[fileIndex] == NONE ? NONE : places[parents[fileIndex]];
    }

    boolean isInScene(int fileIndex) {
        return shown[fileIndex];
    }

    /** Tells whether a node's mesh and light count. Its camera needs only to be in the scene. */
    boolean isVisible(int fileIndex) {
        return shown[fileIndex] && !hidden[fileIndex];
    }

    private void findParents() {
        Arrays.fill(parents, NONE);
        for (int parent = 0; parent < nodes.size(); parent++) {
            for (int child : orEmpty(nodes.get(parent).getChildren())) {
                element(nodes, child, "node");
                if (parents[child] != NONE && parents[child] != parent) {
                    throw fault("node " + child + " has two parents, nodes " + parents[child] + " and " + parent);
                }
                parents[child] = parent;
            }
        }
    }

    private void sortParentsFirst() {
        Arrays.fill(places, NONE);
        Deque<Integer> waiting = new ArrayDeque<>();
        int placed = 0;
        for (int start = 0; start < nodes.size(); start++) {
            for (int node = start; node != NONE && places[node] == NONE; node = parents[node]) {
                if (waiting.size() == nodes.size()) {
                    throw fault("node " + node + " is its own ancestor");
                }
                waiting.push(node);
            }
            while (!waiting.isEmpty()) {
                int node = waiting.pop();
                fileIndices[placed] = node;
                places[node] = placed++;
            }
        }
    }

    /** A file without scenes shows all its nodes. */
    private void markScene(GlTF gltf) {
        if (gltf.getScene() == null && orEmpty(gltf.getScenes()).isEmpty()) {
            Arrays.fill(shown, true);
            return;
        }
        for (int root : orEmpty(
                element(gltf.getScenes(), orElse(gltf.getScene(), 0), "scene").getNodes())) {
            element(nodes, root, "node");
            shown[root] = true;
        }
        for (int node : fileIndices) {
            shown[node] |= parents[node] != NONE && shown[parents[node]];
        }
    }

    private void markHidden() {
        for (int node : fileIndices) {
            Extension visibility = Extension.of(nodes.get(node), Extension.VISIBILITY);
            hidden[node] = (visibility != null && visibility.isFalse("visible"))
                    || (parents[node] != NONE && hidden[parents[node]]);
        }
    }
}
