package org.rastrum.scene.render;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.rastrum.Mesh;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.internal.mesh.Normals;
import org.rastrum.scene.internal.pose.Deformer;
import org.rastrum.scene.internal.shade.Layout;
import org.rastrum.shader.Vertices;

/** A mesh and the box around it. Nodes share one, unless a skin or morph gives each its own. */
final class Shape {
    final Mesh mesh;
    final Vector3f min = new Vector3f();
    final Vector3f max = new Vector3f();

    private final boolean flat;

    Shape(Drawable drawable) {
        mesh = drawable.newMesh();
        flat = drawable.flat;
        measure(drawable.geometry.positions());
    }

    /** {@code insideOut} tells that a mirrored skeleton has reversed the winding of the vertices themselves. */
    void update(Deformer deformer, boolean insideOut) {
        float[] normals = deformer.normals();
        mesh.update(Vertices.POSITION, deformer.positions());
        if (normals != null && mesh.hasAttribute(Vertices.NORMAL)) {
            if (flat) {
                Normals.flatten(deformer.positions(), insideOut, normals);
            }
            mesh.update(Vertices.NORMAL, normals);
        }
        updateIfRead(Layout.TANGENT, deformer.tangents());
        updateIfRead(Vertices.COLOR, deformer.colors());
        for (int set = 0; set < Geometry.TEX_COORD_SETS; set++) {
            updateIfRead(Layout.texCoordAttribute(set), deformer.texCoords(set));
        }
        measure(deformer.positions());
    }

    private void updateIfRead(int attribute, float @Nullable [] values) {
        if (values != null && mesh.hasAttribute(attribute)) {
            mesh.update(attribute, values);
        }
    }

    private void measure(float[] positions) {
        min.set(Float.MAX_VALUE);
        max.set(-Float.MAX_VALUE);
        for (int at = 0; at < positions.length; at += 3) {
            float x = positions[at];
            float y = positions[at + 1];
            float z = positions[at + 2];
            if (Float.isFinite(x) && Float.isFinite(y) && Float.isFinite(z)) {
                min.set(Math.min(min.x, x), Math.min(min.y, y), Math.min(min.z, z));
                max.set(Math.max(max.x, x), Math.max(max.y, y), Math.max(max.z, z));
            }
        }
    }
}
