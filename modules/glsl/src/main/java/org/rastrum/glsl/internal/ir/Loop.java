package org.rastrum.glsl.internal.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.source.Position;

/** A block that each lane runs at least once, and then again for as long as a value of it is true. */
public final class Loop implements Node {
    public final Block body;
    public final Position at;

    /** The first is {@link #active}. */
    public final List<Value> phis = new ArrayList<>();

    /** The only way for values to leave the loop. */
    public final List<Value> results = new ArrayList<>();

    final Block parent;

    @Nullable
    Value again;

    Loop(Block parent, Position at) {
        this.parent = parent;
        this.at = at;
        body = new Block(parent.loopDepth + 1);
    }

    /** Returns whether a lane entered the loop and has not yet left it. */
    public Value active() {
        return phis.get(0);
    }

    /** Returns whether an active lane goes round again. */
    public Value again() {
        return Objects.requireNonNull(again);
    }
}
