package org.rastrum.internal.triangle.raster;

import static org.rastrum.internal.triangle.data.Primitive.HEADER;
import static org.rastrum.internal.triangle.data.Primitive.LINE_END;
import static org.rastrum.internal.triangle.data.VertexStore.X;
import static org.rastrum.internal.triangle.data.VertexStore.Y;
import static org.rastrum.internal.triangle.data.VertexStore.Z;

import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.ground.tile.Depth;
import org.rastrum.internal.triangle.data.Draw;

/** A 3D line as one tile sees it, in subpixels from the tile's corner. */
public final class TileLine {
    int x0;
    int y0;
    int x1;
    int y1;
    private double firstDepth;
    private float depthRise;

    /** Takes a line from its record. Returns false if it has no length. */
    public boolean load(Draw draw, int[] words, int record, TileWindow window) {
        int start = record + HEADER;
        int end = start + LINE_END;
        x0 = words[start + X] - window.originX;
        y0 = words[start + Y] - window.originY;
        x1 = words[end + X] - window.originX;
        y1 = words[end + Y] - window.originY;
        depthRise = draw.depthOf(words[end + Z]) - draw.depthOf(words[start + Z]);
        firstDepth = draw.depthOf(words[start + Z]) + draw.depthBias(0);
        return x0 != x1 || y0 != y1;
    }

    /** Returns the change in depth over a fraction of the line. */
    int depthChange(double fraction) {
        return Depth.of(depthRise * fraction);
    }

    /** Returns the depth at a fraction of the way along, which is kept within the ends. */
    int depthAt(float along) {
        return Depth.of(firstDepth + (double) depthRise * Bits.clamp(along, 0, 1));
    }
}
