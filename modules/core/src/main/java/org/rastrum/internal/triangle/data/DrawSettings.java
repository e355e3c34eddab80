package org.rastrum.internal.triangle.data;

import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.ground.tile.Surface;
import org.rastrum.state.RenderState;

/** What a pass's setters have set. Each draw takes a snapshot. */
public final class DrawSettings {
    public RenderState state = RenderState.DEFAULT;
    public int objectId = 1;

    // What counts on from that id.
    public boolean numbersInstances;
    public boolean numbersPrimitives;

    public Filter lineFilter = Filter.POINT;
    public float nearDepth;
    public float farDepth = 1;

    final int samples;
    Viewport viewport;

    /** The pixels inside both the scissor and the viewport. */
    Rect clip;

    private Rect scissor;

    public DrawSettings(Surface surface) {
        samples = surface.samples;
        viewport = new Viewport(0, 0, surface.width, surface.height);
        scissor = surface.bounds;
        clip = surface.bounds;
    }

    /** Returns how many ids an instance of a mesh takes up, which is 0 if all instances share one. */
    public int idsPerInstance(Geometry mesh) {
        return numbersPrimitives ? mesh.primitiveCount : numbersInstances ? 1 : 0;
    }

    public Rect scissor() {
        return scissor;
    }

    public void setScissor(Rect area) {
        scissor = area;
        setViewport(viewport);
    }

    public void setViewport(Viewport area) {
        viewport = area;
        clip = scissor.intersect(area.x(), area.y(), area.width(), area.height());
    }
}
