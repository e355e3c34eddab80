package org.rastrum.glsl.internal.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Nodes in the order that they run. */
public final class Block {
    public final List<Node> nodes = new ArrayList<>();

    final int loopDepth;

    /** Whether it is still being built, and so whether its values are sure to have been computed. */
    boolean open = true;

    Block(int loopDepth) {
        this.loopDepth = loopDepth;
    }

    /** Visits every value here and within, those of loops included, in order. */
    public void forEachValue(Consumer<Value> visitor) {
        for (Node node : nodes) {
            if (node instanceof Value value) {
                visitor.accept(value);
            } else if (node instanceof Skip skip) {
                skip.body().forEachValue(visitor);
            } else if (node instanceof Loop loop) {
                loop.phis.forEach(visitor);
                loop.body.forEachValue(visitor);
                loop.results.forEach(visitor);
            }
        }
    }
}
