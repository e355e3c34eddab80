package org.rastrum.scene.internal.polygon;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Material;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.Part;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.internal.mesh.Origin;
import org.rastrum.scene.internal.source.ModelSource;

/** Turns a {@link PolygonSoup} into a model: a node for each object, and in it an indexed part for each material. */
public final class SoupAssembler {
    /** For geometry with colours of its own, which the default material's grey would darken. */
    public static final Material WHITE =
            Material.DEFAULT.toBuilder().baseColor(1, 1, 1, 1).build();

    /** The warning for NaN and infinite positions. */
    public static final String NOT_FINITE = "some vertices are not finite numbers; what touches them is left out";

    // The members of a vertex's triple.
    private static final int POSITION = 0;
    private static final int TEX_COORD = 1;
    private static final int NORMAL = 2;

    private final PolygonSoup soup;
    private final ModelSource source;
    private final Triangulator triangulator;
    private final TripleIndex vertices;
    private final IntList indices = new IntList();
    private final float colorScale;

    private record Place(String object, Origin origin) {}

    private SoupAssembler(PolygonSoup soup, ModelSource source) {
        this.soup = soup;
        this.source = source;
        triangulator = new Triangulator(soup);
        vertices = new TripleIndex(soup.positionCount());
        colorScale = colorScale(soup.colors);
    }

    /** Assembles the model. {@code materials} is asked only for the names that faces use. */
    public static Model assemble(PolygonSoup soup, ModelSource source, Function<String, Material> materials)
            throws BadFileException {
        NormalGenerator.fillIn(soup);
        SoupAssembler assembler = new SoupAssembler(soup, source);
        Buckets faces = new Buckets(soup.faceCount(), soup.batches.size(), soup.faceBatches::get);
        Origin common = soup.origin();
        Map<Place, List<Part>> objects = new LinkedHashMap<>();
        for (int number = 0; number < soup.batches.size(); number++) {
            PolygonSoup.Batch batch = soup.batches.get(number);
            assembler.index(batch.primitive(), faces, number);
            // Parts keep to one origin where they can, so that the vertices they share are rounded alike.
            Origin origin = common.orNearer(assembler.vertices.size(), assembler::coordinate);
            Geometry geometry = assembler.geometry(batch.primitive(), origin);
            if (geometry.primitiveCount() > 0) {
                Material material = materials.apply(batch.material());
                boolean ownColors = geometry.colors() != null && material.equals(Material.DEFAULT);
                objects.computeIfAbsent(new Place(batch.object(), origin), place -> new ArrayList<>())
                        .add(new Part(geometry, ownColors ? WHITE : material));
            }
        }
        List<Node> nodes = new ArrayList<>();
        objects.forEach((place, parts) -> nodes.add(
                Node.of(place.object(), parts).at(Node.NO_PARENT, place.origin().transform())));
        return new Model(nodes, List.of(), source.warnings());
    }

    private void index(Primitive primitive, Buckets faces, int batch) throws BadFileException {
        vertices.clear();
        indices.clear();
        for (int i = 0; i < faces.size(batch); i++) {
            addFace(primitive, faces.get(batch, i));
        }
    }

    private double coordinate(int index) {
        return soup.positions.get(3 * vertices.get(index / 3, POSITION) + index % 3);
    }

    private Geometry geometry(Primitive primitive, Origin origin) {
        return Geometry.builder(primitive, origin.measure(vertices.size(), this::coordinate))
                .indices(indices.toArray())
                .texCoords(0, countWith(TEX_COORD) > 0 ? gather(soup.texCoords, TEX_COORD, 2) : null)
                .normals(countWith(NORMAL) == vertices.size() ? gather(soup.normals, NORMAL, 3) : null)
                .colors(gatherColors())
                .build();
    }

    private void addFace(Primitive primitive, int face) throws BadFileException {
        int start = soup.faceStart(face);
        int end = soup.faceEnd(face);
        if (primitive != Primitive.TRIANGLES) {
            int step = primitive.corners() - 1;
            for (int corner = start; corner + step < end; corner++) {
                if (isFinite(corner, corner + step + 1)) {
                    for (int i = 0; i <= step; i++) {
                        addVertex(corner + i);
                    }
                }
            }
        } else if (isFinite(start, end) && !triangulator.triangulate(face, this::addVertex)) {
            throw source.error("a concave face has " + (end - start) + " corners, and the limit is "
                    + SceneLimits.MAX_CONCAVE_FACE_CORNERS + "; export the model as triangles");
        }
    }

    private boolean isFinite(int fromCorner, int toCorner) {
        for (int corner = fromCorner; corner < toCorner; corner++) {
            if (!Double.isFinite(
                    soup.coordinate(corner, 0) + soup.coordinate(corner, 1) + soup.coordinate(corner, 2))) {
                source.warn(NOT_FINITE);
                return false;
            }
        }
        return true;
    }

    private void addVertex(int corner) {
        int texCoord = soup.cornerTexCoords.get(corner);
        indices.add(vertices.indexOf(
                soup.cornerPositions.get(corner),
                texCoord < soup.texCoordCount() ? texCoord : PolygonSoup.NONE,
                soup.cornerNormals.get(corner)));
    }

    private int countWith(int member) {
        int count = 0;
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            count += vertices.get(vertex, member) == PolygonSoup.NONE ? 0 : 1;
        }
        return count;
    }

    private float[] gather(FloatList pool, int member, int width) {
        float[] values = new float[width * vertices.size()];
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            int index = vertices.get(vertex, member);
            for (int i = 0; i < width && index != PolygonSoup.NONE; i++) {
                values[width * vertex + i] = pool.get(width * index + i);
            }
        }
        return values;
    }

    private float @Nullable [] gatherColors() {
        if (soup.colors.size() == 0) {
            return null;
        }
        float[] colors = new float[4 * vertices.size()];
        boolean any = false;
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            int at = 3 * vertices.get(vertex, POSITION);
            for (int i = 0; i < 3; i++) {
                float value = at < soup.colors.size() ? soup.colors.get(at + i) : Float.NaN;
                any |= !Float.isNaN(value);
                colors[4 * vertex + i] = Float.isNaN(value) ? 1 : Math.max(0, Math.min(1, value / colorScale));
            }
            colors[4 * vertex + 3] = 1;
        }
        return any ? colors : null;
    }

    /** Colours run to 1 or to 255, and a file does not say which. Rounding can carry the first kind a little over. */
    private static float colorScale(FloatList colors) {
        for (int i = 0; i < colors.size(); i++) {
            if (colors.get(i) >= 2) {
                return 255;
            }
        }
        return 1;
    }
}
