package org.rastrum.internal.texture;

/** The fetches of {@link TextureKernels}. Both twins share them, as plain loads are quicker than vector gathers. */
abstract class TexelFetch {
    public void fetch(int[] texels, int[] address, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = texels[address[i]];
        }
    }

    public void fetchPairs(int[] texels, int offset, int[] address, int[] left, int[] right, int n) {
        for (int i = 0; i < n; i++) {
            int at = address[i] + offset;
            left[i] = texels[at];
            right[i] = texels[at + 1];
        }
    }
}
