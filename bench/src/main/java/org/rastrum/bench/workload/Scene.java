package org.rastrum.bench.workload;

import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.ColorSpace;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Image;
import org.rastrum.scene.Material;
import org.rastrum.scene.Model;
import org.rastrum.scene.Part;
import org.rastrum.scene.TextureMap;
import org.rastrum.scene.render.Camera;
import org.rastrum.scene.render.Lighting;
import org.rastrum.scene.render.ModelRenderer;
import org.rastrum.scene.render.Shading;
import org.rastrum.state.Cull;

/** One mesh before a camera, with a depth test and back faces culled: all that Rastrum and OpenGL need to draw it. */
public record Scene(
        Geometry mesh, @Nullable Image texture, Shading shading, boolean multisampled, Vector3f eye, Vector3f target) {
    public static final float FOV_DEGREES = 45;
    public static final float ROUGHNESS = 0.5f;

    /** The sRGB colour of a surface without a texture. */
    public static final float GREY = 0.8f;

    private static final float NEAR = 0.5f;
    private static final float FAR = 200;

    /** Small triangles. */
    public static Scene model(Geometry model) {
        return new Scene(model, null, Shading.NORMALS, false, new Vector3f(0.4f, 0.5f, 2.8f), new Vector3f());
    }

    /** Triangles of about a pixel. */
    static Scene crowd(Assets assets) {
        Geometry mesh = Solids.crowd(assets.model());
        return new Scene(mesh, null, Shading.NORMALS, false, new Vector3f(1, 5, 8), new Vector3f(0, -1, 0));
    }

    /** Trilinear texturing of every pixel. */
    static Scene floor(Assets assets) {
        Vector3f eye = new Vector3f(0.3f, 3, 0);
        return new Scene(Solids.floor(), assets.texture(), Shading.UNLIT, false, eye, new Vector3f(1, 0, -4));
    }

    /** Textured overdraw. */
    static Scene city(Assets assets) {
        Geometry mesh = Solids.city(assets.seed());
        Vector3f eye = new Vector3f(0.1f, 10, 50);
        return new Scene(mesh, assets.texture(), Shading.UNLIT, false, eye, new Vector3f(6, 0, 28));
    }

    Scene lit() {
        return new Scene(mesh, texture, Shading.LIT, multisampled, eye, target);
    }

    Scene withMsaa() {
        return new Scene(mesh, texture, shading, true, eye, target);
    }

    public Matrix4f view() {
        return new Matrix4f().lookAt(eye, target, new Vector3f(0, 1, 0));
    }

    /** Returns the matrix from world space to OpenGL's clip space. */
    public Matrix4f viewProjection(Size size) {
        return new Matrix4f()
                .perspective((float) Math.toRadians(FOV_DEGREES), size.aspect(), NEAR, FAR)
                .mul(view());
    }

    /** Returns the scene as {@code rastrum render} would draw it. */
    Workload at(Size size) {
        Material.Builder material =
                Material.builder().colorSpace(ColorSpace.SRGB).metallic(0).roughness(ROUGHNESS);
        if (texture == null) {
            material.baseColor(GREY, GREY, GREY, 1);
        } else {
            material.baseColorMap(TextureMap.of(texture));
        }
        ModelRenderer model = new ModelRenderer(Model.of(new Part(mesh, material.build())));
        model.setShading(shading);
        model.setLighting(Lighting.STUDIO); // which llvmpipe's shader copies
        model.setCull(Cull.BACK);
        model.setCamera(Camera.framing()
                .withEye(new Vector3d(eye))
                .withTarget(new Vector3d(target))
                .withFov(FOV_DEGREES)
                .withNear(NEAR)
                .withFar(FAR));
        return new PassWorkload(size, multisampled, 0xFF000000, model::draw);
    }
}
