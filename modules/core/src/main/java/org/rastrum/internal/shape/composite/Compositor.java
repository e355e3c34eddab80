package org.rastrum.internal.shape.composite;

import java.util.Arrays;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.color.LinearLight;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.PackedMask;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.coverage.Coverage;
import org.rastrum.paint.Composite;
import org.rastrum.paint.PixelSource;
import org.rastrum.paint.PorterDuff;

/** The last stage of 2D: it shades the covered pixels of a tile and blends them in. Keep one for each thread. */
public final class Compositor {
    private final Worker worker;
    private final int[] colors = new int[Tile.PLANE];
    private final int[] columns = new int[Tile.SIZE];

    public Compositor(Worker worker) {
        this.worker = worker;
    }

    public void draw(Coverage coverage, Ink ink, int color, Tile tile) {
        if (coverage.runCount > 0 && ink.isPlain(color)) {
            coverage.trimRuns(coverage.left, coverage.right);
            worker.kernels(BoxKernels.TWINS).blendRuns(coverage.runs, coverage.runCount, color, tile.color());
        } else {
            coverage.expandRuns();
        }
        if (coverage.count == 0) {
            return;
        }
        if (coverage.lanes() > 1 && ((coverage.left | coverage.right) & (coverage.lanes() - 1)) != 0) {
            trimOverhang(coverage);
        }
        int[] pixels = tile.color();
        PixelSource shader = ink.shader();
        boolean over = ink.isOver(color);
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

    /** Paints every pixel of the coverage's window in full, if that needs no coverage, and tells whether it did. */
    public boolean fillWindow(Coverage window, Ink ink, int color, Tile tile) {
        PixelSource shader = ink.shader();
        int x = window.originX + window.left;
        int y = window.originY + window.top;
        int width = Math.min(window.right, tile.width()) - window.left;
        int height = Math.min(window.bottom, tile.height()) - window.top;
        int at = (window.top << Tile.SHIFT) + window.left;
        boolean whole = width == tile.width() && height == tile.height();
        boolean keepsAlpha = !ink.linearLight() && !tile.surface().opaque;
        boolean clears = keepsAlpha && ink.composite() == PorterDuff.CLEAR;
        boolean overwrites = ink.hides(color) || (keepsAlpha && ink.composite() == PorterDuff.SRC);
        if (clears || (overwrites && shader == null)) {
            if (whole) {
                tile.fill(clears ? 0 : color);
            } else {
                worker.kernels(BoxKernels.TWINS).fill(clears ? 0 : color, tile.color(), at, width, height);
            }
        } else if (shader == null || color >>> 24 != 255 || !(overwrites || ink.isOver(color))) {
            return false;
        } else if (overwrites) {
            shader.read(x, y, width, height, whole ? tile.colorToReplace() : tile.color(), at, Tile.SIZE);
        } else if (shader instanceof PlacedBitmap image
                && image.index(x + width, y + height - 1) <= image.pixels().length - Batch.MAX_LANES) {
            worker.kernels(BoxKernels.TWINS)
                    .layOver(image.pixels(), image.index(x, y), image.width(), tile.color(), at, width, height);
        } else {
            shader.read(x, y, width, height, colors, 0, Tile.SIZE);
            worker.kernels(BoxKernels.TWINS).layOver(colors, 0, Tile.SIZE, tile.color(), at, width, height);
        }
        return true;
    }

    /** Lays a colour over the coverage's window through a mask, in which the window's corner is (x, y). */
    public void fillMask(Coverage window, PackedMask mask, int x, int y, int color, Tile tile) {
        int at = (window.top << Tile.SHIFT) + window.left;
        int width = window.right - window.left;
        int height = window.bottom - window.top;
        worker.kernels(BoxKernels.TWINS)
                .blendMask(mask.words, mask.offset + x, mask.width, y, color, tile.color(), at, width, height);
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
