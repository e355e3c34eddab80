package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.element;
import static org.rastrum.scene.internal.gltf.Checks.fault;
import static org.rastrum.scene.internal.gltf.Checks.orElse;
import static org.rastrum.scene.internal.gltf.Checks.orEmpty;
import static org.rastrum.scene.internal.gltf.Checks.required;

import de.javagl.jgltf.impl.v2.AnimationChannel;
import de.javagl.jgltf.impl.v2.AnimationChannelTarget;
import de.javagl.jgltf.impl.v2.AnimationSampler;
import de.javagl.jgltf.model.ElementType;
import java.util.ArrayList;
import java.util.List;
import org.rastrum.scene.Animation;
import org.rastrum.scene.Channel;
import org.rastrum.scene.Channel.Interpolation;
import org.rastrum.scene.Channel.Property;
import org.rastrum.scene.internal.source.ModelSource;

/** Reads animations. */
final class AnimationReader {
    private final NodeTree tree;
    private final AccessorReader accessors;

    AnimationReader(NodeTree tree, AccessorReader accessors) {
        this.tree = tree;
        this.accessors = accessors;
    }

    Animation read(de.javagl.jgltf.impl.v2.Animation animation) {
        List<Channel> channels = new ArrayList<>();
        for (AnimationChannel channel : orEmpty(animation.getChannels())) {
            AnimationChannelTarget target = required(channel.getTarget(), "a channel's target");
            // A channel without a node belongs to an extension.
            if (target.getNode() != null) {
                channels.add(channel(target, element(animation.getSamplers(), channel.getSampler(), "sampler")));
            }
        }
        return new Animation(orElse(animation.getName(), ""), channels);
    }

    private Channel channel(AnimationChannelTarget target, AnimationSampler sampler) {
        Property property = switch (required(target.getPath(), "a channel's path")) {
            case "translation" -> Property.TRANSLATION;
            case "rotation" -> Property.ROTATION;
            case "scale" -> Property.SCALE;
            case "weights" -> Property.WEIGHTS;
            default -> throw fault("the path " + ModelSource.quote(target.getPath()) + " is unknown");
        };
        Interpolation interpolation = switch (orElse(sampler.getInterpolation(), "LINEAR")) {
            case "STEP" -> Interpolation.STEP;
            case "LINEAR" -> Interpolation.LINEAR;
            case "CUBICSPLINE" -> Interpolation.CUBIC_SPLINE;
            default ->
                throw fault("the interpolation " + ModelSource.quote(sampler.getInterpolation()) + " is unknown");
        };
        ElementType type = switch (property) {
            case TRANSLATION, SCALE -> ElementType.VEC3;
            case ROTATION -> ElementType.VEC4;
            case WEIGHTS -> ElementType.SCALAR;
        };
        return new Channel(
                tree.placeOf(target.getNode()),
                property,
                interpolation,
                accessors.floats(sampler.getInput(), ElementType.SCALAR),
                accessors.floats(sampler.getOutput(), type));
    }
}
