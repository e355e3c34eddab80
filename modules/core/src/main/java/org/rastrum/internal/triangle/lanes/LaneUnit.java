package org.rastrum.internal.triangle.lanes;

import java.util.Arrays;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.kernel.KernelMode;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.triangle.texture.TextureUnit;
import org.rastrum.shader.Lanes;

/** One worker's registers, and the kernels that compute with them. */
public final class LaneUnit implements Lanes, TextureUnit.Owner {
    private final Worker worker;
    private final TextureUnit textureUnit;
    private float[][] temps = new float[0][];
    private int[][] intTemps = new int[0][];
    private int tempsInUse;
    private int intTempsInUse;
    private int count;

    public LaneUnit(Worker worker) {
        this.worker = worker;
        textureUnit = new TextureUnit(worker);
    }

    /** Starts a batch of {@code lanes} lanes, with every register free. */
    public void begin(int lanes) {
        count = lanes;
        tempsInUse = 0;
        intTempsInUse = 0;
    }

    /** Returns the renderer's choice of kernels, for shaders that bring their own. */
    public KernelMode kernelMode() {
        return worker.mode();
    }

    @Override
    public TextureUnit textureUnit() {
        textureUnit.begin(count);
        return textureUnit;
    }

    @Override
    public float[] temp() {
        if (tempsInUse == temps.length) {
            temps = Arrays.copyOf(temps, tempsInUse + 1);
            temps[tempsInUse] = new float[Batch.LENGTH];
        }
        return temps[tempsInUse++];
    }

    @Override
    public int[] tempInts() {
        if (intTempsInUse == intTemps.length) {
            intTemps = Arrays.copyOf(intTemps, intTempsInUse + 1);
            intTemps[intTempsInUse] = new int[Batch.LENGTH];
        }
        return intTemps[intTempsInUse++];
    }

    @Override
    public float[] fill(float value, float[] out) {
        Arrays.fill(out, 0, count, value);
        return out;
    }

    @Override
    public float[] copy(float[] a, float[] out) {
        System.arraycopy(a, 0, out, 0, count);
        return out;
    }

    @Override
    public float[] add(float[] a, float[] b, float[] out) {
        arithmetic().add(a, b, out, count);
        return out;
    }

    @Override
    public float[] mul(float[] a, float[] b, float[] out) {
        arithmetic().mul(a, b, out, count);
        return out;
    }

    @Override
    public float[] div(float[] a, float[] b, float[] out) {
        arithmetic().div(a, b, out, count);
        return out;
    }

    @Override
    public float[] mulAdd(float[] a, float[] b, float[] c, float[] out) {
        arithmetic().mulAdd(a, b, c, out, count);
        return out;
    }

    @Override
    public float[] mulAdd(float[] a, float scale, float[] c, float[] out) {
        arithmetic().scaleAdd(a, scale, c, out, count);
        return out;
    }

    @Override
    public float[] mulAdd(float[] a, float scale, float offset, float[] out) {
        basic().scaleOffset(a, scale, offset, out, count);
        return out;
    }

    @Override
    public float[] mix(float[] a, float[] b, float[] t, float[] out) {
        arithmetic().mix(a, b, t, out, count);
        return out;
    }

    @Override
    public float[] select(float[] a, float[] b, float[] ifLess, float[] otherwise, float[] out) {
        arithmetic().select(a, b, ifLess, otherwise, out, count);
        return out;
    }

    @Override
    public float[] clamp(float[] a, float min, float max, float[] out) {
        arithmetic().clamp(a, min, max, out, count);
        return out;
    }

    @Override
    public float[] abs(float[] a, float[] out) {
        arithmetic().abs(a, out, count);
        return out;
    }

    @Override
    public float[] sqrt(float[] a, float[] out) {
        arithmetic().sqrt(a, out, count);
        return out;
    }

    @Override
    public float[] dot(float[] ax, float[] ay, float[] az, float[] bx, float[] by, float[] bz, float[] out) {
        arithmetic().dot(ax, ay, az, bx, by, bz, out, count);
        return out;
    }

    @Override
    public float[] affine(float[] x, float[] y, float[] z, float a, float b, float c, float d, float[] out) {
        basic().affine(x, y, z, a, b, c, d, out, count);
        return out;
    }

    @Override
    public float[] floor(float[] a, float[] out) {
        functions().floor(a, out, count);
        return out;
    }

    @Override
    public float[] exp2(float[] a, float[] out) {
        functions().exp2(a, out, count);
        return out;
    }

    @Override
    public float[] log2(float[] a, float[] out) {
        functions().log2(a, out, count);
        return out;
    }

    @Override
    public float[] sin(float[] a, float[] out) {
        functions().sin(a, out, count);
        return out;
    }

    @Override
    public float[] srgbToLinear(float[] a, float[] out) {
        functions().srgbToLinear(a, out, count);
        return out;
    }

    @Override
    public float[] linearToSrgb(float[] a, float[] out) {
        functions().linearToSrgb(a, out, count);
        return out;
    }

    @Override
    public void normalize(float[] x, float[] y, float[] z) {
        basic().normalize(x, y, z, count);
    }

    @Override
    public int[] pack(float[] red, float[] green, float[] blue, float[] alpha, int[] out) {
        basic().pack(red, green, blue, alpha, out, count);
        return out;
    }

    @Override
    public float[] unpack(int[] argb, int channel, float[] out) {
        Limits.checkRange("a channel", channel, 0, 3);
        basic().unpackChannel(argb, channel == 3 ? 24 : 16 - 8 * channel, out, count);
        return out;
    }

    private BasicKernels basic() {
        return worker.kernels(BasicKernels.TWINS);
    }

    private ArithmeticKernels arithmetic() {
        return worker.kernels(ArithmeticKernels.TWINS);
    }

    private FunctionKernels functions() {
        return worker.kernels(FunctionKernels.TWINS);
    }
}
