package org.rastrum.scene.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.rastrum.RenderPass;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.Part;
import org.rastrum.scene.internal.pose.Deformer;
import org.rastrum.scene.internal.pose.Pose;
import org.rastrum.scene.internal.shade.Frame;
import org.rastrum.scene.internal.shade.Programs;

/** All the draws of a model in one style. It is built once, and then drawn without allocating. */
final class DrawList {
    private final List<Instance> instances = new ArrayList<>();
    private final List<Instance> blended = new ArrayList<>();
    private final Frame frame;
    private final long[] blendOrder;
    private final Matrix4d world = new Matrix4d();
    private final Matrix4d scratch = new Matrix4d();

    DrawList(Model model, Style style, Programs programs) {
        frame = programs.frame();
        Map<Part, Drawable> drawables = new HashMap<>();
        Map<Drawable, Shape> rigidShapes = new HashMap<>();
        for (int index = 0; index < model.nodes().size(); index++) {
            Node node = model.nodes().get(index);
            for (Part part : node.parts()) {
                Drawable drawable = drawables.computeIfAbsent(part, key -> new Drawable(key, style, programs));
                Instance instance = Deformer.isNeeded(drawable.geometry, node)
                        ? new Instance(
                                index,
                                drawable,
                                new Shape(drawable),
                                new Deformer(drawable.geometry, drawable.origin, index, node.skin()))
                        : new Instance(index, drawable, rigidShapes.computeIfAbsent(drawable, Shape::new), null);
                instances.add(instance);
                if (!drawable.blended.isEmpty()) {
                    blended.add(instance);
                }
            }
        }
        programs.maps().makeTextures();
        blendOrder = new long[blended.size()];
    }

    Frame frame() {
        return frame;
    }

    /** Draws what is opaque in the model's order, then glass, and then what is blended from back to front. */
    void draw(RenderPass pass, Pose pose) {
        boolean seesGlass = false;
        for (int i = 0; i < instances.size(); i++) {
            Instance instance = instances.get(i);
            instance.update(pose, frame, world, scratch);
            if (instance.isGlass()) {
                seesGlass |= instance.isVisible();
            } else {
                instance.drawOpaque(pass);
            }
        }
        if (seesGlass) {
            drawGlass(pass);
        }
        // The index in the low half keeps equally distant parts in the model's order.
        for (int i = 0; i < blendOrder.length; i++) {
            blendOrder[i] = (long) sortable(-blended.get(i).distance()) << Integer.SIZE | i;
        }
        Arrays.sort(blendOrder);
        for (long key : blendOrder) {
            blended.get((int) key).drawBlended(pass);
        }
    }

    private void drawGlass(RenderPass pass) {
        frame.backdrop().capture(pass);
        for (int i = 0; i < instances.size(); i++) {
            if (instances.get(i).isGlass()) {
                instances.get(i).drawOpaque(pass);
            }
        }
    }

    /** Returns an int that sorts as the float does: negative floats have their other bits reversed. */
    private static int sortable(float value) {
        int bits = Float.floatToIntBits(value);
        return bits ^ ((bits >> 31) >>> 1);
    }
}
