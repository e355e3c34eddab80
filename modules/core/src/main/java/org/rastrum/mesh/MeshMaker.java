package org.rastrum.mesh;

import java.util.Arrays;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.rastrum.Mesh;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Topology;

/**
 * Gathers simple solids into one mesh of triangles, with normals and texture coordinates.
 *
 * <pre>{@code
 * Mesh cube = new MeshMaker().box(1, 1, 1).build();
 * Mesh snowman = new MeshMaker().sphere(32, 1).at(0, 1.4, 0).sphere(32, 0.6).build();
 * }</pre>
 *
 * <p>Solids are centred on the origin with y up, and their fronts run counter-clockwise. A texture stands upright on
 * them. It wraps once around a sphere or a torus, and repeats once a unit on the others. The vertices are the same on
 * every machine. A size that is not above 0, or too few sides, throws {@link IllegalArgumentException}.
 */
public final class MeshMaker {
    private static final int MAX_VERTICES = 1 << 24;
    private static final double NUDGE = 1e-3;

    private final Matrix4f placement = new Matrix4f();
    private float[] positions = {};
    private float[] normals = {};
    private float[] texCoords = {};
    private int[] indices = {};
    private int vertexCount;
    private int indexCount;

    /** Makes a maker with no solids. */
    public MeshMaker() {}

    /** Moves, turns and scales the solids that follow. It replaces the placement before. */
    public MeshMaker place(Matrix4fc matrix) {
        placement.set(matrix);
        return this;
    }

    /** Puts the solids that follow at a point, unturned. */
    public MeshMaker at(double x, double y, double z) {
        placement.translation((float) x, (float) y, (float) z);
        return this;
    }

    /** Adds a level rectangle that faces upwards. The top of its texture is towards -z. */
    public MeshMaker plane(double width, double depth) {
        return level(width, 0, depth);
    }

    /** Adds a box. */
    public MeshMaker box(double width, double height, double depth) {
        checkSizes(width, height, depth);
        double x = width / 2;
        double y = height / 2;
        double z = depth / 2;
        surface(1, 1, width, height, (u, v) -> point(width * u - x, height * v - y, z));
        surface(1, 1, width, height, (u, v) -> point(x - width * u, height * v - y, -z));
        surface(1, 1, depth, height, (u, v) -> point(x, height * v - y, z - depth * u));
        surface(1, 1, depth, height, (u, v) -> point(-x, height * v - y, depth * u - z));
        level(width, y, depth);
        return surface(1, 1, width, depth, (u, v) -> point(width * u - x, -y, depth * v - z));
    }

    /** Adds a sphere with 4 or more sides around its equator. */
    public MeshMaker sphere(int sides, double radius) {
        checkSides(sides, 4);
        checkSizes(radius);
        return surface(sides, sides / 2, 1, 1, (u, v) -> around(u, radius * sin(v / 2), -radius * cos(v / 2)));
    }

    /** Adds a ring around the y axis: a tube of one radius, whose middle follows a circle of another. */
    public MeshMaker torus(int sides, int tubeSides, double radius, double tubeRadius) {
        checkSides(Math.min(sides, tubeSides), 3);
        checkSizes(radius, tubeRadius);
        return surface(sides, tubeSides, 1, 1, (u, v) -> around(u, radius + tubeRadius * cos(v), tubeRadius * sin(v)));
    }

    /**
     * Turns a profile about the y axis, with a crease at each of its points. It faces outwards where it climbs, so
     * {@code lathe(32, 0, 0, 1, 0, 1, 2, 0, 2)} is a closed cylinder, and {@code lathe(32, 0, 0, 1, 0, 0, 2)} a cone.
     *
     * @param sides 3 or more
     * @param profile two or more pairs of a radius and a y
     */
    public MeshMaker lathe(int sides, double... profile) {
        checkSides(sides, 3);
        if (profile.length < 4
                || profile.length % 2 != 0
                || !Arrays.stream(profile).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "a profile is two or more pairs of a radius and a y, not " + Arrays.toString(profile));
        }
        for (int i = 0; i + 3 < profile.length; i += 2) {
            double radius = profile[i];
            double y = profile[i + 1];
            double outwards = profile[i + 2] - radius;
            double upwards = profile[i + 3] - y;
            // A whole number of repeats leaves no seam.
            double girth = Math.max(1, Math.rint(2 * Math.PI * (radius + outwards / 2)));
            double length = Math.sqrt(outwards * outwards + upwards * upwards);
            if (length > 0 && (radius != 0 || outwards != 0)) {
                surface(sides, 1, girth, length, (u, v) -> around(u, radius + outwards * v, y + upwards * v));
            }
        }
        return this;
    }

    /**
     * Adds any smooth surface as a grid of quads.
     *
     * @param columns how many quads there are along u
     * @param rows how many along v
     * @param across how often a texture repeats along u, from the left
     * @param up how often along v, from the bottom
     * @param surface the shape
     */
    public MeshMaker surface(int columns, int rows, double across, double up, Surface surface) {
        checkSides(Math.min(columns, rows), 1);
        checkSizes(across, up);
        reserve((columns + 1L) * (rows + 1L), 6L * columns * rows);
        Matrix4f normalMatrix = placement.normal(new Matrix4f());
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                double u = (double) column / columns;
                double v = (double) row / rows;
                store(placement.transformPosition(surface.at(u, v), new Vector3f()), positions);
                store(unit(normalMatrix.transformDirection(normalAt(surface, u, v))), normals);
                // A texture's first row is its top.
                texCoords[2 * vertexCount] = (float) (u * across);
                texCoords[2 * vertexCount + 1] = (float) (1 - v * up);
                if (row > 0 && column > 0) {
                    int below = vertexCount - columns - 1;
                    triangle(below - 1, below, vertexCount);
                    triangle(below - 1, vertexCount, vertexCount - 1);
                }
                vertexCount++;
            }
        }
        return this;
    }

    /** Returns a mesh of the solids so far. */
    public Mesh build() {
        return Mesh.builder(Topology.TRIANGLES, Arrays.copyOf(positions, 3 * vertexCount))
                .attribute(Vertices.NORMAL, 3, Arrays.copyOf(normals, 3 * vertexCount))
                .attribute(Vertices.UV, 2, Arrays.copyOf(texCoords, 2 * vertexCount))
                .indices(Arrays.copyOf(indices, indexCount))
                .build();
    }

    private MeshMaker level(double width, double y, double depth) {
        return surface(1, 1, width, depth, (u, v) -> point(width * u - width / 2, y, depth / 2 - depth * v));
    }

    private void reserve(long moreVertices, long moreIndices) {
        if (vertexCount + moreVertices > MAX_VERTICES) {
            throw new IllegalArgumentException("a maker holds at most " + MAX_VERTICES + " vertices");
        }
        if (2 * (vertexCount + moreVertices) > texCoords.length) {
            int capacity = (int) Math.max(vertexCount + moreVertices, 2L * vertexCount);
            positions = Arrays.copyOf(positions, 3 * capacity);
            normals = Arrays.copyOf(normals, 3 * capacity);
            texCoords = Arrays.copyOf(texCoords, 2 * capacity);
        }
        if (indexCount + moreIndices > indices.length) {
            indices = Arrays.copyOf(indices, (int) Math.max(indexCount + moreIndices, 2L * indexCount));
        }
    }

    private void store(Vector3fc vector, float[] array) {
        array[3 * vertexCount] = vector.x();
        array[3 * vertexCount + 1] = vector.y();
        array[3 * vertexCount + 2] = vector.z();
    }

    /** A placement that mirrors would turn the triangle inside out. */
    private void triangle(int first, int second, int third) {
        boolean mirrored = placement.determinant3x3() < 0;
        indices[indexCount++] = first;
        indices[indexCount++] = mirrored ? third : second;
        indices[indexCount++] = mirrored ? second : third;
    }

    /** Crosses the two slopes, a little inside the edge because at a pole one of them is zero. */
    private static Vector3f normalAt(Surface surface, double u, double v) {
        double inside = Math.min(Math.max(v, 2 * NUDGE), 1 - 2 * NUDGE);
        // The first point is copied before the second is asked for, as a surface may return one vector again.
        Vector3f alongU = new Vector3f(surface.at(u + NUDGE, inside)).sub(surface.at(u - NUDGE, inside));
        Vector3f alongV = new Vector3f(surface.at(u, inside + NUDGE)).sub(surface.at(u, inside - NUDGE));
        return unit(alongU).cross(unit(alongV));
    }

    /** Where a surface has no area, its normal stays zero. */
    private static Vector3f unit(Vector3f vector) {
        return vector.lengthSquared() > 0 ? vector.normalize() : vector;
    }

    /** Returns the point that is some turns around the y axis from +z. */
    private static Vector3f around(double turns, double radius, double y) {
        return point(radius * sin(turns), y, radius * cos(turns));
    }

    private static Vector3f point(double x, double y, double z) {
        return new Vector3f((float) x, (float) y, (float) z);
    }

    private static double sin(double turns) {
        return StrictMath.sin(2 * Math.PI * turns);
    }

    private static double cos(double turns) {
        return StrictMath.cos(2 * Math.PI * turns);
    }

    private static void checkSides(int sides, int fewest) {
        if (sides < fewest) {
            throw new IllegalArgumentException("there must be " + fewest + " or more sides, not " + sides);
        }
    }

    private static void checkSizes(double... sizes) {
        for (double size : sizes) {
            if (!(size > 0 && Double.isFinite(size))) {
                throw new IllegalArgumentException("a size must be above 0, not " + size);
            }
        }
    }
}
