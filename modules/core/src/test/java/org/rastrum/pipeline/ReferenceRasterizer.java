package org.rastrum.pipeline;

/**
 * A plain rasterizer in double precision that shares nothing with the pipeline: no snapping, clipping or tiles. For
 * each pixel and triangle it solves for the point of the triangle that the pixel's ray meets.
 */
final class ReferenceRasterizer {
    private final float[] positions;
    private final int width;
    private final int height;

    /** The nearest triangle at a point, its depth, and the weights of its three vertices. */
    record Hit(int triangle, double depth, double[] weights) {
        double interpolate(float[] values, int components, int component) {
            double sum = 0;
            for (int corner = 0; corner < 3; corner++) {
                sum += weights[corner] * values[(3 * triangle + corner) * components + component];
            }
            return sum;
        }
    }

    /** Takes x, y, z and w in clip space for each corner of each triangle. */
    ReferenceRasterizer(float[] positions, int width, int height) {
        this.positions = positions;
        this.width = width;
        this.height = height;
    }

    /** Returns what is seen at a point given in pixels, or null. */
    Hit trace(double x, double y) {
        Hit nearest = null;
        for (int triangle = 0; triangle < positions.length / 12; triangle++) {
            Hit hit = intersect(triangle, 2 * x / width - 1, 1 - 2 * y / height);
            if (hit != null && (nearest == null || hit.depth() < nearest.depth())) {
                nearest = hit;
            }
        }
        return nearest;
    }

    private Hit intersect(int triangle, double ndcX, double ndcY) {
        // The point has weights with sum(weight * (x - ndcX * w)) = 0 and likewise for y: a cross product.
        double[] u = new double[3];
        double[] v = new double[3];
        for (int corner = 0; corner < 3; corner++) {
            int at = 12 * triangle + 4 * corner;
            u[corner] = positions[at] - ndcX * positions[at + 3];
            v[corner] = positions[at + 1] - ndcY * positions[at + 3];
        }
        double[] weights = {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
        double sum = weights[0] + weights[1] + weights[2];
        for (int corner = 0; corner < 3; corner++) {
            weights[corner] /= sum;
            if (!(weights[corner] >= 0)) {
                return null;
            }
        }
        Hit point = new Hit(triangle, 0, weights);
        double z = point.interpolate(positions, 4, 2);
        double w = point.interpolate(positions, 4, 3);
        return w > 0 && Math.abs(z) <= w ? new Hit(triangle, 0.5 + 0.5 * z / w, weights) : null;
    }
}
