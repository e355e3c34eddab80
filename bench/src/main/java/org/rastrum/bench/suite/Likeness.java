package org.rastrum.bench.suite;

import org.rastrum.bench.workload.Picture;

/** How closely the two sides of a race must agree. */
enum Likeness {
    /** Without textures only rounding and ties at edges differ. */
    CLOSE(1, 0.5, 2, 0.0005),
    /** OpenGL lets a line be off by a pixel at its ends, and where lines cross their depths are close. */
    LINES(1, 0.5, 2, 0.01),
    /** OpenGL leaves the mip level approximate. */
    TEXTURED(1, 1.5, 16, 0.001),
    /** Java2D samples coverage on a grid, and Rastrum computes it. */
    SMOOTH(1, 1, 64, 0.001),
    /** Java2D's glyphs are hinted, so the means of blocks are compared. */
    WITH_TEXT(12, 4, 32, 0.001),
    /** Java2D's lines break ties otherwise and its ovals are curves, so the means of blocks are compared. */
    ALIASED(12, 4, 32, 0.001);

    private final int block;
    private final double maxMean;
    private final int threshold;
    private final double maxOutliers;

    Likeness(int block, double maxMean, int threshold, double maxOutliers) {
        this.block = block;
        this.maxMean = maxMean;
        this.threshold = threshold;
        this.maxOutliers = maxOutliers;
    }

    Picture.Difference compare(Picture ours, Picture theirs) {
        return block == 1
                ? ours.compare(theirs, threshold)
                : ours.shrunk(block).compare(theirs.shrunk(block), threshold);
    }

    boolean accepts(Picture.Difference difference) {
        return difference.mean() <= maxMean && difference.outliers() <= maxOutliers;
    }
}
