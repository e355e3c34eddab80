package org.rastrum.scene.internal.shade;

import org.rastrum.scene.Geometry;
import org.rastrum.scene.Material;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.Shaders;

/**
 * Builds the program for each kind of shading.
 *
 * @param frame what the shaders read anew in each picture
 * @param maps where their textures come from
 * @param hasNearbyLamps whether any lamp will need a fragment's position
 * @param classic whether lit shaders are for the classic lights, and not for an environment
 */
public record Programs(Frame frame, Maps maps, boolean hasNearbyLamps, boolean classic) {
    /** The geometry must have normals. */
    public Program lit(Material material, Geometry geometry, Opacity opacity, boolean showsBackFaces) {
        Binder binder = new Binder(material, geometry, showsBackFaces, maps, new Layout());
        Surface surface = new Surface(binder, opacity, hasNearbyLamps || (!classic && Glass.isSolid(material)));
        return new Program(
                binder.layout(),
                classic ? new ClassicShader(surface, frame) : new EnvironmentShader(binder, surface, frame));
    }

    public Program unlit(Material material, Geometry geometry, Opacity opacity) {
        Layout layout = new Layout();
        return new Program(layout, UnlitShader.of(new BaseColor(material, geometry, opacity, false, maps, layout)));
    }

    /** The geometry must have normals. */
    public Program normals(Material material, Geometry geometry, Opacity opacity) {
        Layout layout = new Layout();
        // Claimed first, so that it lies in varyings 0 to 2, where core's shader looks.
        layout.claimWorldNormal();
        return masked(Shaders.normals(), material, geometry, opacity, layout);
    }

    public Program depth(Material material, Geometry geometry, Opacity opacity) {
        Layout layout = new Layout();
        int varying = layout.claimDistance();
        FragmentShader shader = fragments -> {
            Lanes lanes = fragments.lanes();
            float[] grey = lanes.mulAdd(fragments.varying(varying), frame.depthScale, frame.depthOffset, lanes.temp());
            fragments.setColor(grey, grey, grey, lanes.constant(1));
        };
        return masked(shader, material, geometry, opacity, layout);
    }

    /** The holes that alpha cuts belong to the shape, so they show in shadings that ignore colour too. */
    private Program masked(
            FragmentShader shader, Material material, Geometry geometry, Opacity opacity, Layout layout) {
        if (!opacity.discards()) {
            return new Program(layout, shader);
        }
        BaseColor base = new BaseColor(material, geometry, opacity, true, maps, layout);
        return new Program(layout, FragmentShader.discarding(fragments -> {
            base.applyAlpha(fragments, base.sample(fragments));
            shader.shade(fragments);
        }));
    }
}
