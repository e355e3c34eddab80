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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastrum.scene.Animation;
import org.rastrum.scene.Channel;
import org.rastrum.scene.Channel.Interpolation;
import org.rastrum.scene.Channel.Property;
import org.rastrum.scene.internal.source.ModelSource;

/** Reads animations. */
final class AnimationReader {
    /** What {@code KHR_animation_pointer} can reach that an ordinary channel can too. */
    private static final Pattern NODE_POINTER =
            Pattern.compile("/nodes/(\\d{1,9})/(translation|rotation|scale|weights)");

    private final NodeTree tree;
    private final Instancing instancing;
    private final AccessorReader accessors;
    private final ModelSource source;

    AnimationReader(NodeTree tree, Instancing instancing, AccessorReader accessors, ModelSource source) {
        this.tree = tree;
        this.instancing = instancing;
        this.accessors = accessors;
        this.source = source;
    }

    /** A still picture needs no animation, so a faulty one is only emptied. That keeps the others' numbers. */
    List<Animation> read(List<de.javagl.jgltf.impl.v2.Animation> stored) {
        List<Animation> animations = new ArrayList<>();
        for (var animation : stored) {
            String place = "animation " + animations.size();
            List<Channel> channels = new ArrayList<>();
            try {
                for (AnimationChannel channel : orEmpty(animation.getChannels())) {
                    channels.addAll(
                            read(channel, element(animation.getSamplers(), channel.getSampler(), "sampler"), place));
                }
            } catch (IllegalArgumentException e) {
                source.warn(place + " is left out: " + e.getMessage());
                channels.clear();
            }
            animations.add(new Animation(orElse(animation.getName(), ""), channels));
        }
        return animations;
    }

    private List<Channel> read(AnimationChannel channel, AnimationSampler sampler, String place) {
        AnimationChannelTarget target = required(channel.getTarget(), "a channel's target");
        Extension extension = Extension.of(target, Extension.POINTER);
        if (extension == null) {
            // A channel without a node belongs to some other extension.
            return target.getNode() == null
                    ? List.of()
                    : channels(target.getNode(), required(target.getPath(), "a channel's path"), sampler);
        }
        Matcher pointer = NODE_POINTER.matcher(extension.text("pointer"));
        if (pointer.matches()) {
            return channels(Integer.parseInt(pointer.group(1)), pointer.group(2), sampler);
        }
        source.warn(place + " is drawn without " + Extension.POINTER + "'s changes to anything but where nodes are");
        return List.of();
    }

    private List<Channel> channels(int node, String path, AnimationSampler sampler) {
        Property property = switch (path) {
            case "translation" -> Property.TRANSLATION;
            case "rotation" -> Property.ROTATION;
            case "scale" -> Property.SCALE;
            case "weights" -> Property.WEIGHTS;
            default -> throw fault("the path " + ModelSource.quote(path) + " is unknown");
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
        float[] times = accessors.floats(sampler.getInput(), ElementType.SCALAR);
        float[] values = accessors.floats(sampler.getOutput(), type);
        int place = tree.placeOf(node);
        List<Integer> moved = property == Property.WEIGHTS ? instancing.placesOfMesh(place) : List.of(place);
        return moved.stream()
                .map(each -> new Channel(each, property, interpolation, times, values))
                .toList();
    }
}
