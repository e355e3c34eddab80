package org.rastrum.internal.ground.tile;

import java.util.Arrays;

/**
 * The depth, stencil, object ids and colour samples of one tile. Clears are lazy: a plane is allocated and filled when
 * a draw first asks for it. Sample {@code s} of a pixel is at {@code s * Tile.PLANE + Tile.indexOf(x, y)}.
 */
public final class TilePlanes {
    private static final int[] NO_INTS = {};

    private final int length;
    private int[] depth = NO_INTS;
    private int[] stencil = NO_INTS;
    private int[] ids = NO_INTS;
    private int[] colorSamples = NO_INTS;
    private boolean depthCleared = true;
    private boolean stencilCleared = true;
    private boolean idsCleared = true;
    private int clearDepth = Depth.ONE;
    private int clearStencil;

    /** Whether {@link #colorSamples} holds nothing of use, as after a clear. */
    boolean samplesCleared = true;

    TilePlanes(int samples) {
        length = samples * Tile.PLANE;
    }

    int[] depth(TileKernels kernels, SpareDepth spare) {
        if (depthCleared) {
            depth = depth.length == 0 ? spare.take(length) : depth;
            kernels.fill(depth, 0, length, clearDepth);
            depthCleared = false;
        }
        return depth;
    }

    /** Returns 0 to 255 for each sample, in an int so that a vector of them lines up with one of depths. */
    public int[] stencil() {
        if (stencilCleared) {
            stencil = stencil.length == 0 ? new int[length] : stencil;
            Arrays.fill(stencil, clearStencil);
            stencilCleared = false;
        }
        return stencil;
    }

    /** Returns one id per pixel, which follows sample 0. */
    public int[] ids() {
        if (idsCleared) {
            ids = ids.length == 0 ? new int[Tile.PLANE] : ids;
            Arrays.fill(ids, 0);
            idsCleared = false;
        }
        return ids;
    }

    int[] colorSamples() {
        colorSamples = colorSamples.length == 0 ? new int[length] : colorSamples;
        return colorSamples;
    }

    void clearDepth(int value, SpareDepth spare) {
        depth = spare.offer(depth);
        clearDepth = value;
        depthCleared = true;
    }

    public void clearStencil(int value) {
        clearStencil = value;
        stencilCleared = true;
    }

    public void clearIds() {
        idsCleared = true;
    }

    /** Sets every sample of a pixel. */
    public void setDepth(int index, int value) {
        if (depthCleared) {
            depth = depth.length == 0 ? new int[length] : depth;
            Arrays.fill(depth, clearDepth);
            depthCleared = false;
        }
        setSamples(depth, index, value);
    }

    /** Sets every sample of a pixel. */
    public void setStencil(int index, int value) {
        setSamples(stencil(), index, value);
    }

    private static void setSamples(int[] plane, int index, int value) {
        for (int at = index; at < plane.length; at += Tile.PLANE) {
            plane[at] = value;
        }
    }

    public float depthAt(int index) {
        return Depth.toFloat(depthCleared ? clearDepth : depth[index]);
    }

    public int stencilAt(int index) {
        return stencilCleared ? clearStencil : stencil[index];
    }

    public int idAt(int index) {
        return idsCleared ? 0 : ids[index];
    }

    /** Copies sample 0 of {@code count} pixels of one row, without making a cleared plane real. */
    public void readDepth(int index, float[] out, int at, int count) {
        if (depthCleared) {
            Arrays.fill(out, at, at + count, Depth.toFloat(clearDepth));
        } else {
            for (int i = 0; i < count; i++) {
                out[at + i] = Depth.toFloat(depth[index + i]);
            }
        }
    }
}
