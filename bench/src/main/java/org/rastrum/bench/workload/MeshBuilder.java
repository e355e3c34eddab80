package org.rastrum.bench.workload;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Primitive;

/** Gathers indexed triangles, and gives them area-weighted normals. */
final class MeshBuilder {
    private final IntStream.Builder indices = IntStream.builder();
    private float[] positions = new float[3 * 64];
    private float[] texCoords = new float[2 * 64];
    private int vertexCount;

    /** Returns the number of the new vertex. */
    int vertex(Vector3fc position, float u, float v) {
        if (3 * vertexCount == positions.length) {
            positions = Arrays.copyOf(positions, 2 * positions.length);
            texCoords = Arrays.copyOf(texCoords, 2 * texCoords.length);
        }
        positions[3 * vertexCount] = position.x();
        positions[3 * vertexCount + 1] = position.y();
        positions[3 * vertexCount + 2] = position.z();
        texCoords[2 * vertexCount] = u;
        texCoords[2 * vertexCount + 1] = v;
        return vertexCount++;
    }

    /** Adds two triangles, whose corners run anticlockwise seen from the front. */
    void quad(int a, int b, int c, int d) {
        indices.add(a).add(b).add(c).add(a).add(c).add(d);
    }

    /** Adds a parallelogram that faces {@code across x up}. The texture repeats every two units. */
    void face(Vector3fc corner, Vector3fc across, Vector3fc up) {
        float u = across.length() / 2;
        float v = -up.length() / 2;
        quad(
                vertex(corner, 0, 0),
                vertex(new Vector3f(corner).add(across), u, 0),
                vertex(new Vector3f(corner).add(across).add(up), u, v),
                vertex(new Vector3f(corner).add(up), 0, v));
    }

    /** Adds a moved copy of a list of triangles, without its texture coordinates. */
    void add(Geometry triangles, Vector3fc offset) {
        int base = vertexCount;
        for (int i = 0; i < triangles.vertexCount(); i++) {
            vertex(point(triangles.positions(), i).add(offset), 0, 0);
        }
        int[] corners = triangles.indices();
        for (int i = 0; i < 3 * triangles.primitiveCount(); i++) {
            indices.add(base + (corners == null ? i : corners[i]));
        }
    }

    /** Centres and scales what has been added, so that it just fits the cube from -1 to 1. */
    MeshBuilder fit() {
        Vector3f low = new Vector3f(Float.POSITIVE_INFINITY);
        Vector3f high = new Vector3f(Float.NEGATIVE_INFINITY);
        for (int i = 0; i < vertexCount; i++) {
            low.min(point(positions, i));
            high.max(point(positions, i));
        }
        Vector3f extent = new Vector3f(high).sub(low);
        float longest = extent.get(extent.maxComponent());
        for (int i = 0; i < 3 * vertexCount; i++) {
            positions[i] = (2 * positions[i] - low.get(i % 3) - high.get(i % 3)) / longest;
        }
        return this;
    }

    Geometry build() {
        int[] corners = indices.build().toArray();
        return Geometry.builder(Primitive.TRIANGLES, Arrays.copyOf(positions, 3 * vertexCount))
                .normals(normals(corners))
                .texCoords(0, Arrays.copyOf(texCoords, 2 * vertexCount))
                .indices(corners)
                .build();
    }

    private float[] normals(int[] corners) {
        float[] normals = new float[3 * vertexCount];
        for (int i = 0; i < corners.length; i += 3) {
            Vector3f first = point(positions, corners[i]);
            Vector3f area = point(positions, corners[i + 1])
                    .sub(first)
                    .cross(point(positions, corners[i + 2]).sub(first));
            for (int j = 0; j < 9; j++) {
                normals[3 * corners[i + j / 3] + j % 3] += area.get(j % 3);
            }
        }
        for (int i = 0; i < vertexCount; i++) {
            Vector3f sum = point(normals, i);
            Vector3f unit = sum.lengthSquared() > 0 ? sum.normalize() : sum.set(0, 1, 0);
            for (int axis = 0; axis < 3; axis++) {
                normals[3 * i + axis] = unit.get(axis);
            }
        }
        return normals;
    }

    private static Vector3f point(float[] xyz, int number) {
        return new Vector3f(xyz[3 * number], xyz[3 * number + 1], xyz[3 * number + 2]);
    }
}
