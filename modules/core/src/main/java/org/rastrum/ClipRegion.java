package org.rastrum;

import org.rastrum.internal.shape.submit.DrawState;

/** A clip that a {@link Canvas} has had. Going back to it costs nothing, however many paths it is made of. */
public final class ClipRegion {
    final Canvas canvas;
    final DrawState state;

    ClipRegion(Canvas canvas, DrawState state) {
        this.canvas = canvas;
        this.state = state;
    }
}
