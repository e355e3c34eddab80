package org.rastrum.internal.triangle.blend;

import java.util.Arrays;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.VertexStore;
import org.rastrum.internal.triangle.raster.Spans;
import org.rastrum.internal.triangle.shade.Runs;
import org.rastrum.state.Blend;
import org.rastrum.state.BlendEquation;

/**
 * Writes a shaded batch to the tile: blending, a filter's weights, the colour mask and object ids.
 *
 * <p>A batch may hold a pixel many times. Where colours are read, it is cut into waves, in none of which a pixel comes
 * twice. A wave is loaded, blended and stored as a whole, so each fragment meets what the ones before it left.
 */
public final class ColorOutput {
    private final Worker worker;
    private final Tile tile;
    private final Spans spans;
    private final Runs runs;
    private final Blender blender;
    private final PixelKernels.Target target = new PixelKernels.Target();

    /** For each row, its pixels that are in the wave. */
    private final long[] inWave = new long[Tile.SIZE];

    private final int[] waveEnds = new int[Batch.CAPACITY];

    private final int[] weights = new int[Batch.LENGTH];
    private Draw draw = new Draw(new VertexStore());
    private Blend blend = Blend.REPLACE;
    private boolean blends;

    public ColorOutput(Worker worker, Spans spans, Runs runs) {
        this.worker = worker;
        this.spans = spans;
        this.runs = runs;
        tile = worker.scratch(Tile.SCRATCH);
        blender = new Blender(worker);
    }

    @SuppressWarnings("ReferenceEquality")
    public void begin(Draw newDraw) {
        draw = newDraw;
        if (blend != draw.state.blend()) {
            blend = draw.state.blend();
            blends = !blend.equals(Blend.REPLACE);
            blender.setFactors(blend);
        }
    }

    /** Writes each run's colours to those of its samples that are still covered in the span that it came from. */
    public void write(int[] shaded) {
        boolean readsColor = blends || draw.isFiltered();
        int waves = readsColor ? findWaves() : 0;
        if (draw.isFiltered()) {
            collectWeights();
        }
        target.plane = tile.colorSamples();
        target.mask = draw.state.colorMask();
        target.forced = tile.surface().opaque ? Argb.OPAQUE : 0;
        target.covered = spans.covered;
        for (int sample = 0; sample < draw.samples; sample++) {
            target.offset = sample * Tile.PLANE;
            target.firstSpan = sample * Spans.CAPACITY;
            if (!readsColor) {
                kernels().store(runs, 0, runs.count(), shaded, target);
            }
            for (int wave = 0; wave < waves; wave++) {
                blendWave(shaded, wave == 0 ? 0 : waveEnds[wave - 1], waveEnds[wave]);
            }
        }
    }

    private int findWaves() {
        int waves = 0;
        Arrays.fill(inWave, 0);
        for (int run = 0, count = runs.count(); run < count; run++) {
            int y = runs.pixel(run) >> Tile.SHIFT;
            long pixels = Runs.bits(runs.length(run)) << runs.column(run);
            if ((inWave[y] & pixels) != 0) {
                waveEnds[waves++] = run;
                Arrays.fill(inWave, 0);
            }
            inWave[y] |= pixels;
        }
        waveEnds[waves++] = runs.count();
        return waves;
    }

    private void collectWeights() {
        for (int run = 0; run < runs.count(); run++) {
            int first = runs.span(run) * Tile.SIZE + runs.column(run);
            System.arraycopy(spans.weights, first, weights, runs.lane(run), runs.length(run));
        }
    }

    private void blendWave(int[] shaded, int from, int to) {
        kernels().load(runs, from, to, target, blender.destination());
        int mask = draw.state.colorMask();
        if (blend.colorEquation() == blend.alphaEquation()) {
            blendChannels(blend.colorEquation(), mask, shaded, from, to);
        } else {
            blendChannels(blend.colorEquation(), mask & ~Argb.OPAQUE, shaded, from, to);
            blendChannels(blend.alphaEquation(), mask & Argb.OPAQUE, shaded, from, to);
        }
    }

    private void blendChannels(BlendEquation equation, int channels, int[] shaded, int from, int to) {
        int[] colors = blends ? blender.blend(equation, shaded, runs.lane(from), runs.lane(to)) : shaded;
        if (draw.isFiltered()) {
            colors = blender.cover(colors, weights, runs.lane(from), runs.lane(to));
        }
        target.mask = channels;
        kernels().store(runs, from, to, colors, target);
    }

    /** Writes ids, which follow sample 0. It comes after {@link #write}, because it may narrow the batch's spans. */
    public void writeIds(int[] ids) {
        for (int run = 0; run < runs.count() && draw.isFiltered(); run++) {
            spans.covered[runs.span(run)] &= spans.solid[runs.span(run)];
        }
        target.plane = tile.planes().ids();
        target.offset = 0;
        target.firstSpan = 0;
        target.mask = -1;
        target.forced = 0;
        kernels().store(runs, 0, runs.count(), ids, target);
    }

    private PixelKernels kernels() {
        return worker.kernels(PixelKernels.TWINS);
    }
}
