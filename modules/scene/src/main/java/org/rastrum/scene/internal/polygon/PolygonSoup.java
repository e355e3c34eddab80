package org.rastrum.scene.internal.polygon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.internal.mesh.Origin;
import org.rastrum.scene.internal.source.ModelSource;

/**
 * Geometry as OBJ and PLY files state it: pools of attributes, and faces of any size whose corners index each pool on
 * its own. A polyline or a run of points is a face too. {@link SoupAssembler} turns it into a model.
 */
public final class PolygonSoup {
    /** The index of an attribute that a corner lacks. */
    public static final int NONE = -1;

    /** The smoothing group of a face that is shaded flat. Groups above it are smooth within themselves. */
    public static final int FLAT = 0;

    /** The smoothing group of a face whose file does not say: it is smooth except at creases. */
    public static final int UNSTATED = -1;

    /** Faces that can be drawn together. */
    record Batch(String object, String material, Primitive primitive) {}

    final Coordinates positions = new Coordinates();
    final FloatList normals = new FloatList();
    final FloatList texCoords = new FloatList();

    /** Red, green and blue of each position up to the last that has a colour; NaN for those without. */
    final FloatList colors = new FloatList();

    final IntList cornerPositions = new IntList();
    final IntList cornerTexCoords = new IntList();
    final IntList cornerNormals = new IntList();
    final IntList faceBatches = new IntList();
    final IntList faceSmoothing = new IntList();
    final List<Batch> batches = new ArrayList<>();

    private final ModelSource source;
    private final IntList faceEnds = new IntList();
    private final Map<Batch, Integer> batchNumbers = new HashMap<>();
    private String object = "";
    private String material = "";
    private int smoothing = UNSTATED;
    private int batch = NONE;

    public PolygonSoup(ModelSource source) {
        this.source = source;
    }

    public void addPosition(double x, double y, double z) throws BadFileException {
        checkRoom(positionCount(), SceneLimits.MAX_VERTICES, "vertices");
        positions.add(x);
        positions.add(y);
        positions.add(z);
    }

    /** Colours the position that was added last. */
    public void colorPosition(float red, float green, float blue) {
        while (colors.size() < 3 * (positionCount() - 1)) {
            colors.add(Float.NaN);
        }
        colors.add(red, green, blue);
    }

    /** Adds a position again, so that it can have another colour, and returns the copy's index. */
    public int copyPosition(int index) throws BadFileException {
        addPosition(positions.get(3 * index), positions.get(3 * index + 1), positions.get(3 * index + 2));
        return positionCount() - 1;
    }

    /** Adds a normal of any length. One without a direction is later replaced. */
    public void addNormal(double x, double y, double z) throws BadFileException {
        checkRoom(normalCount(), SceneLimits.MAX_VERTICES, "normals");
        double length = Math.sqrt(x * x + y * y + z * z);
        normals.add((float) (x / length), (float) (y / length), (float) (z / length));
    }

    /** Adds a texture coordinate whose origin is the bottom left corner of the image. */
    public void addTexCoord(float u, float v) throws BadFileException {
        checkRoom(texCoordCount(), SceneLimits.MAX_VERTICES, "texture coordinates");
        texCoords.add(Float.isFinite(u) ? u : 0);
        texCoords.add(Float.isFinite(v) ? 1 - v : 0);
    }

    /** Names the object that later faces belong to. */
    public void setObject(String name) {
        object = name;
        batch = NONE;
    }

    /** Names the material of later faces. */
    public void setMaterial(String name) {
        material = name;
        batch = NONE;
    }

    /** Sets the smoothing group of later faces. */
    public void setSmoothing(int group) {
        smoothing = group;
    }

    /**
     * Adds a corner to the current face. The reader answers for the position being in range by the time of assembly;
     * another attribute that is out of range counts as absent.
     */
    public void addCorner(int position, int texCoord, int normal) throws BadFileException {
        checkRoom(cornerPositions.size(), SceneLimits.MAX_CORNERS, "corners of faces");
        cornerPositions.add(position);
        cornerTexCoords.add(texCoord);
        cornerNormals.add(normal);
    }

    /** Makes the corners since the last face into a polygon, a polyline or points. */
    public void endFace(Primitive primitive) {
        if (batch == NONE || batches.get(batch).primitive() != primitive) {
            Batch key = new Batch(object, material, primitive);
            batch = batchNumbers.computeIfAbsent(key, unused -> batches.size());
            if (batch == batches.size()) {
                batches.add(key);
            }
        }
        faceEnds.add(cornerPositions.size());
        faceBatches.add(batch);
        faceSmoothing.add(smoothing);
    }

    /** Makes every position a point, for a file that has no faces. */
    public void addPointCloud() throws BadFileException {
        boolean hasNormals = normalCount() == positionCount();
        for (int i = 0; i < positionCount(); i++) {
            addCorner(i, NONE, hasNormals ? i : NONE);
        }
        endFace(Primitive.POINTS);
    }

    /** The names of the materials that faces use. */
    public List<String> materials() {
        return batches.stream().map(Batch::material).distinct().toList();
    }

    public int positionCount() {
        return positions.pointCount();
    }

    public int normalCount() {
        return normals.size() / 3;
    }

    public int texCoordCount() {
        return texCoords.size() / 2;
    }

    public int faceCount() {
        return faceEnds.size();
    }

    /** Returns an origin that serves most of the positions. */
    Origin origin() {
        return Origin.ZERO.orNearer(positionCount(), positions::get);
    }

    int faceStart(int face) {
        return face == 0 ? 0 : faceEnds.get(face - 1);
    }

    int faceEnd(int face) {
        return faceEnds.get(face);
    }

    Primitive primitive(int face) {
        return batches.get(faceBatches.get(face)).primitive();
    }

    /** Returns coordinate 0, 1 or 2 of a corner's position. */
    double coordinate(int corner, int axis) {
        return positions.get(3 * cornerPositions.get(corner) + axis);
    }

    /** Whether a corner has a normal with a direction. */
    boolean hasNormal(int corner) {
        int normal = cornerNormals.get(corner);
        return normal != NONE
                && normal < normalCount()
                && Float.isFinite(normals.get(3 * normal) + normals.get(3 * normal + 1) + normals.get(3 * normal + 2));
    }

    /** Returns one component of a face's normal, at twice the face's area in length, by Newell's method. */
    double areaNormal(int face, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double sum = 0;
        int end = faceEnd(face);
        for (int corner = faceStart(face), before = end - 1; corner < end; before = corner++) {
            sum += (coordinate(before, u) - coordinate(corner, u)) * (coordinate(before, v) + coordinate(corner, v));
        }
        return sum;
    }

    private void checkRoom(int count, int limit, String what) throws BadFileException {
        if (count >= limit) {
            throw source.error("has more than " + limit + " " + what + ", which is the limit; split or simplify it");
        }
    }
}
