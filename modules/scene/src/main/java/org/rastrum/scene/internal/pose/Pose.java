package org.rastrum.scene.internal.pose;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Animation;
import org.rastrum.scene.Channel;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.Transform;

/**
 * The world matrix and morph weights of every node at one time. A pose depends on that time alone, never on the one
 * before, so frames can be drawn in any order. Changing it allocates nothing.
 */
public final class Pose {
    private final List<Node> nodes;
    private final NodeState[] states;
    private double[] sample = new double[4];
    private @Nullable Animation animation;
    private double seconds;
    private long version;

    /** Starts at rest. */
    public Pose(Model model) {
        nodes = model.nodes();
        states = nodes.stream().map(NodeState::new).toArray(NodeState[]::new);
        evaluate();
    }

    /** Moves to a time in an animation, or to rest if that is null. */
    @SuppressWarnings("ReferenceEquality") // Comparing every channel would cost more than it could save.
    public void set(@Nullable Animation animation, double seconds) {
        if (animation != this.animation || (animation != null && seconds != this.seconds)) {
            this.animation = animation;
            this.seconds = seconds;
            evaluate();
        }
    }

    /** A number that changes whenever the pose does. */
    public long version() {
        return version;
    }

    public Matrix4dc world(int node) {
        return states[node].world;
    }

    /** One weight for each morph target of the node's parts. */
    public double[] morphWeights(int node) {
        return states[node].weights;
    }

    private void evaluate() {
        version++;
        for (int i = 0; i < states.length; i++) {
            states[i].rest(nodes.get(i));
        }
        if (animation != null) {
            List<Channel> channels = animation.channels();
            for (int i = 0; i < channels.size(); i++) {
                apply(channels.get(i));
            }
        }
        for (int i = 0; i < states.length; i++) {
            NodeState state = states[i];
            Node node = nodes.get(i);
            if (state.animated) {
                state.world.translationRotateScale(state.translation, state.rotation, state.scale);
            } else {
                node.transform().get(state.world);
            }
            if (node.parent() != Node.NO_PARENT) {
                states[node.parent()].world.mul(state.world, state.world);
            }
        }
    }

    private void apply(Channel channel) {
        if (sample.length < channel.components()) {
            sample = new double[channel.components()];
        }
        channel.sample(seconds, sample);
        NodeState state = states[channel.node()];
        switch (channel.property()) {
            case TRANSLATION -> state.translation.set(sample);
            case ROTATION -> state.rotation.set(sample[0], sample[1], sample[2], sample[3]);
            case SCALE -> state.scale.set(sample);
            case WEIGHTS ->
                System.arraycopy(sample, 0, state.weights, 0, Math.min(channel.components(), state.weights.length));
        }
        state.animated |= channel.property() != Channel.Property.WEIGHTS;
    }

    private static final class NodeState {
        final Matrix4d world = new Matrix4d();
        final Vector3d translation = new Vector3d();
        final Quaterniond rotation = new Quaterniond();
        final Vector3d scale = new Vector3d();
        final double[] weights;
        boolean animated;

        NodeState(Node node) {
            weights = new double
                    [node.parts().stream()
                            .mapToInt(part -> part.geometry().morphTargets().size())
                            .max()
                            .orElse(0)];
        }

        void rest(Node node) {
            animated = false;
            if (node.transform() instanceof Transform.Trs trs) {
                translation.set(trs.translation());
                rotation.set(trs.rotation());
                scale.set(trs.scale());
            } else {
                // glTF forbids animating a matrix, but files do it; the parts that no channel sets come from it.
                node.transform().get(world);
                world.getTranslation(translation);
                world.getScale(scale);
                world.getUnnormalizedRotation(rotation);
            }
            Arrays.fill(weights, 0);
            for (int i = 0; i < Math.min(weights.length, node.morphWeights().size()); i++) {
                weights[i] = node.morphWeights().get(i);
            }
        }
    }
}
