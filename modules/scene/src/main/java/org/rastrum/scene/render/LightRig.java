package org.rastrum.scene.render;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3d;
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

/** The lamps that can light a model, the studio's and its own, and the surroundings. */
final class LightRig {
    /** Above this many lux even a dark grey surface burns out, so the lights must be meant for a lower exposure. */
    private static final double MAX_LUX_AS_STATED = 20;

    /** What a model's lights may add to an environment, which by itself gives about pi lux. */
    private static final double MOST_ADDED_LUX = 1.5;

    private final Model model;
    private final List<Lamp> studio = Studio.lamps();
    private final List<Lamp> own = new ArrayList<>();
    private final List<Fixture> fixtures = new ArrayList<>();
    private final Matrix4d scratch = new Matrix4d();

    private final Matrix3d toSky = new Matrix3d();
    private final Matrix3d toWorld = new Matrix3d();

    /** The light that the model's own lamps put on its middle when it is at rest, once that has been measured. */
    private double lux = Double.NaN;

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

    /** Chooses the model's own lights if it has any, exposed for the light that reaches its middle. */
    Lighting classicLighting() {
        if (fixtures.isEmpty()) {
            return Lighting.STUDIO;
        }
        return lux() > MAX_LUX_AS_STATED ? Lighting.MODEL.withExposure(Math.PI / lux()) : Lighting.MODEL;
    }

    private double lux() {
        if (Double.isNaN(lux)) {
            lux = measureLux();
        }
        return lux;
    }

    private double measureLux() {
        Pose rest = new Pose(model);
        Extent extent = new Extent(model, null);
        double sum = 0;
        for (Fixture fixture : fixtures) {
            Vector3fc intensity = fixture.light().intensity();
            double distance =
                    rest.world(fixture.node()).getTranslation(new Vector3d()).distance(extent.center());
            // A lamp inside the model lights what stands around it, not the middle.
            distance = Math.max(distance, extent.radius() / 2);
            double falloff = fixture.light().kind() == Light.Kind.DIRECTIONAL ? 1 : 1 / (distance * distance);
            sum += falloff * Math.max(intensity.x(), Math.max(intensity.y(), intensity.z()));
        }
        return Double.isNaN(sum) ? 0 : sum;
    }

    /** Puts the classic lamps into a frame whose camera is set. */
    void light(Frame frame, Lighting lighting, Pose pose) {
        boolean inStudio = lighting.lamps() == Lighting.Lamps.STUDIO;
        double exposure = lighting.exposure();
        frame.setLight(inStudio ? studio(exposure) : own(frame, pose, exposure), lighting.ambient());
    }

    /** Puts an environment and its lamps into a frame whose camera is set. */
    void light(Frame frame, Lighting lighting, Pose pose, Environment environment, Camera.Settings camera) {
        double exposure = lighting.exposure();
        List<Lamp> lamps = List.of();
        if (!fixtures.isEmpty()) {
            double excess = lux() / MOST_ADDED_LUX;
            lamps = own(frame, pose, exposure / Math.sqrt(1 + excess * excess));
        } else if (lighting.ambient() < 1 && environment.equals(Environment.STUDIO)) {
            // Dimming a studio's surroundings leaves its lamps on.
            lamps = studio(exposure * (1 - lighting.ambient()));
        }
        UpAxis up = camera.up;
        toSky.set(up.direction(1, 0, 0), up.direction(0, 1, 0), up.direction(0, 0, 1))
                .transpose();
        if (camera.turnDegrees != null) {
            // JOML's own rotations take a sine that may differ between machines.
            double sin = StrictMath.sin(Math.toRadians(camera.turnDegrees));
            double cos = StrictMath.cos(Math.toRadians(camera.turnDegrees));
            toSky.mulLocal(toWorld.set(cos, 0, -sin, 0, 1, 0, sin, 0, cos));
        }
        toSky.mul(toWorld.set(frame.view()).transpose());
        frame.setLight(lamps, environment.sky(), toSky, lighting.ambient(), exposure);
    }

    private List<Lamp> studio(double exposure) {
        for (int i = 0; i < studio.size(); i++) {
            studio.get(i).setExposure(exposure);
        }
        return studio;
    }

    private List<Lamp> own(Frame frame, Pose pose, double exposure) {
        for (int i = 0; i < own.size(); i++) {
            own.get(i).setExposure(exposure);
            own.get(i).place(frame.view().mul(pose.world(fixtures.get(i).node()), scratch));
        }
        return own;
    }
}
