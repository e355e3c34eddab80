package org.rastrum.internal.triangle.texture;

/** The fetches of {@link TextureKernels}. Both twins share them, as plain loads are quicker than vector gathers. */
abstract class TexelFetch {
    /** Less than the 16 texels of a cache line, and odd, so that each row of a tile is probed at other columns. */
    private static final int PREFETCH_STEP = 5;

    public void fetch(int[] texels, Lookup lookup, int[] out, int n) {
        int[] address = lookup.address;
        // The length is a power of two, so the mask changes no address. It spares the compiler its bounds checks.
        int mask = texels.length - 1;
        for (int i = 0; i < n; i++) {
            out[i] = texels[address[i] & mask];
        }
    }

    public int prefetch(int[] texels, Lookup lookup, int n) {
        int seen = 0;
        for (int i = 0; i < n; i += PREFETCH_STEP) {
            seen ^= texels[lookup.address[i] + lookup.layout.pitch()];
        }
        return seen;
    }

    public void fetchCorners(int[] texels, Lookup lookup, int from, int n) {
        int[] address = lookup.address;
        int[] corners = lookup.corners;
        int pitch = lookup.layout.pitch();
        int mask = texels.length - 1;
        for (int i = from; i < n; i++) {
            int at = address[i];
            int topLeft = texels[at & mask];
            int topRight = texels[(at + 1) & mask];
            int bottomLeft = texels[(at + pitch) & mask];
            int bottomRight = texels[(at + pitch + 1) & mask];
            corners[Lookup.TOP_LEFT + i] = topLeft;
            corners[Lookup.TOP_RIGHT + i] = topRight;
            corners[Lookup.BOTTOM_LEFT + i] = bottomLeft;
            corners[Lookup.BOTTOM_RIGHT + i] = bottomRight;
        }
    }
}
