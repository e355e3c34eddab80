package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.element;
import static org.rastrum.scene.internal.gltf.Checks.fault;
import static org.rastrum.scene.internal.gltf.Checks.orElse;
import static org.rastrum.scene.internal.gltf.Checks.orEmpty;
import static org.rastrum.scene.internal.gltf.Checks.preciseVector;
import static org.rastrum.scene.internal.gltf.Checks.required;
import static org.rastrum.scene.internal.gltf.Checks.within;

import de.javagl.jgltf.impl.v2.Camera;
import de.javagl.jgltf.impl.v2.CameraOrthographic;
import de.javagl.jgltf.impl.v2.CameraPerspective;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.ElementType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Lens;
import org.rastrum.scene.Light;
import org.rastrum.scene.Node;
import org.rastrum.scene.Part;
import org.rastrum.scene.Skin;
import org.rastrum.scene.Transform;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.internal.source.ModelSource;

/** Reads a node and what stands at it: its mesh, skin, camera and light. */
final class NodeReader {
    private final GlTF gltf;
    private final NodeTree tree;
    private final MeshReader meshes;
    private final Instancing instancing;
    private final AccessorReader accessors;
    private final ModelSource source;
    private final List<Extension> lights;
    private final Map<Integer, Skin> skins = new HashMap<>();
    private int lightCount;

    NodeReader(
            GlTF gltf,
            NodeTree tree,
            MeshReader meshes,
            Instancing instancing,
            AccessorReader accessors,
            ModelSource source) {
        this.gltf = gltf;
        this.tree = tree;
        this.meshes = meshes;
        this.instancing = instancing;
        this.accessors = accessors;
        this.source = source;
        Extension punctual = Extension.of(gltf, Extension.LIGHTS);
        lights = punctual != null && punctual.has("lights") ? punctual.objects("lights") : List.of();
    }

    Node read(int fileIndex) {
        PreciseNode node = (PreciseNode) gltf.getNodes().get(fileIndex);
        String name = orElse(node.getName(), "");
        int parent = tree.parentPlaceOf(fileIndex);
        Transform transform = within("node " + fileIndex, () -> transform(node));
        Lens lens = node.getCamera() != null && tree.isInScene(fileIndex) ? usableLens(node.getCamera()) : null;
        if (!tree.isVisible(fileIndex)) {
            return new Node(name, parent, transform, List.of(), List.of(), null, lens, null);
        }
        List<Part> parts = List.of();
        List<Float> weights = List.of();
        Skin skin = null;
        if (node.getMesh() != null) {
            parts = meshes.parts(node.getMesh());
            weights = orElse(
                    node.getWeights(),
                    orEmpty(gltf.getMeshes().get(node.getMesh()).getWeights()));
            if (node.getSkin() != null) {
                skin = skins.computeIfAbsent(node.getSkin(), index -> within("skin " + index, () -> skin(index)));
            }
        }
        Light light = within("node " + fileIndex, () -> lightAt(Extension.of(node, Extension.LIGHTS)));
        Node whole = new Node(name, parent, transform, parts, weights, skin, lens, light);
        // Joints alone place a skinned mesh, so its instances would all coincide.
        Extension instances = skin == null ? Extension.of(node, Extension.INSTANCING) : null;
        return instances == null
                ? whole
                : within("node " + fileIndex, () -> instancing.expand(whole, tree.placeOf(fileIndex), instances));
    }

    private static Transform transform(PreciseNode node) {
        Matrix4d matrix = new Matrix4d();
        if (node.matrix != null) {
            matrix.set(preciseVector(node.matrix, "matrix", new double[16]));
        }
        // Some exporters write an identity matrix beside the parts, so that one does not count.
        if (!matrix.equals(new Matrix4d())) {
            return new Transform.Matrix(matrix);
        }
        return trs(
                preciseVector(node.translation, "translation", 0, 0, 0),
                preciseVector(node.rotation, "rotation", 0, 0, 0, 1),
                preciseVector(node.scale, "scale", 1, 1, 1));
    }

    /** The quaternion {@code q} may have any length, and turns nothing if it has none. */
    static Transform trs(double[] translation, double[] q, double[] scale) {
        double length = Math.sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]);
        return new Transform.Trs(
                new Vector3d(translation),
                length > 0
                        ? new Quaterniond(q[0] / length, q[1] / length, q[2] / length, q[3] / length)
                        : new Quaterniond(),
                new Vector3d(scale));
    }

    private Skin skin(int index) {
        var skin = element(gltf.getSkins(), index, "skin");
        List<Integer> nodes = required(skin.getJoints(), "joints");
        Integer accessor = skin.getInverseBindMatrices();
        float[] matrices = accessor == null ? null : accessors.floats(accessor, ElementType.MAT4);
        if (matrices != null && matrices.length / 16 < nodes.size()) {
            throw fault("it has " + nodes.size() + " joints, but only " + matrices.length / 16 + " matrices");
        }
        List<Skin.Joint> joints = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Matrix4f inverseBind = new Matrix4f();
            if (matrices != null) {
                inverseBind.set(new Matrix4d().set(matrices, 16 * i));
            }
            joints.add(new Skin.Joint(tree.placeOf(nodes.get(i)), inverseBind));
        }
        return new Skin(joints);
    }

    /** Most pictures do not use the file's cameras, so a bad one is no reason to refuse the model. */
    private @Nullable Lens usableLens(int index) {
        try {
            return lens(element(gltf.getCameras(), index, "camera"));
        } catch (IllegalArgumentException e) {
            source.warn("camera " + index + " is left out: " + e.getMessage());
            return null;
        }
    }

    private static Lens lens(Camera camera) {
        if ("orthographic".equals(camera.getType())) {
            CameraOrthographic box = required(camera.getOrthographic(), "orthographic");
            return new Lens.Orthographic(
                    2.0 * Math.abs(required(box.getYmag(), "ymag")),
                    required(box.getZnear(), "znear"),
                    required(box.getZfar(), "zfar"));
        }
        CameraPerspective frustum = required(camera.getPerspective(), "perspective");
        return new Lens.Perspective(
                Math.toDegrees(required(frustum.getYfov(), "yfov")),
                required(frustum.getZnear(), "znear"),
                orElse(frustum.getZfar(), Float.POSITIVE_INFINITY));
    }

    private @Nullable Light lightAt(@Nullable Extension reference) {
        if (reference == null) {
            return null;
        }
        if (++lightCount > SceneLimits.MAX_LIGHTS) {
            source.warn("only the first " + SceneLimits.MAX_LIGHTS + " lights shine");
            return null;
        }
        return light(element(lights, reference.integer("light", -1), "light"));
    }

    private static Light light(Extension light) {
        Light.Kind kind = switch (light.text("type")) {
            case "directional" -> Light.Kind.DIRECTIONAL;
            case "point" -> Light.Kind.POINT;
            case "spot" -> Light.Kind.SPOT;
            default -> throw fault("the light's type " + ModelSource.quote(light.text("type")) + " is unknown");
        };
        Extension spot = light.object("spot");
        float range = light.number("range", 0);
        return new Light(
                kind,
                new Vector3f(light.vector("color", 1, 1, 1)).mul(light.number("intensity", 1)),
                range > 0 ? range : Float.POSITIVE_INFINITY,
                spot.number("innerConeAngle", 0),
                spot.number("outerConeAngle", (float) (Math.PI / 4)));
    }
}
