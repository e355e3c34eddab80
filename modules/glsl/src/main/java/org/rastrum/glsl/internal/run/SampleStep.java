package org.rastrum.glsl.internal.run;

import java.util.Arrays;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.shader.CubeTexture;
import org.rastrum.shader.DepthTexture;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.Texture;
import org.rastrum.state.Sampler;

/** Samples a texture. */
record SampleStep(Instruction instruction) implements Step {
    private static final int BLACK = 0xFF00_0000;
    private static final Sampler UNFILTERED = new Sampler(
            Sampler.Filter.NEAREST,
            Sampler.Filter.NEAREST,
            Sampler.Mip.NEAREST,
            Sampler.Wrap.CLAMP,
            Sampler.Wrap.CLAMP);

    @Override
    public void run(Machine machine) {
        Binding binding =
                machine.arguments.samplers()[machine.scalars[~instruction.operands()[0]]];
        Lanes lanes = machine.lanes();
        float[] u = operand(machine, 1);
        float[] v = operand(machine, 2);
        Op op = instruction.op();
        if (!instruction.isInt()) {
            float[] out = machine.floats[instruction.out()];
            DepthTexture depth = binding.depth();
            if (depth == null) {
                lanes.fill(0, out);
            } else if (op == Op.SAMPLE_DEPTH) {
                depth.sample(lanes, u, v, out);
            } else {
                depth.compare(lanes, u, v, operand(machine, 3), out);
            }
            return;
        }
        int[] out = machine.ints[instruction.out()];
        Texture flat = binding.flat();
        CubeTexture cube = binding.cube();
        if (op == Op.SAMPLE_CUBE && cube != null) {
            cube.sample(lanes, binding.sampler(), u, v, operand(machine, 3), operand(machine, 4), out);
        } else if (op == Op.SAMPLE_CUBE || flat == null) {
            Arrays.fill(out, BLACK);
        } else if (op == Op.SAMPLE_GRADIENT) {
            flat.sampleGradient(
                    lanes,
                    binding.sampler(),
                    u,
                    v,
                    operand(machine, 3),
                    operand(machine, 4),
                    operand(machine, 5),
                    operand(machine, 6),
                    out);
        } else {
            // Without a level, the sampler is one that never looks at any.
            float[] level = op == Op.SAMPLE ? u : operand(machine, 3);
            flat.sampleLevel(lanes, op == Op.FETCH ? UNFILTERED : binding.sampler(), u, v, level, out);
        }
    }

    private float[] operand(Machine machine, int index) {
        return machine.floats(instruction.operands()[index], index);
    }
}
