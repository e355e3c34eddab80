package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.element;
import static org.rastrum.scene.internal.gltf.Checks.fault;
import static org.rastrum.scene.internal.gltf.Checks.orEmpty;

import de.javagl.jgltf.impl.v2.GlTF;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Animation;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Image;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.internal.source.ModelSource;

/** Reads the default scene of a glTF 2.0 or GLB file. */
public final class GltfReader {
    private GltfReader() {}

    public static Model read(ModelSource source) throws BadFileException {
        try {
            return read(Container.of(source.input().readAll()), source);
        } catch (IllegalArgumentException e) {
            throw new BadFileException(source.file(), String.valueOf(e.getMessage()), e);
        }
    }

    private static Model read(Container container, ModelSource source) {
        GlTF gltf = Json.parse(container.json());
        checkExtensions(gltf, source);

        Buffers buffers = new Buffers(gltf, container.binary(), source);
        NodeTree tree = new NodeTree(gltf);
        try (Images images = new Images(gltf, buffers, source)) {
            startDecoding(images, gltf, tree, source);
            MaterialReader materials = new MaterialReader(gltf, new TextureReader(gltf, images::get, source));
            AccessorReader accessors = new AccessorReader(gltf, buffers);
            MeshReader meshes = new MeshReader(gltf, buffers, accessors, materials, source);
            Instancing instancing = new Instancing(accessors, tree.size());
            NodeReader nodeReader = new NodeReader(gltf, tree, meshes, instancing, accessors, source);
            List<Node> nodes = new ArrayList<>();
            for (int place = 0; place < tree.size(); place++) {
                nodes.add(nodeReader.read(tree.fileIndexAt(place)));
            }
            nodes.addAll(instancing.instances());
            List<Animation> animations =
                    new AnimationReader(tree, instancing, accessors, source).read(orEmpty(gltf.getAnimations()));
            return new Model(nodes, animations, source.warnings());
        }
    }

    /** Reads the materials that are shown once without their images, to learn which of those they will ask for. */
    private static void startDecoding(Images images, GlTF gltf, NodeTree tree, ModelSource source) {
        IntFunction<@Nullable Image> notYet = index -> {
            images.expect(index);
            return null;
        };
        MaterialReader rehearsal = new MaterialReader(gltf, new TextureReader(gltf, notYet, source));
        for (int index = 0; index < tree.size(); index++) {
            Integer mesh = gltf.getNodes().get(index).getMesh();
            if (mesh != null && tree.isVisible(index)) {
                orEmpty(element(gltf.getMeshes(), mesh, "mesh").getPrimitives())
                        .forEach(primitive -> rehearsal.material(primitive.getMaterial()));
            }
        }
    }

    private static void checkExtensions(GlTF gltf, ModelSource source) {
        String needed = unsupported(orEmpty(gltf.getExtensionsRequired()));
        if (!needed.isEmpty()) {
            throw fault("it requires the unsupported extension " + needed + "; export it again without that");
        }
        String ignored = unsupported(orEmpty(gltf.getExtensionsUsed()));
        if (!ignored.isEmpty()) {
            source.warn("drawn without the optional extension " + ignored);
        }
    }

    private static String unsupported(List<String> extensions) {
        return extensions.stream()
                .filter(name -> !Extension.isSupported(name))
                .limit(10)
                .map(ModelSource::quote)
                .collect(Collectors.joining(", "));
    }
}
