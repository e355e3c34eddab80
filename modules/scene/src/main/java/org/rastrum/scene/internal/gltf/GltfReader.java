package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.fault;
import static org.rastrum.scene.internal.gltf.Checks.orEmpty;
import static org.rastrum.scene.internal.gltf.Checks.within;

import de.javagl.jgltf.impl.v2.GlTF;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.rastrum.scene.Animation;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.internal.source.ModelSource;

/** Reads the default scene of a glTF 2.0 or GLB file. */
public final class GltfReader {
    private GltfReader() {}

    public static Model read(ModelSource source) throws BadFileException {
        try {
            return read(Container.of(source.readAllBytes()), source);
        } catch (IllegalArgumentException e) {
            throw new BadFileException(source.file(), String.valueOf(e.getMessage()), e);
        }
    }

    private static Model read(Container container, ModelSource source) {
        GlTF gltf = Json.parse(container.json());
        checkExtensions(gltf, source);

        Buffers buffers = new Buffers(gltf, container.binary(), source);
        AccessorReader accessors = new AccessorReader(gltf, buffers);
        MaterialReader materials = new MaterialReader(gltf, new TextureReader(gltf, buffers, source));
        NodeTree tree = new NodeTree(gltf);

        NodeReader nodeReader = new NodeReader(
                gltf, tree, new MeshReader(gltf, buffers, accessors, materials, source), accessors, source);
        List<Node> nodes = new ArrayList<>();
        for (int place = 0; place < tree.size(); place++) {
            nodes.add(nodeReader.read(tree.fileIndexAt(place)));
        }

        AnimationReader animationReader = new AnimationReader(tree, accessors);
        List<Animation> animations = new ArrayList<>();
        for (var animation : orEmpty(gltf.getAnimations())) {
            animations.add(within("animation " + animations.size(), () -> animationReader.read(animation)));
        }
        return new Model(nodes, animations, source.warnings());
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
