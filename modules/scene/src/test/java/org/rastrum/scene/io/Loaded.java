package org.rastrum.scene.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Material;
import org.rastrum.scene.Model;
import org.rastrum.scene.Part;

/** A loaded model, seen corner by corner, so that tests do not depend on how vertices are shared. */
record Loaded(Model model) {
    static Loaded of(Path file, String text) throws IOException {
        return of(file, text.getBytes(UTF_8));
    }

    static Loaded of(Path file, byte[] bytes) throws IOException {
        return new Loaded(ModelFiles.load(Files.write(file, bytes)));
    }

    List<Part> parts() {
        return model.nodes().stream().flatMap(node -> node.parts().stream()).toList();
    }

    Geometry geometry(int part) {
        return parts().get(part).geometry();
    }

    Material material(int part) {
        return parts().get(part).material();
    }

    float[] positions(int part) {
        return byCorner(part, geometry(part).positions());
    }

    float[] normals(int part) {
        return byCorner(part, geometry(part).normals());
    }

    float[] texCoords(int part) {
        return byCorner(part, geometry(part).texCoords(0));
    }

    float[] colors(int part) {
        return byCorner(part, geometry(part).colors());
    }

    /** All that decides the picture, for comparing two models. */
    List<Object> contents() {
        List<Object> contents = new ArrayList<>(model.warnings());
        for (int i = 0; i < parts().size(); i++) {
            contents.add(Arrays.deepToString(new float[][] {positions(i), normals(i), texCoords(i), colors(i)}));
            Material material = material(i);
            contents.addAll(List.of(material.baseColor(), material.roughness(), material.emissive()));
            contents.add(
                    material.baseColorMap() == null
                            ? ""
                            : material.baseColorMap().transform());
        }
        return contents;
    }

    private float[] byCorner(int part, float[] values) {
        if (values == null) {
            return null;
        }
        int vertices = geometry(part).vertexCount();
        int width = values.length / vertices;
        int[] indices = geometry(part).indices() == null
                ? IntStream.range(0, vertices).toArray()
                : geometry(part).indices();
        float[] corners = new float[width * indices.length];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = values[width * indices[i / width] + i % width] + 0f;
        }
        return corners;
    }
}
