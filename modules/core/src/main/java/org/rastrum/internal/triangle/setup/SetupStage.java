package org.rastrum.internal.triangle.setup;

import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.schedule.Scratch;
import org.rastrum.internal.triangle.clip.Clipper;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Geometry;

/** Assembles a draw's primitives from its shaded vertices, and hands them to the setup of their kind. */
public final class SetupStage {
    public static final Scratch<SetupStage> SCRATCH = new Scratch<>(SetupStage.class, worker -> new SetupStage());

    /** Primitives assembled at a time. */
    static final int SLICE = 256;

    private final Clipper clipper = new Clipper();
    private final PointSetup points = new PointSetup();
    private final LineSetup lines = new LineSetup(clipper);
    private final TriangleSetup triangles = new TriangleSetup(clipper, lines);
    private final int[] vertices = new int[3 * SLICE];

    private SetupStage() {}

    /** Sets up primitives {@code from..to-1}, numbered across instances, until the bins are full. Returns the next. */
    public int run(Draw draw, int from, int to, Bins bins) {
        Geometry geometry = draw.geometry;
        int next = from;
        do {
            int instance = next / geometry.primitiveCount;
            int first = next % geometry.primitiveCount;
            int count = Math.min(SLICE, Math.min(to - next, geometry.primitiveCount - first));
            geometry.assemble(first, count, draw.offsetOfInstance(instance), draw.stride(), vertices);
            int firstId = draw.idOf(instance, first);
            next += switch (geometry.corners) {
                case 3 -> triangles.setUp(draw, vertices, count, firstId, bins);
                case 2 -> lines.setUp(draw, vertices, count, firstId, bins);
                default -> points.setUp(draw, vertices, count, firstId, bins);
            };
        } while (next < to && !bins.isFull());
        return next;
    }
}
