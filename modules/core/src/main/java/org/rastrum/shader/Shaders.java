package org.rastrum.shader;

import static org.rastrum.shader.Vertices.NORMAL;

import java.util.Arrays;
import java.util.Objects;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.rastrum.internal.Limits;
import org.rastrum.state.Sampler;

/** Ready-made shaders, written in the same public form as yours. They copy the matrices and vectors they are given. */
public final class Shaders {
    private Shaders() {}

    /** Returns a vertex shader that projects positions and has no varyings. */
    public static VertexShader transform(Matrix4fc modelViewProjection) {
        Matrix4fc matrix = copy(modelViewProjection);
        return VertexShader.of(0, vertices -> vertices.project(matrix));
    }

    /** Returns a vertex shader that also passes on the first components of one attribute as its varyings. */
    public static VertexShader transform(Matrix4fc modelViewProjection, int attribute, int components) {
        Limits.checkRange("the number of components", components, 1, 4);
        Matrix4fc matrix = copy(modelViewProjection);
        return VertexShader.of(components, vertices -> {
            vertices.project(matrix);
            for (int i = 0; i < components; i++) {
                vertices.passOn(attribute, i, i);
            }
        });
    }

    /** Returns a vertex shader whose three varyings are the normal in world space. */
    public static VertexShader transformWithNormals(Matrix4fc viewProjection, Matrix4fc model) {
        Matrix4fc matrix = viewProjection.mul(model, new Matrix4f());
        Matrix4fc normalMatrix = model.normal(new Matrix4f());
        return VertexShader.of(3, vertices -> {
            vertices.project(matrix);
            float[] x = vertices.attribute(NORMAL, 0);
            float[] y = vertices.attribute(NORMAL, 1);
            float[] z = vertices.attribute(NORMAL, 2);
            for (int row = 0; row < 3; row++) {
                vertices.lanes().transformDirection(normalMatrix, row, x, y, z, vertices.varying(row));
            }
        });
    }

    /** Returns a fragment shader of one ARGB colour, as it is given. */
    public static FragmentShader solid(int argb) {
        return fragments -> Arrays.fill(fragments.color(), 0, fragments.count(), argb);
    }

    /** Returns a fragment shader that takes red, green, blue and alpha from varyings 0 to 3. */
    public static FragmentShader vertexColor() {
        return f -> f.setColor(f.varying(0), f.varying(1), f.varying(2), f.varying(3));
    }

    /** Returns a fragment shader that samples a texture at varyings 0 and 1. */
    public static FragmentShader texture(Texture texture, Sampler sampler) {
        Objects.requireNonNull(texture, "texture");
        Objects.requireNonNull(sampler, "sampler");
        return fragments -> texture.sample(fragments, sampler, 0, 1, fragments.color());
    }

    /** Returns a fragment shader that shows the normal in varyings 0 to 2 as {@code normal * 0.5 + 0.5}. */
    public static FragmentShader normals() {
        return fragments -> {
            Lanes lanes = fragments.lanes();
            float[] x = fragments.varying(0);
            float[] y = fragments.varying(1);
            float[] z = fragments.varying(2);
            lanes.normalize(x, y, z);
            fragments.setColor(
                    lanes.mulAdd(x, 0.5f, 0.5f, x),
                    lanes.mulAdd(y, 0.5f, 0.5f, y),
                    lanes.mulAdd(z, 0.5f, 0.5f, z),
                    lanes.constant(1));
        };
    }

    /**
     * Returns a fragment shader that lights an opaque colour by the normal in varyings 0 to 2.
     *
     * @param rgb the surface's colour where the light meets it head on
     * @param towardsLight the direction in which a distant light lies
     * @param ambient the share of that colour, 0 to 1, that the unlit side keeps
     */
    public static FragmentShader diffuse(int rgb, Vector3fc towardsLight, float ambient) {
        Vector3fc light = towardsLight.normalize(1 - ambient, new Vector3f());
        return fragments -> {
            Lanes lanes = fragments.lanes();
            float[] x = fragments.varying(0);
            float[] y = fragments.varying(1);
            float[] z = fragments.varying(2);
            lanes.normalize(x, y, z);
            float[] lit = lanes.affine(x, y, z, light.x(), light.y(), light.z(), ambient, lanes.temp());
            lanes.max(lit, ambient, lit);
            fragments.setColor(
                    lanes.mul(lit, ((rgb >> 16) & 255) / 255f, x),
                    lanes.mul(lit, ((rgb >> 8) & 255) / 255f, y),
                    lanes.mul(lit, (rgb & 255) / 255f, z),
                    lanes.fill(1, lit));
        };
    }

    private static Matrix4fc copy(Matrix4fc matrix) {
        return new Matrix4f(matrix);
    }
}
