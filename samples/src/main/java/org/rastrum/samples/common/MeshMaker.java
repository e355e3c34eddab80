package org.rastrum.samples.common;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.rastrum.Mesh;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Topology;

/** Gathers simple solids into one mesh with normals and texture coordinates, which are in world units. */
public final class MeshMaker {
    /** A surface over the unit square. Seen from the front, u runs to the right and v upwards. */
    @FunctionalInterface
    public interface Surface {
        /** Returns the point at (u, v), also a little outside the square. */
        Vector3f at(double u, double v);
    }

    private static final double NUDGE = 1e-3;

    private final DoubleStream.Builder positions = DoubleStream.builder();
    private final DoubleStream.Builder normals = DoubleStream.builder();
    private final DoubleStream.Builder texCoords = DoubleStream.builder();
    private final IntStream.Builder indices = IntStream.builder();
    private final Matrix4f placement = new Matrix4f();
    private int vertexCount;

    /** Places the solids that follow. */
    public MeshMaker place(Matrix4fc matrix) {
        placement.set(matrix);
        return this;
    }

    /** Places the solids that follow, unturned. */
    public MeshMaker at(double x, double y, double z) {
        placement.translation((float) x, (float) y, (float) z);
        return this;
    }

    /** Adds a grid of quads, whose texture coordinates run from 0 to {@code width} and {@code height}. */
    public MeshMaker surface(int columns, int rows, double width, double height, Surface surface) {
        Matrix4f normalMatrix = placement.normal(new Matrix4f());
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                double u = (double) column / columns;
                double v = (double) row / rows;
                add(positions, placement.transformPosition(surface.at(u, v)));
                add(
                        normals,
                        normalMatrix.transformDirection(normalAt(surface, u, v)).normalize());
                texCoords.add(u * width).add(v * height);
                if (row > 0 && column > 0) {
                    int here = vertexCount;
                    int below = here - columns - 1;
                    indices.add(below - 1)
                            .add(below)
                            .add(here)
                            .add(below - 1)
                            .add(here)
                            .add(here - 1);
                }
                vertexCount++;
            }
        }
        return this;
    }

    /** Turns a profile of (radius, y) pairs about the y axis. It faces outwards where it climbs. */
    public MeshMaker lathe(int sides, double... profile) {
        for (int i = 0; i + 3 < profile.length; i += 2) {
            double radius = profile[i];
            double y = profile[i + 1];
            double outwards = profile[i + 2] - radius;
            double upwards = profile[i + 3] - y;
            double around = Math.max(1, Math.rint(2 * Math.PI * (radius + outwards / 2)));
            double along = Math.sqrt(outwards * outwards + upwards * upwards);
            surface(sides, 1, around, along, (u, v) -> around(u, radius + outwards * v, y + upwards * v));
        }
        return this;
    }

    /** Adds a box that stands on y = 0, centred in x and z. */
    public MeshMaker box(double width, double height, double depth) {
        double x = width / 2;
        double z = depth / 2;
        surface(1, 1, width, height, (u, v) -> point(width * u - x, height * v, z));
        surface(1, 1, width, height, (u, v) -> point(x - width * u, height * v, -z));
        surface(1, 1, depth, height, (u, v) -> point(x, height * v, z - depth * u));
        surface(1, 1, depth, height, (u, v) -> point(-x, height * v, depth * u - z));
        surface(1, 1, width, depth, (u, v) -> point(width * u - x, height, z - depth * v));
        return surface(1, 1, width, depth, (u, v) -> point(width * u - x, 0, depth * v - z));
    }

    /** Adds a sphere. */
    public MeshMaker sphere(int sides, double radius) {
        return surface(sides, sides / 2, 1, 1, (u, v) -> around(u, radius * sin(v / 2), -radius * cos(v / 2)));
    }

    /** Adds a ring around the y axis. */
    public MeshMaker torus(int sides, int tubeSides, double radius, double tube) {
        return surface(sides, tubeSides, 1, 1, (u, v) -> around(u, radius + tube * cos(v), tube * sin(v)));
    }

    /** Returns the mesh. A maker makes only one. */
    public Mesh build() {
        return Mesh.builder(Topology.TRIANGLES, floats(positions))
                .attribute(Vertices.NORMAL, 3, floats(normals))
                .attribute(Vertices.UV, 2, floats(texCoords))
                .indices(indices.build().toArray())
                .build();
    }

    /** Returns the point that is some turns around the y axis from +z. */
    public static Vector3f around(double turns, double radius, double y) {
        return point(radius * sin(turns), y, radius * cos(turns));
    }

    /** Returns a vector from doubles. */
    public static Vector3f point(double x, double y, double z) {
        return new Vector3f((float) x, (float) y, (float) z);
    }

    /** Returns the sine of whole turns. {@code StrictMath} gives the same bits, and so pixels, on every machine. */
    public static double sin(double turns) {
        return StrictMath.sin(2 * Math.PI * turns);
    }

    /** Returns the cosine of whole turns. */
    public static double cos(double turns) {
        return StrictMath.cos(2 * Math.PI * turns);
    }

    /** Crosses the two slopes, a little inside the edge because at a pole one of them is zero. */
    private static Vector3f normalAt(Surface surface, double u, double v) {
        double inside = Math.min(Math.max(v, 2 * NUDGE), 1 - 2 * NUDGE);
        Vector3f alongU = surface.at(u + NUDGE, inside).sub(surface.at(u - NUDGE, inside));
        Vector3f alongV = surface.at(u, inside + NUDGE).sub(surface.at(u, inside - NUDGE));
        return alongU.normalize().cross(alongV.normalize());
    }

    private static void add(DoubleStream.Builder list, Vector3f vector) {
        list.add(vector.x).add(vector.y).add(vector.z);
    }

    private static float[] floats(DoubleStream.Builder list) {
        double[] values = list.build().toArray();
        float[] result = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            result[i] = (float) values[i];
        }
        return result;
    }
}
