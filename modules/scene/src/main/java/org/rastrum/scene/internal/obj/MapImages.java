package org.rastrum.scene.internal.obj;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Image;

/** Repacks MTL's one-purpose maps into the images that a material takes. */
final class MapImages {
    private static final Image WHITE = new Image(1, 1, new int[] {0xFFFFFFFF});

    /** The rise from black to white in a height map, in texels. MTL leaves it open; this gives a modest relief. */
    private static final double RELIEF = 4;

    private MapImages() {}

    /** Takes alpha from the mask's alpha if it has any, and from its brightness if not. */
    static Image withOpacity(@Nullable Image color, Image mask) {
        if (mask.equals(color)) {
            return mask;
        }
        return combine(color, mask, (rgb, m) -> (mask.isOpaque() ? grey(m) : m >>> 24) << 24 | (rgb & 0xFFFFFF));
    }

    /** Puts roughness in green and metalness in blue. */
    static Image metallicRoughness(@Nullable Image roughness, @Nullable Image metallic) {
        return combine(roughness, metallic, (r, m) -> 0xFF000000 | grey(r) << 8 | grey(m));
    }

    /** Whether alpha is nearly everywhere off or on, as for leaves and fences, which then need no sorting. */
    static boolean isCutOut(Image image) {
        long between = Arrays.stream(image.pixels())
                .filter(pixel -> pixel >>> 24 > 0x08 && pixel >>> 24 < 0xF7)
                .count();
        return between < image.pixels().length / 10.0;
    }

    /** Exporters put both normal maps and height maps under {@code bump}. A normal map is mostly pale blue. */
    static Image asNormalMap(Image image) {
        long bluish = Arrays.stream(image.pixels())
                .filter(pixel -> (pixel & 0xFF) > 0x20 + Math.min(pixel >> 16 & 0xFF, pixel >> 8 & 0xFF))
                .count();
        if (2 * bluish > image.pixels().length) {
            return image;
        }
        int[] normals = new int[image.pixels().length];
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                double right = (height(image, x - 1, y) - height(image, x + 1, y)) / 2;
                double up = (height(image, x, y + 1) - height(image, x, y - 1)) / 2;
                double length = Math.sqrt(right * right + up * up + 1);
                normals[y * image.width() + x] =
                        0xFF000000 | encode(right / length) << 16 | encode(up / length) << 8 | encode(1 / length);
            }
        }
        return new Image(image.width(), image.height(), normals);
    }

    private static double height(Image image, int x, int y) {
        int at = Math.floorMod(y, image.height()) * image.width() + Math.floorMod(x, image.width());
        return RELIEF * grey(image.pixels()[at]) / 255;
    }

    private static int encode(double component) {
        return (int) Math.round(127.5 * (component + 1));
    }

    private static int grey(int pixel) {
        return ((pixel >> 16 & 0xFF) + (pixel >> 8 & 0xFF) + (pixel & 0xFF)) / 3;
    }

    /** Combines two images at the size of the larger. An absent one is white. */
    private static Image combine(@Nullable Image first, @Nullable Image second, IntBinaryOperator operator) {
        Image a = first == null ? WHITE : first;
        Image b = second == null ? WHITE : second;
        Image larger = a.pixels().length >= b.pixels().length ? a : b;
        int[] pixels = new int[larger.pixels().length];
        for (int y = 0; y < larger.height(); y++) {
            for (int x = 0; x < larger.width(); x++) {
                pixels[y * larger.width() + x] =
                        operator.applyAsInt(stretched(a, larger, x, y), stretched(b, larger, x, y));
            }
        }
        return new Image(larger.width(), larger.height(), pixels);
    }

    private static int stretched(Image image, Image over, int x, int y) {
        return image.pixels()[y * image.height() / over.height() * image.width() + x * image.width() / over.width()];
    }
}
