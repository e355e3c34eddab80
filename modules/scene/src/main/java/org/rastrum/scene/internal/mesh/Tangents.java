package org.rastrum.scene.internal.mesh;

import java.util.Arrays;
import org.joml.Matrix3x2fc;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.rastrum.scene.Geometry;

/**
 * Derives the tangents that a normal map needs, in the manner of MikkTSpace: each face's direction of growing u is laid
 * into the plane of the vertex normal and weighted by the corner's angle, and faces whose texture is mirrored do not
 * share vertices with those where it is not.
 */
final class Tangents {
    private final Geometry geometry;
    private final float[] normals;
    private final float[] texCoords;
    private final Matrix3x2fc transform;

    /** For each vertex and handedness, one more than the index of the vertex that stands for it; 0 for none yet. */
    private final int[] copies;

    private final int[] sources;
    private final int[] corners;
    private final float[] sums;
    private int count;

    private final int[] vertex = new int[3];
    private final Vector3d[] position = {new Vector3d(), new Vector3d(), new Vector3d()};
    private final Vector2f[] uv = {new Vector2f(), new Vector2f(), new Vector2f()};
    private final Vector3d faceTangent = new Vector3d();
    private final Vector3d first = new Vector3d();
    private final Vector3d second = new Vector3d();

    private Tangents(Geometry geometry, float[] normals, float[] texCoords, Matrix3x2fc transform) {
        this.geometry = geometry;
        this.normals = normals;
        this.texCoords = texCoords;
        this.transform = transform;
        copies = new int[2 * geometry.vertexCount()];
        corners = new int[3 * geometry.primitiveCount()];
        sources = new int[Math.min(copies.length, corners.length)];
        sums = new float[4 * sources.length];
    }

    /** Returns the triangles with tangents. Unwelded ones stay unwelded, in their order. */
    static Geometry add(Geometry geometry, float[] normals, float[] texCoords, Matrix3x2fc transform) {
        Tangents tangents = new Tangents(geometry, normals, texCoords, transform);
        for (int triangle = 0; triangle < geometry.primitiveCount(); triangle++) {
            tangents.addTriangle(triangle);
        }
        for (int copy = 0; copy < tangents.count; copy++) {
            tangents.finish(copy);
        }
        return Reindexing.select(geometry, Arrays.copyOf(tangents.sources, tangents.count))
                .indices(geometry.indices() == null ? null : tangents.corners)
                .tangents(Arrays.copyOf(tangents.sums, 4 * tangents.count))
                .build();
    }

    private void addTriangle(int triangle) {
        int[] indices = geometry.indices();
        for (int k = 0; k < 3; k++) {
            vertex[k] = indices == null ? 3 * triangle + k : indices[3 * triangle + k];
            load(geometry.positions(), 3 * vertex[k], position[k]);
            transform.transformPosition(texCoords[2 * vertex[k]], texCoords[2 * vertex[k] + 1], uv[k]);
        }
        double dv1 = uv[1].y - uv[0].y;
        double dv2 = uv[2].y - uv[0].y;
        double area = (uv[1].x - uv[0].x) * dv2 - (uv[2].x - uv[0].x) * dv1;
        position[1].sub(position[0], first).mul(dv2);
        position[2].sub(position[0], second).mul(dv1);
        first.sub(second, faceTangent).mul(Math.signum(area));
        // A map's green points up the image, against v. So a texture that is not mirrored has a negative area here.
        boolean mirrored = area > 0;
        for (int k = 0; k < 3; k++) {
            int copy = copyOf(vertex[k], mirrored);
            corners[3 * triangle + k] = copy;
            addCorner(k, copy);
        }
    }

    private int copyOf(int source, boolean mirrored) {
        int key = 2 * source + (mirrored ? 1 : 0);
        if (copies[key] == 0) {
            sources[count] = source;
            sums[4 * count + 3] = mirrored ? -1 : 1;
            copies[key] = ++count;
        }
        return copies[key] - 1;
    }

    private void addCorner(int k, int copy) {
        position[(k + 1) % 3].sub(position[k], first);
        position[(k + 2) % 3].sub(position[k], second);
        double angle = StrictMath.acos(Math.max(-1, Math.min(1, first.angleCos(second))));
        load(normals, 3 * vertex[k], first).normalize();
        second.set(faceTangent).sub(first.mul(first.dot(faceTangent))).normalize(angle);
        if (second.isFinite()) {
            sums[4 * copy] += (float) second.x;
            sums[4 * copy + 1] += (float) second.y;
            sums[4 * copy + 2] += (float) second.z;
        }
    }

    /** Where the texture gives no direction, any one across the normal will do. */
    private void finish(int copy) {
        if (load(sums, 4 * copy, first).lengthSquared() < 1e-20) {
            load(normals, 3 * sources[copy], second);
            if (Math.abs(second.x) > Math.abs(second.z)) {
                first.set(-second.y, second.x, 0);
            } else {
                first.set(0, -second.z, second.y);
            }
        }
        first.normalize();
        sums[4 * copy] = (float) first.x;
        sums[4 * copy + 1] = (float) first.y;
        sums[4 * copy + 2] = (float) first.z;
    }

    private static Vector3d load(float[] values, int at, Vector3d dest) {
        return dest.set(values[at], values[at + 1], values[at + 2]);
    }
}
