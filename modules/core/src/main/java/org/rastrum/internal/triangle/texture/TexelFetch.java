package org.rastrum.internal.triangle.texture;

/** The fetches of {@link TextureKernels}. Both twins share them, as plain loads are quicker than vector gathers. */
abstract class TexelFetch {
    /** Less than the 16 texels of a cache line, and odd, so that each row of a tile is probed at other columns. */
    private static final int PREFETCH_STEP = 5;

    public void fetch(int[] texels, int[] address, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = texels[address[i]];
        }
    }

    public int prefetch(int[] texels, int offset, int[] address, int n) {
        int seen = 0;
        for (int i = 0; i < n; i += PREFETCH_STEP) {
            seen ^= texels[address[i] + offset];
        }
        return seen;
    }

    public void fetchPairs(int[] texels, int offset, int[] address, int[] left, int[] right, int n) {
        // The length is a power of two, so the mask changes no address. It spares the compiler its bounds checks.
        int mask = texels.length - 1;
        for (int i = 0; i < n; i++) {
            int at = address[i] + offset;
            left[i] = texels[at & mask];
            right[i] = texels[(at + 1) & mask];
        }
    }
}
