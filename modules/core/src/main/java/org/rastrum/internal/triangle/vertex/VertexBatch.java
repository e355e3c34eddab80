package org.rastrum.internal.triangle.vertex;

import java.util.Arrays;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.VertexStore;
import org.rastrum.internal.triangle.lanes.LaneUnit;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.Vertices;

/** The registers that a vertex shader reads and writes. */
final class VertexBatch implements Vertices {
    private final LaneUnit lanes;
    private final float[][] outputs = new float[4 + Limits.MAX_VARYINGS][];
    private int outputCount;
    private Draw draw = new Draw(new VertexStore());
    private int instance;
    private int first;
    private int count;

    VertexBatch(Worker worker) {
        lanes = new LaneUnit(worker);
    }

    void shade(Draw newDraw, int newInstance, int firstVertex, int vertices) {
        draw = newDraw;
        instance = newInstance;
        first = firstVertex;
        count = vertices;
        for (; outputCount < 4 + draw.varyings; outputCount++) {
            outputs[outputCount] = new float[Batch.LENGTH];
        }
        lanes.begin(count);
        draw.vertexShader.shade(this);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public Lanes lanes() {
        return lanes;
    }

    @Override
    public int firstVertex() {
        return first;
    }

    @Override
    public int instance() {
        return instance;
    }

    @Override
    public float[] attribute(int attribute, int component) {
        return fetch(attribute, component, lanes.temp());
    }

    @Override
    public void passOn(int attribute, int component, int varying) {
        fetch(attribute, component, varying(varying));
    }

    @Override
    public float[] position(int component) {
        return outputs[Limits.checkRange("a component", component, 0, 3)];
    }

    @Override
    public float[] varying(int varying) {
        return outputs[4 + draw.checkVarying(varying)];
    }

    private float[] fetch(int attribute, int component, float[] out) {
        Limits.checkRange("an attribute's number", attribute, 0, Limits.MAX_ATTRIBUTES - 1);
        Limits.checkRange("a component", component, 0, 3);
        int components = draw.geometry.components(attribute);
        if (components == 0) {
            throw new IllegalArgumentException(
                    "the vertex shader reads attribute " + attribute + ", which the mesh lacks");
        }
        if (component < components) {
            System.arraycopy(draw.geometry.values(attribute, component), first, out, 0, count);
        } else {
            Arrays.fill(out, 0, count, component == 3 ? 1 : 0);
        }
        return out;
    }
}
