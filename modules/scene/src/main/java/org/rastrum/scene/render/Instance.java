package org.rastrum.scene.render;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.scene.internal.pose.Deformer;
import org.rastrum.scene.internal.pose.Pose;
import org.rastrum.scene.internal.shade.Frame;
import org.rastrum.scene.internal.shade.Placement;

/** One part at one node. */
final class Instance {
    private final int node;
    private final Drawable drawable;
    private final Shape shape;
    private final @Nullable Deformer deformer;
    private final Placement placement;

    /** Nodes that share a translucent mesh see it from different sides, so each has an order of its own. */
    private final @Nullable TriangleOrder order;

    private final Mesh sortedMesh;

    private long deformedVersion;
    private boolean mirrored;
    private boolean visible;

    Instance(int node, Drawable drawable, Shape shape, @Nullable Deformer deformer) {
        this.node = node;
        this.drawable = drawable;
        this.shape = shape;
        this.deformer = deformer;
        placement = new Placement(drawable.layout);
        order = drawable.filled && !drawable.blended.isEmpty() ? new TriangleOrder(drawable.geometry) : null;
        sortedMesh = order == null ? shape.mesh : shape.mesh.withIndices(order.indices());
    }

    /** Follows the pose and the camera. The two matrices are scratch. */
    void update(Pose pose, Frame frame, Matrix4d world, Matrix4d scratch) {
        if (deformer == null) {
            mirrored = drawable.origin.place(world.set(pose.world(node))).determinant3x3() < 0;
        } else {
            deformer.world(pose, world);
            mirrored = deformer.isMirrored(pose);
            if (deformedVersion != pose.version()) {
                deformer.deform(pose);
                shape.update(deformer, mirrored != world.determinant3x3() < 0);
                deformedVersion = pose.version();
            }
        }
        placement.set(world, frame, scratch);
        Vector3fc min = shape.min;
        Vector3fc max = shape.max;
        visible = !drawable.filled || placement.toClip().testAab(min.x(), min.y(), min.z(), max.x(), max.y(), max.z());
    }

    /** Returns how far the middle of its box lies in front of the camera. */
    float distance() {
        return placement.distanceOf(
                (shape.min.x + shape.max.x) / 2, (shape.min.y + shape.max.y) / 2, (shape.min.z + shape.max.z) / 2);
    }

    boolean isGlass() {
        return drawable.glass;
    }

    boolean isVisible() {
        return visible;
    }

    void drawOpaque(RenderPass pass) {
        draw(pass, shape.mesh, drawable.opaque);
    }

    void drawBlended(RenderPass pass) {
        if (order != null && visible) {
            float[] positions = deformer != null ? deformer.positions() : drawable.geometry.positions();
            sortedMesh.updateIndices(order.sort(positions, placement.toCamera()));
        }
        draw(pass, sortedMesh, drawable.blended);
    }

    private void draw(RenderPass pass, Mesh mesh, List<Drawable.Draw> draws) {
        for (int i = 0; visible && i < draws.size(); i++) {
            Drawable.Draw draw = draws.get(i);
            pass.setObjectId(node + 1);
            pass.setState(mirrored ? draw.mirroredState() : draw.state());
            pass.draw(mesh, placement, draw.shader());
        }
    }
}
