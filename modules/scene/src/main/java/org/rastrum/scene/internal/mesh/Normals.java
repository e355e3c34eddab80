package org.rastrum.scene.internal.mesh;

/** Normals for triangles that have none, or none of any use. */
public final class Normals {
    private Normals() {}

    /** Tells whether every normal has a direction. Files hold zeros and NaNs, which would shade as black holes. */
    static boolean areUsable(float[] normals) {
        for (int at = 0; at < normals.length; at += 3) {
            if (!isUsable(normals, at)) {
                return false;
            }
        }
        return true;
    }

    /** Gives the corners of unwelded triangles their face's normal, or with {@code clockwise} its opposite. */
    public static void flatten(float[] positions, boolean clockwise, float[] normals) {
        for (int at = 0; at < positions.length; at += 9) {
            faceNormal(positions, at, at + (clockwise ? 6 : 3), at + (clockwise ? 3 : 6), normals, at);
            System.arraycopy(normals, at, normals, at + 3, 3);
            System.arraycopy(normals, at, normals, at + 6, 3);
        }
    }

    /** Gives each corner of unwelded triangles whose normal has no direction that of its face, in place. */
    static float[] repaired(float[] positions, float[] normals) {
        for (int at = 0; at < normals.length; at += 3) {
            if (!isUsable(normals, at)) {
                int face = at - at % 9;
                faceNormal(positions, face, face + 3, face + 6, normals, at);
            }
        }
        return normals;
    }

    private static boolean isUsable(float[] normals, int at) {
        float squared =
                normals[at] * normals[at] + normals[at + 1] * normals[at + 1] + normals[at + 2] * normals[at + 2];
        return squared > 1e-20f && squared < 1e20f;
    }

    /** In doubles, because the square of a small triangle's area underflows a float. */
    private static void faceNormal(float[] positions, int a, int b, int c, float[] dest, int at) {
        double ux = (double) positions[b] - positions[a];
        double uy = (double) positions[b + 1] - positions[a + 1];
        double uz = (double) positions[b + 2] - positions[a + 2];
        double vx = (double) positions[c] - positions[a];
        double vy = (double) positions[c + 1] - positions[a + 1];
        double vz = (double) positions[c + 2] - positions[a + 2];
        double x = uy * vz - uz * vy;
        double y = uz * vx - ux * vz;
        double z = ux * vy - uy * vx;
        double length = Math.sqrt(x * x + y * y + z * z);
        boolean hasArea = length > 0;
        dest[at] = hasArea ? (float) (x / length) : 0;
        dest[at + 1] = hasArea ? (float) (y / length) : 0;
        dest[at + 2] = hasArea ? (float) (z / length) : 1;
    }
}
