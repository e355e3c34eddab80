package org.rastrum.internal.shape.composite;

import java.util.Arrays;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.color.LinearLight;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.coverage.Coverage;
import org.rastrum.paint.Composite;
import org.rastrum.paint.PixelSource;
import org.rastrum.paint.PorterDuff;

/** The last stage of 2D: it shades the covered pixels of a tile and blends them in. Keep one for each thread. */
public final class Compositor {
    private static final int[] ALL_COVERED = new int[Tile.PLANE];

    static {
        Arrays.fill(ALL_COVERED, Coverage.FULL);
    }

    private final int[] colors = new int[Tile.PLANE];
    private final int[] columns = new int[Tile.SIZE];

    public void draw(Coverage coverage, Ink ink, int color, Tile tile) {
        if (coverage.count == 0) {
            return;
        }
        if (coverage.lanes() > 1 && ((coverage.left | coverage.right) & (coverage.lanes() - 1)) != 0) {
            trimOverhang(coverage);
        }
        int[] pixels = tile.color();
        PixelSource shader = ink.shader();
        boolean over = !ink.linearLight() && (ink.composite() == PorterDuff.SRC_OVER || ink.replaces(color));
        if (over && shader == null) {
            coverage.kernels().blendColor(coverage.chunks, coverage.count, coverage.values, color, pixels);
            return;
        }
        shade(coverage, ink, color);
        if (over) {
            coverage.kernels().blendColors(coverage.chunks, coverage.count, coverage.values, colors, pixels);
        } else {
            combine(coverage, ink, pixels, tile.surface().opaque);
        }
    }

    /** Paints every pixel of the coverage's window in full. */
    public void fillWindow(Coverage coverage, Ink ink, int color, Tile tile) {
        PixelSource shader = ink.shader();
        if (shader != null && color >>> 24 == 255 && ink.composite() == PorterDuff.SRC_OVER && !ink.linearLight()) {
            layOver(coverage, shader, tile);
        } else if (!ink.replaces(color)) {
            coverage.fillWindow();
            draw(coverage, ink, color, tile);
        } else if (coverage.right - coverage.left >= tile.width() && coverage.bottom - coverage.top >= tile.height()) {
            tile.fill(color);
        } else {
            int[] pixels = tile.color();
            for (int row = coverage.top << Tile.SHIFT; row < coverage.bottom << Tile.SHIFT; row += Tile.SIZE) {
                Arrays.fill(pixels, row + coverage.left, row + coverage.right, color);
            }
        }
    }

    /** An image or a gradient in a box. The rows are known, so there are no runs to find. */
    private void layOver(Coverage coverage, PixelSource shader, Tile tile) {
        int width = coverage.right - coverage.left;
        // Where a chunk overhangs the window, its colours are clear.
        if (width < Tile.SIZE) {
            Arrays.fill(colors, coverage.top << Tile.SHIFT, coverage.bottom << Tile.SHIFT, 0);
        }
        for (int y = coverage.top; y < coverage.bottom; y++) {
            shader.read(
                    coverage.originX + coverage.left,
                    coverage.originY + y,
                    width,
                    colors,
                    (y << Tile.SHIFT) + coverage.left);
        }
        coverage.addBox(coverage.left, coverage.top, coverage.right, coverage.bottom);
        coverage.kernels().blendColors(coverage.chunks, coverage.count, ALL_COVERED, colors, tile.color());
    }

    private void trimOverhang(Coverage coverage) {
        Arrays.fill(columns, 0);
        Arrays.fill(columns, coverage.left, coverage.right, Coverage.FULL);
        coverage.kernels().mask(coverage.chunks, coverage.count, coverage.values, columns, Tile.SIZE - 1);
    }

    /** Finds the source colours, for each run of neighbouring chunks in a row at once. */
    private void shade(Coverage coverage, Ink ink, int color) {
        PixelSource shader = ink.shader();
        int alpha = color >>> 24;
        for (int i = 0; i < coverage.count; ) {
            int from = coverage.chunks[i++];
            int to = from + coverage.lanes();
            for (; i < coverage.count && coverage.chunks[i] == to && to % Tile.SIZE != 0; i++) {
                to += coverage.lanes();
            }
            while (from < to && coverage.values[from] == 0) {
                from++;
            }
            while (from < to && coverage.values[to - 1] == 0) {
                to--;
            }
            if (shader == null) {
                Arrays.fill(colors, from, to, color);
            } else if (from < to) {
                int x = coverage.originX + from % Tile.SIZE;
                shader.read(x, coverage.originY + (from >> Tile.SHIFT), to - from, colors, from);
                for (int at = from; at < to && alpha < 255; at++) {
                    colors[at] = Argb.scale(colors[at], alpha);
                }
            }
        }
    }

    /** Any operator, one pixel at a time. An opaque surface keeps the result's colour and drops its alpha. */
    private void combine(Coverage coverage, Ink ink, int[] pixels, boolean opaque) {
        Composite composite = ink.composite();
        for (int i = 0; i < coverage.count; i++) {
            for (int at = coverage.chunks[i], end = at + coverage.lanes(); at < end; at++) {
                int value = coverage.values[at];
                if (value != 0) {
                    int result = ink.linearLight()
                            ? inLinearLight(composite, colors[at], pixels[at], value / 255f)
                            : Argb.mix(composite.combine(colors[at], pixels[at]), value, pixels[at], 255 - value);
                    pixels[at] = opaque ? Argb.unpremultiply(result) | Argb.OPAQUE : result;
                }
            }
        }
    }

    private static int inLinearLight(Composite composite, int source, int destination, float covered) {
        if (composite instanceof PorterDuff operator) {
            float sourceShare = operator.sourceShare(destination >>> 24) / 255f * covered;
            float destinationShare = operator.destinationShare(source >>> 24) / 255f * covered + (1 - covered);
            return LinearLight.mix(source, sourceShare, destination, destinationShare);
        }
        return LinearLight.mix(composite.combine(source, destination), covered, destination, 1 - covered);
    }
}
