package org.rastrum.internal.shape.coverage;

import static org.rastrum.internal.shape.coverage.SpanKernels.CELL_STRIDE;
import static org.rastrum.internal.shape.coverage.SpanKernels.CORNER_BITS;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.tile.Tile;

/** The drills of {@link SpanKernels}. Each works on part of one row of a tile, cut into chunks to suit the twin. */
final class SpanDrills {
    private static final int MAX_LANES = 16;

    private final Random random;
    private final int[][] chunksByLanes = new int[MAX_LANES + 1][Tile.SIZE];

    private interface Call {
        void run(SpanKernels kernels, int[] chunks, int count, int[] output);
    }

    private SpanDrills(Random random, int start) {
        this.random = random;
        for (int lanes = 1; lanes <= MAX_LANES; lanes *= 2) {
            for (int i = 0; i * lanes < Tile.SIZE; i++) {
                chunksByLanes[lanes][i] = start + i * lanes;
            }
        }
    }

    static List<Drill<SpanKernels>> all(Random random) {
        int start = random.nextInt(Tile.SIZE) * Tile.SIZE;
        SpanDrills row = new SpanDrills(random, start);
        int[] bytes = Drill.ints(random, Tile.PLANE, 0xFF);
        int[] colors = Drill.ints(random, Tile.PLANE, -1);
        int color = random.nextInt();
        float[] profile = {0.94f, -0.73f, 0.41f, -0.12f};
        float cx = random.nextFloat() * Tile.SIZE;
        float cy = start / (float) Tile.SIZE + 9 * random.nextFloat();
        int step = random.nextInt(1 << 16);
        int corner = random.nextInt(1 << CORNER_BITS);
        return List.of(
                accumulate(random),
                row.drill("boxStrip", (k, c, n, v) -> k.boxStrip(c, n, v, step, -99, 0, 3 << 20, corner)),
                row.drill("radialStrip", (k, c, n, v) -> k.radialStrip(c, n, v, .1f, .01f, -2, cx / 16, profile)),
                row.drill("cut", (k, c, n, v) -> k.cut(c, n, v, step, 99, -9 * step, 40 * step)),
                row.drill("boxDisc", (k, c, n, v) -> k.boxDisc(c, n, v, cx, cy, 9.3f)),
                row.drill("radialDisc", (k, c, n, v) -> k.radialDisc(c, n, v, cx, cy, 9.3f, .7f, profile)),
                row.drill("subtract", (k, c, n, v) -> k.subtract(c, n, v, bytes)),
                row.drill("mask", (k, c, n, v) -> k.mask(c, n, v, bytes, Tile.SIZE - 1)),
                row.drill("blendColor", (k, c, n, v) -> k.blendColor(c, n, bytes, color, v)),
                row.drill("blendColors", (k, c, n, v) -> k.blendColors(c, n, bytes, colors, v)));
    }

    /** A row whose changes cancel, and an empty row. The twins list it differently, but must give the same values. */
    private static Drill<SpanKernels> accumulate(Random random) {
        int[] changes = new int[Tile.SIZE];
        long changed = 1L << (Tile.SIZE - 1);
        for (int i = 0; i < 3; i++) {
            int x = random.nextInt(Tile.SIZE / 2);
            int rise = random.nextInt(1 << 22);
            changes[x] += rise;
            changes[Tile.SIZE - 1] -= rise;
            changed |= 1L << x;
        }
        long firstRow = changed;
        int[] cells = new int[2 * CELL_STRIDE];
        long[] touched = new long[2];
        int[] listed = new int[Tile.SIZE];
        Coverage out = new Coverage();
        out.moveTo(0, 0);
        out.narrow(0, 0, Tile.SIZE, 2);
        return Drill.of(
                "accumulate",
                (k, n) -> {
                    System.arraycopy(changes, 0, cells, 0, n == 0 ? 0 : Tile.SIZE);
                    touched[0] = n == 0 ? 0 : firstRow;
                    out.begin(k);
                    k.accumulate(cells, touched, out);
                    out.expandRuns();
                    for (int i = 0; i < out.count; i++) {
                        System.arraycopy(out.values, out.chunks[i], listed, out.chunks[i], k.lanes());
                    }
                },
                listed,
                cells);
    }

    private Drill<SpanKernels> drill(String name, Call call) {
        int[] output = Drill.ints(random, Tile.PLANE, name.startsWith("blend") ? -1 : 0xFF);
        return Drill.of(name, (k, n) -> call.run(k, chunksByLanes[k.lanes()], n / k.lanes(), output), output);
    }
}
