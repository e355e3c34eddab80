package org.rastrum.internal.triangle.texture;

import org.rastrum.internal.ground.kernel.Batch;

/** Where the directions of a batch meet a cube. Each face that is hit is sampled for all lanes, and most hit few. */
public final class CubeLookup {
    public final float[] u = new float[Batch.LENGTH];
    public final float[] v = new float[Batch.LENGTH];

    /** Room for one face's colours. */
    public final int[] colors = new int[Batch.LENGTH];

    private final int[] faces = new int[Batch.LENGTH];
    private int facesHit;
    private int count;

    void aim(float[] x, float[] y, float[] z, int lanes) {
        count = lanes;
        int hit = 0;
        for (int i = 0; i < lanes; i++) {
            float alongX = Math.abs(x[i]);
            float alongY = Math.abs(y[i]);
            float alongZ = Math.abs(z[i]);
            if (alongX >= alongY && alongX >= alongZ) {
                set(i, x[i] < 0 ? 1 : 0, x[i] < 0 ? z[i] : -z[i], -y[i], alongX);
            } else if (alongY >= alongZ) {
                set(i, y[i] < 0 ? 3 : 2, x[i], y[i] < 0 ? -z[i] : z[i], alongY);
            } else {
                set(i, z[i] < 0 ? 5 : 4, z[i] < 0 ? -x[i] : x[i], -y[i], alongZ);
            }
            hit |= 1 << faces[i];
        }
        facesHit = hit;
    }

    /** Returns a bit for each face that some lane hits. */
    public int facesHit() {
        return facesHit;
    }

    /** Copies the {@link #colors} of the lanes that hit a face. */
    public void keep(int face, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] ^= (out[i] ^ colors[i]) & (((faces[i] ^ face) - 1) >> 31);
        }
    }

    private void set(int lane, int face, float across, float down, float major) {
        float scale = 0.5f / major;
        faces[lane] = face;
        u[lane] = across * scale + 0.5f;
        v[lane] = down * scale + 0.5f;
    }
}
