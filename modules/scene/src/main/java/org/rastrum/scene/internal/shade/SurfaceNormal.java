package org.rastrum.scene.internal.shade;

import org.jspecify.annotations.Nullable;
import org.rastrum.scene.TextureMap;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/** The normal that lighting uses: interpolated, bent by the normal map, and reversed on a back face. */
final class SurfaceNormal {
    private final int normalVarying;
    private final int tangentVarying;
    private final Maps.@Nullable Bound map;
    private final float scale;
    private final boolean showsBackFaces;

    SurfaceNormal(Binder binder, @Nullable TextureMap normalMap, float scale) {
        normalVarying = binder.layout().claimNormal();
        map = binder.geometry().tangents() == null ? null : binder.data(normalMap);
        tangentVarying = map == null ? Layout.ABSENT : binder.layout().claimTangent();
        this.scale = scale;
        showsBackFaces = binder.showsBackFaces();
    }

    /** Works in the arrays of the varyings themselves. */
    void load(Fragments fragments, Registers r) {
        r.nx = fragments.varying(normalVarying);
        r.ny = fragments.varying(normalVarying + 1);
        r.nz = fragments.varying(normalVarying + 2);
        finish(fragments, r);
    }

    /** Leaves the varyings for another layer of the surface. */
    void loadCopy(Fragments fragments, Registers r) {
        Lanes lanes = fragments.lanes();
        r.nx = lanes.copy(fragments.varying(normalVarying), lanes.temp());
        r.ny = lanes.copy(fragments.varying(normalVarying + 1), lanes.temp());
        r.nz = lanes.copy(fragments.varying(normalVarying + 2), lanes.temp());
        finish(fragments, r);
    }

    private void finish(Fragments fragments, Registers r) {
        Lanes lanes = fragments.lanes();
        lanes.normalize(r.nx, r.ny, r.nz);
        if (map != null) {
            bend(fragments, r, r.texels(fragments, map));
        }
        if (showsBackFaces) {
            float[] facing = fragments.facing();
            lanes.mul(r.nx, facing, r.nx);
            lanes.mul(r.ny, facing, r.ny);
            lanes.mul(r.nz, facing, r.nz);
        }
    }

    /** Computes x t + y w (n cross t) + z n, for the map's (x, y, z) and the tangent's handedness w. */
    private void bend(Fragments fragments, Registers r, int[] texels) {
        Lanes lanes = fragments.lanes();
        float[] tx = fragments.varying(tangentVarying);
        float[] ty = fragments.varying(tangentVarying + 1);
        float[] tz = fragments.varying(tangentVarying + 2);
        lanes.normalize(tx, ty, tz);
        float[] bx = differenceOfProducts(lanes, r.ny, tz, r.nz, ty, r.a, r.d);
        float[] by = differenceOfProducts(lanes, r.nz, tx, r.nx, tz, r.b, r.d);
        float[] bz = differenceOfProducts(lanes, r.nx, ty, r.ny, tx, r.c, r.d);

        float[] x = lanes.mulAdd(lanes.unpack(texels, 0, r.d), 2 * scale, -scale, r.d);
        float[] y = lanes.mulAdd(lanes.unpack(texels, 1, r.e), 2 * scale, -scale, r.e);
        float[] z = lanes.mulAdd(lanes.unpack(texels, 2, r.f), 2, -1, r.f);
        lanes.mul(y, fragments.varying(tangentVarying + 3), y);
        lanes.dot(x, y, z, tx, bx, r.nx, r.nx);
        lanes.dot(x, y, z, ty, by, r.ny, r.ny);
        lanes.dot(x, y, z, tz, bz, r.nz, r.nz);
        lanes.normalize(r.nx, r.ny, r.nz);
    }

    /** Computes a b - c d. */
    private static float[] differenceOfProducts(
            Lanes lanes, float[] a, float[] b, float[] c, float[] d, float[] out, float[] scratch) {
        return lanes.sub(lanes.mul(a, b, out), lanes.mul(c, d, scratch), out);
    }
}
