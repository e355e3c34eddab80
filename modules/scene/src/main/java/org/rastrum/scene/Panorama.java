package org.rastrum.scene;

/**
 * The light that arrives from every direction, as an equirectangular picture. Its top row is straight up and its middle
 * lies to a model's right, with the model's front three quarters of the way across.
 */
public final class Panorama {
    private final int width;
    private final int height;
    private final float[] radiance;

    /**
     * Adopts the values without copying them.
     *
     * @param width the number of columns
     * @param height the number of rows
     * @param radiance linear red, green and blue for each pixel, row by row. Where all are 1, a white surface is white
     */
    public Panorama(int width, int height, float[] radiance) {
        if (width < 1 || height < 1 || 3L * width * height != radiance.length) {
            throw new IllegalArgumentException(
                    "a panorama of " + width + "x" + height + " cannot have " + radiance.length + " values");
        }
        for (float value : radiance) {
            if (!(value >= 0 && Float.isFinite(value))) {
                throw new IllegalArgumentException("a panorama's values must be finite and not negative: " + value);
            }
        }
        this.width = width;
        this.height = height;
        this.radiance = radiance;
    }

    /** {@return the number of columns} */
    public int width() {
        return width;
    }

    /** {@return the number of rows} */
    public int height() {
        return height;
    }

    /** {@return the values themselves, not a copy} */
    public float[] radiance() {
        return radiance;
    }
}
