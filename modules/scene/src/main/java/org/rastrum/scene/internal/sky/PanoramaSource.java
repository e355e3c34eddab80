package org.rastrum.scene.internal.sky;

import java.util.Arrays;
import org.joml.Vector3fc;
import org.rastrum.scene.Panorama;

/** Looks directions up in a panorama. */
final class PanoramaSource implements Source {
    private static final int CELLS = 256;

    private final Panorama panorama;

    /** Half of a cell's height in rows. A lookup averages that far around, so that no sun falls between two cells. */
    private final double reach;

    PanoramaSource(Panorama panorama) {
        this.panorama = panorama;
        reach = Math.max(0.5, 0.7 * panorama.height() / CELLS);
    }

    @Override
    public int channels() {
        return 3;
    }

    @Override
    public int cells() {
        return CELLS;
    }

    @Override
    public void radiance(Vector3fc direction, float[] out) {
        int width = panorama.width();
        int height = panorama.height();
        double ring = Math.sqrt(direction.x() * direction.x() + direction.z() * direction.z());
        double x = (StrictMath.atan2(direction.z(), direction.x()) / (2 * Math.PI) + 0.5) * width;
        double y = StrictMath.atan2(ring, direction.y()) / Math.PI * height;
        // Columns crowd together towards the poles.
        double across = Math.max(0.5, Math.min(reach * width / (2 * height * ring), width / 2.0));
        float[] values = panorama.radiance();
        Arrays.fill(out, 0);
        for (int row = (int) Math.floor(y - reach); row < y + reach; row++) {
            int start = Math.max(0, Math.min(row, height - 1)) * width;
            for (int column = (int) Math.floor(x - across); column < x + across; column++) {
                float weight = (float) (share(row, y, reach) * share(column, x, across));
                int at = 3 * (start + Math.floorMod(column, width));
                for (int channel = 0; channel < 3; channel++) {
                    out[channel] += weight * values[at + channel];
                }
            }
        }
    }

    /** Returns the part of a box filter that falls on one pixel. */
    private static double share(int pixel, double middle, double reach) {
        return (Math.min(pixel + 1, middle + reach) - Math.max(pixel, middle - reach)) / (2 * reach);
    }
}
