package org.rastrum.scene.internal.pose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Animation;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.Part;

/**
 * The space that a model takes, over the whole of an animation so that a camera fitted to it stands still.
 *
 * <p>One box would leave a round model small in the picture, and every vertex is too many to visit for each camera.
 * So the vertices are sorted into a grid of upright columns, and each column keeps the box around its own.
 */
public final class Extent {
    private static final int COLUMNS_PER_SIDE = 32;
    private static final int ANIMATION_STEPS = 24;

    private final Box whole = new Box();
    private final List<Box> columns = new ArrayList<>();
    private final Vector3d center;

    public Extent(Model model, @Nullable Animation animation) {
        Vertices vertices = new Vertices(model, animation);
        vertices.forEach(whole::add);
        if (whole.isEmpty()) {
            whole.add(new Vector3d());
        }
        center = new Vector3d(whole.min).add(whole.max).mul(0.5);

        Box[] grid = new Box[COLUMNS_PER_SIDE * COLUMNS_PER_SIDE];
        vertices.forEach(point -> {
            int cell = column(point.x(), whole.min.x, whole.max.x) * COLUMNS_PER_SIDE
                    + column(point.z(), whole.min.z, whole.max.z);
            if (grid[cell] == null) {
                grid[cell] = new Box();
                columns.add(grid[cell]);
            }
            grid[cell].add(point);
        });
        if (columns.isEmpty()) {
            columns.add(whole);
        }
    }

    private static int column(double value, double min, double max) {
        return Math.min((int) ((value - min) / (max - min) * COLUMNS_PER_SIDE), COLUMNS_PER_SIDE - 1);
    }

    public Vector3dc min() {
        return whole.min;
    }

    public Vector3dc max() {
        return whole.max;
    }

    public Vector3dc center() {
        return center;
    }

    /** Half the diagonal of the box; 1 for a model that has no size. */
    public double radius() {
        double radius = center.distance(whole.max);
        return radius > 0 ? radius : 1;
    }

    /** The largest dot product of {@code direction} with the way from {@code origin} to a point of the model. */
    public double reach(Vector3dc origin, Vector3dc direction) {
        double reach = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < columns.size(); i++) {
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
                sum += columns.get(i).reach(axis, origin.get(axis), direction.get(axis));
            }
            reach = Math.max(reach, sum);
        }
        return reach;
    }

    /** The largest {@link #reach} as the model turns about the line through {@code origin} along axis 0, 1 or 2. */
    public double reachWhileTurning(Vector3dc origin, Vector3dc direction, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double across = Math.sqrt(direction.get(u) * direction.get(u) + direction.get(v) * direction.get(v));
        double reach = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < columns.size(); i++) {
            Box box = columns.get(i);
            double du = box.farthest(u, origin.get(u));
            double dv = box.farthest(v, origin.get(v));
            reach = Math.max(
                    reach,
                    box.reach(axis, origin.get(axis), direction.get(axis)) + across * Math.sqrt(du * du + dv * dv));
        }
        return reach;
    }

    private static final class Box {
        final Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
        final Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);

        void add(Vector3dc point) {
            min.min(point);
            max.max(point);
        }

        boolean isEmpty() {
            return min.x > max.x;
        }

        double reach(int axis, double origin, double direction) {
            return ((direction < 0 ? min : max).get(axis) - origin) * direction;
        }

        double farthest(int axis, double origin) {
            return Math.max(origin - min.get(axis), max.get(axis) - origin);
        }
    }

    /** Every finite vertex that is drawn, in world coordinates, at each sampled time. */
    private static final class Vertices {
        private final Model model;
        private final @Nullable Animation animation;
        private final Pose pose;
        private final boolean[] moves;
        private final Vector3d point = new Vector3d();

        Vertices(Model model, @Nullable Animation animation) {
            this.model = model;
            this.animation = animation;
            pose = new Pose(model);
            moves = new boolean[model.nodes().size()];
            if (animation != null) {
                animation.channels().forEach(channel -> moves[channel.node()] = true);
                for (int i = 0; i < moves.length; i++) {
                    Node node = model.nodes().get(i);
                    moves[i] |= node.skin() != null || (node.parent() != Node.NO_PARENT && moves[node.parent()]);
                }
            }
        }

        void forEach(Consumer<Vector3dc> action) {
            for (int step = 0; step <= (animation == null ? 0 : ANIMATION_STEPS); step++) {
                pose.set(animation, animation == null ? 0 : animation.duration() * step / ANIMATION_STEPS);
                for (int node = 0; node < moves.length; node++) {
                    if (step == 0 || moves[node]) {
                        visitNode(node, action);
                    }
                }
            }
        }

        private void visitNode(int index, Consumer<Vector3dc> action) {
            Node node = model.nodes().get(index);
            for (Part part : node.parts()) {
                Geometry geometry = part.geometry();
                if (Deformer.isNeeded(geometry, node)) {
                    Deformer deformer = new Deformer(geometry, index, node.skin());
                    deformer.deform(pose);
                    visit(deformer.positions(), geometry.indices(), deformer.world(pose, new Matrix4d()), action);
                } else {
                    visit(geometry.positions(), geometry.indices(), pose.world(index), action);
                }
            }
        }

        private void visit(float[] positions, int @Nullable [] indices, Matrix4dc world, Consumer<Vector3dc> action) {
            boolean[] seen = new boolean[positions.length / 3];
            for (int corner = 0; corner < (indices == null ? seen.length : indices.length); corner++) {
                int vertex = indices == null ? corner : indices[corner];
                if (!seen[vertex]) {
                    seen[vertex] = true;
                    world.transformPosition(
                            positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2], point);
                    // The pipeline drops what a float cannot hold, so that takes no space.
                    if (Math.abs(point.x) + Math.abs(point.y) + Math.abs(point.z) < Float.MAX_VALUE) {
                        action.accept(point);
                    }
                }
            }
        }
    }
}
