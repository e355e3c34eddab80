package org.rastrum.scene.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3fc;
import org.rastrum.scene.Light;
import org.rastrum.scene.Model;
import org.rastrum.scene.internal.pose.Extent;
import org.rastrum.scene.internal.pose.Pose;
import org.rastrum.scene.internal.shade.Frame;
import org.rastrum.scene.internal.shade.Lamp;
import org.rastrum.scene.internal.shade.Studio;

/** The lamps that can light a model: the studio's, and its own. */
final class LightRig {
    /** Above this many lux even a dark grey surface burns out, so the lights must be meant for a lower exposure. */
    private static final double MAX_LUX_AS_STATED = 20;

    private final Model model;
    private final List<Lamp> studio = Studio.lamps();
    private final List<Lamp> own = new ArrayList<>();
    private final List<Fixture> fixtures = new ArrayList<>();
    private final Matrix4d scratch = new Matrix4d();

    private record Fixture(int node, Light light) {}

    LightRig(Model model) {
        this.model = model;
        for (int node = 0; node < model.nodes().size(); node++) {
            Light light = model.nodes().get(node).light();
            if (light != null) {
                fixtures.add(new Fixture(node, light));
                own.add(new Lamp(light));
            }
        }
    }

    boolean hasNearbyLamps() {
        return fixtures.stream().anyMatch(fixture -> fixture.light().kind() != Light.Kind.DIRECTIONAL);
    }

    /** Chooses the model's own lights if it has any, exposed for the light that reaches its middle when at rest. */
    Lighting suggest(Supplier<Extent> restExtent) {
        if (fixtures.isEmpty()) {
            return Lighting.STUDIO;
        }
        Pose rest = new Pose(model);
        Extent extent = restExtent.get();
        double lux = 0;
        for (Fixture fixture : fixtures) {
            Vector3fc intensity = fixture.light().intensity();
            double distance =
                    rest.world(fixture.node()).getTranslation(new Vector3d()).distance(extent.center());
            // A lamp inside the model lights what stands around it, not the middle.
            distance = Math.max(distance, extent.radius() / 2);
            double falloff = fixture.light().kind() == Light.Kind.DIRECTIONAL ? 1 : 1 / (distance * distance);
            lux += falloff * Math.max(intensity.x(), Math.max(intensity.y(), intensity.z()));
        }
        return lux > MAX_LUX_AS_STATED ? Lighting.MODEL.withExposure(Math.PI / lux) : Lighting.MODEL;
    }

    /** Puts the lamps into a frame whose camera is set. */
    void light(Frame frame, Lighting lighting, Pose pose) {
        boolean inStudio = lighting.lamps() == Lighting.Lamps.STUDIO;
        List<Lamp> lamps = inStudio ? studio : own;
        for (int i = 0; i < lamps.size(); i++) {
            lamps.get(i).setExposure(lighting.exposure());
            if (!inStudio) {
                lamps.get(i).place(frame.view().mul(pose.world(fixtures.get(i).node()), scratch));
            }
        }
        frame.setLight(lamps, lighting.ambient());
    }
}
