package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.fault;
import static org.rastrum.scene.internal.gltf.Checks.within;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.model.ElementType;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.internal.draco.DracoGeometry;
import org.rastrum.scene.internal.draco.DracoHeader;

/** Reads the primitives that use {@code KHR_draco_mesh_compression}. A stream is decoded once, however many use it. */
final class DracoReader {
    private final Buffers buffers;
    private final AccessorReader accessors;
    private final Map<Integer, Decoded> streams = new HashMap<>();
    private long faces;
    private long vertices;

    DracoReader(Buffers buffers, AccessorReader accessors) {
        this.buffers = buffers;
        this.accessors = accessors;
    }

    Vertices read(MeshPrimitive primitive, Extension draco) {
        Decoded stream = streams.computeIfAbsent(draco.integer("bufferView"), view -> decode(view, primitive));
        return new DracoVertices(stream, draco.object("attributes"), new PlainVertices(primitive, accessors));
    }

    private Decoded decode(int view, MeshPrimitive primitive) {
        ByteBuffer stream = buffers.view(view);
        DracoHeader header = DracoHeader.of(stream);
        checkAgainstAccessors(header, primitive);
        faces += header.faces();
        vertices += header.vertices();
        if (3 * faces > SceneLimits.MAX_CORNERS || vertices > SceneLimits.MAX_VERTICES) {
            throw fault("the Draco data declares " + faces + " triangles and " + vertices + " vertices, and the limits"
                    + " are " + SceneLimits.MAX_CORNERS / 3 + " and " + SceneLimits.MAX_VERTICES
                    + "; split or simplify the model");
        }
        DracoGeometry geometry = DracoGeometry.decode(stream, header);
        return new Decoded(geometry, Optional.ofNullable(geometry.triangles()), new HashMap<>());
    }

    /**
     * The accessors repeat the stream's counts. Exporters often give those from before compression, which merges and
     * splits vertices, so only a stream with more triangles than the primitive has corners is taken for damaged.
     */
    private void checkAgainstAccessors(DracoHeader header, MeshPrimitive primitive) {
        int declaredVertices = accessors.count(primitive.getAttributes().get("POSITION"));
        int corners = primitive.getIndices() == null ? declaredVertices : accessors.count(primitive.getIndices());
        if (header.faces() > Math.max(corners, 2L * declaredVertices)
                || header.vertices() > Math.max(3L * corners, declaredVertices)) {
            throw fault("the Draco data is damaged: it declares " + header.faces() + " triangles and "
                    + header.vertices() + " vertices, far more than the primitive's accessors");
        }
    }

    /** A stream, and the attributes that have been taken from it, by their ids. */
    private record Decoded(DracoGeometry geometry, Optional<int[]> triangles, Map<Integer, float[]> floats) {}

    /** An attribute that the extension does not list is stored as usual. */
    private final class DracoVertices implements Vertices {
        private final Decoded stream;
        private final Extension ids;
        private final PlainVertices plain;

        DracoVertices(Decoded stream, Extension ids, PlainVertices plain) {
            this.stream = stream;
            this.ids = ids;
            this.plain = plain;
        }

        @Override
        public float @Nullable [] floats(String attribute, ElementType type) {
            Integer accessor = plain.primitive().getAttributes().get(attribute);
            if (accessor == null || !ids.has(attribute)) {
                return plain.floats(attribute, type);
            }
            return stream.floats()
                    .computeIfAbsent(
                            ids.integer(attribute),
                            id -> elements(attribute, type).floats(accessors.isNormalized(accessor)));
        }

        @Override
        public int[] ints(String attribute, ElementType type) {
            return ids.has(attribute) ? elements(attribute, type).ints() : plain.ints(attribute, type);
        }

        private Elements elements(String attribute, ElementType type) {
            return within(attribute, () -> {
                int count = stream.geometry().vertexCount();
                int components = type.getNumComponents();
                accessors.reserve(count, components);
                DracoGeometry.Attribute values = stream.geometry().attribute(ids.integer(attribute));
                if (values.components() < components) {
                    throw fault("the Draco data has " + values.components() + " components, too few for " + type);
                }
                int stride = values.components() * Elements.componentBytes(values.componentType());
                return new Elements(values.bytes(), 0, stride, values.componentType(), components, count);
            });
        }

        @Override
        public int @Nullable [] indices() {
            return stream.triangles().orElse(null);
        }

        /** A stream holds separate triangles, even where the primitive was a strip. */
        @Override
        public Mode mode() {
            return stream.triangles().isPresent() ? Mode.TRIANGLES : Mode.POINTS;
        }
    }
}
