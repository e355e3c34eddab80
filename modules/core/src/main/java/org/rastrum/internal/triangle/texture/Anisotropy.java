package org.rastrum.internal.triangle.texture;

import static org.rastrum.internal.ground.color.Argb.PAIR;
import static org.rastrum.internal.ground.kernel.Bits.ONE_BITS;
import static org.rastrum.internal.triangle.texture.ScalarTextureKernels.LOG_SHIFT;

import java.util.Arrays;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.state.Sampler;

/**
 * Covers a long footprint with a row of taps on a sharper mip level, and averages them. A lane's first tap is taken in
 * its own place in the batch. The lanes that need more are packed into a second batch, those with most taps first. Each
 * further round of taps is then a shorter start of that batch, so a lane pays only for what it needs.
 */
final class Anisotropy {
    private static final int MAX_TAPS = Sampler.MAX_ANISOTROPY;

    private final Worker worker;
    private final TextureUnit unit;

    /** By how many levels, in fixed point, each lane's taps are sharper than a single one would be. */
    private final int[] sharpening = new int[Batch.LENGTH];

    private final float[] firstU = new float[Batch.LENGTH];
    private final float[] firstV = new float[Batch.LENGTH];

    /** For each number of taps, how many lanes take more than that. */
    private final int[] takingMore = new int[MAX_TAPS + 1];

    // The packed batch: each lane's place in the first, its latest tap, the step to its next, and the sums so far.
    private final TextureUnit tapUnit;
    private final int[] lanes = new int[Batch.LENGTH];
    private final float[] tapU = new float[Batch.LENGTH];
    private final float[] tapV = new float[Batch.LENGTH];
    private final int[] tapColors = new int[Batch.LENGTH];
    private final float[] stepU = new float[Batch.LENGTH];
    private final float[] stepV = new float[Batch.LENGTH];
    private final int[] redBlue = new int[Batch.LENGTH];
    private final int[] alphaGreen = new int[Batch.LENGTH];

    Anisotropy(Worker worker, TextureUnit unit) {
        this.worker = worker;
        this.unit = unit;
        tapUnit = new TextureUnit(worker);
    }

    /** Samples with a unit whose levels have been set as for single taps. */
    int[] sample(MipChain chain, Sampler sampler, float[] u, float[] v, Gradients gradients, int[] out, int n) {
        int most = (Bits.of((float) sampler.anisotropy()) - ONE_BITS) >> LOG_SHIFT;
        TextureKernels kernels = worker.kernels(TextureKernels.TWINS);
        if (kernels.sharpenings(gradients, chain.layout, unit.wantedLevel, most, sharpening, n) == 0) {
            return unit.sample(chain, sampler, u, v, out);
        }
        System.arraycopy(u, 0, firstU, 0, n);
        System.arraycopy(v, 0, firstV, 0, n);
        sortByTaps(n);
        spreadTaps(gradients, chain.layout);
        unit.sample(chain, sampler, firstU, firstV, out);
        for (int i = 0; i < takingMore[1]; i++) {
            redBlue[i] = out[lanes[i]] & PAIR;
            alphaGreen[i] = out[lanes[i]] >>> 8 & PAIR;
        }
        for (int taken = 1; takingMore[taken] > 0; taken++) {
            addTaps(chain, sampler, takingMore[taken]);
            int share = (1 << 16) / (taken + 1);
            for (int i = takingMore[taken + 1]; i < takingMore[taken]; i++) {
                out[lanes[i]] = scale(alphaGreen[i], share) << 8 | scale(redBlue[i], share);
            }
        }
        return out;
    }

    /** Returns a footprint's length in the widths of its taps, taking a float's bits as its logarithm. */
    private static float lengthInTaps(int sharpening) {
        return Bits.toFloat(ONE_BITS + (sharpening << LOG_SHIFT));
    }

    private static int taps(int sharpening) {
        return Math.max(Bits.round(lengthInTaps(sharpening)), 2);
    }

    /** A counting sort, which leaves out the lanes that take one tap. */
    private void sortByTaps(int n) {
        Arrays.fill(takingMore, 0);
        for (int lane = 0; lane < n; lane++) {
            if (sharpening[lane] != 0) {
                takingMore[taps(sharpening[lane])]++;
            }
        }
        for (int taps = MAX_TAPS - 1; taps > 0; taps--) {
            takingMore[taps] += takingMore[taps + 1];
        }
        // Each count is now the end of its lanes, and falls to their start as they are placed.
        for (int lane = n - 1; lane >= 0; lane--) {
            if (sharpening[lane] != 0) {
                lanes[--takingMore[taps(sharpening[lane])]] = lane;
            }
        }
    }

    /** The outer taps end where the footprint does, so the row shrinks to one place as the sharpening falls to zero. */
    private void spreadTaps(Gradients gradients, MipLayout layout) {
        float aspect = (float) layout.height() / layout.width();
        float aspectSquared = aspect * aspect;
        for (int i = 0; i < takingMore[1]; i++) {
            int lane = lanes[i];
            float ux = gradients.dudx[lane];
            float vx = gradients.dvdx[lane];
            float uy = gradients.dudy[lane];
            float vy = gradients.dvdy[lane];
            float across = ux * ux + vx * vx * aspectSquared;
            float down = uy * uy + vy * vy * aspectSquared;
            float both = ux * uy + vx * vy * aspectSquared;
            // The footprint is longest for a step of (x, y) on the screen: one round of the power method, from the
            // better of the two axes, finds it closely for a long one.
            float lean = both / (across > down ? across : down);
            float x = across > down ? 1 : lean;
            float y = across > down ? lean : 1;
            float length = lengthInTaps(sharpening[lane]);
            int gaps = taps(sharpening[lane]) - 1;
            float step = (length - 1) / (length * gaps * (float) Math.sqrt(1 + lean * lean));
            stepU[i] = (ux * x + uy * y) * step;
            stepV[i] = (vx * x + vy * y) * step;
            firstU[lane] -= stepU[i] * 0.5f * gaps;
            firstV[lane] -= stepV[i] * 0.5f * gaps;
            unit.wantedLevel[lane] -= sharpening[lane];
            tapU[i] = firstU[lane];
            tapV[i] = firstV[lane];
            tapUnit.wantedLevel[i] = unit.wantedLevel[lane];
        }
    }

    /** The loops are plain enough for the compiler to vectorize. */
    private void addTaps(MipChain chain, Sampler sampler, int n) {
        for (int i = 0; i < n; i++) {
            tapU[i] += stepU[i];
            tapV[i] += stepV[i];
        }
        tapUnit.begin(n);
        tapUnit.sample(chain, sampler, tapU, tapV, tapColors);
        for (int i = 0; i < n; i++) {
            redBlue[i] += tapColors[i] & PAIR;
            alphaGreen[i] += tapColors[i] >>> 8 & PAIR;
        }
    }

    /** Multiplies two sums of 12 bits by a share of 2^16. The share is short by less than 1/16 of a step in all. */
    private static int scale(int sums, int share) {
        return (((sums >>> 16) * share + 0x8000) & 0xFF_0000) | (((sums & 0xFFFF) * share + 0x8000) >>> 16);
    }
}
