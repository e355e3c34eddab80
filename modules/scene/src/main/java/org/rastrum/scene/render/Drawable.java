package org.rastrum.scene.render;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.Mesh;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Material;
import org.rastrum.scene.Part;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.TextureMap;
import org.rastrum.scene.internal.mesh.Origin;
import org.rastrum.scene.internal.mesh.Preparation;
import org.rastrum.scene.internal.mesh.Reindexing;
import org.rastrum.scene.internal.shade.Layout;
import org.rastrum.scene.internal.shade.Opacity;
import org.rastrum.scene.internal.shade.Program;
import org.rastrum.scene.internal.shade.Programs;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Blend;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;
import org.rastrum.state.Topology;

/** A part made ready for one style: its completed geometry, and the draws that show it. Nodes share it. */
final class Drawable {
    final Geometry geometry;

    /** What its positions are measured from. Far from zero, the floats of the vertex stage would cancel to noise. */
    final Origin origin;

    final Layout layout;

    /** Whether the normals are those of the faces, and so must be made again when the shape changes. */
    final boolean flat;

    /** Whether it is filled triangles, which never reach past their vertices as wide lines and points do. */
    final boolean filled;

    /** Whether its shaders look at what was drawn before them. */
    final boolean glass;

    final List<Draw> opaque = new ArrayList<>();
    final List<Draw> blended = new ArrayList<>();

    private final Topology topology;

    /** One draw of a mesh, with a state for nodes that mirror it and one for those that do not. */
    record Draw(FragmentShader shader, RenderState state, RenderState mirroredState) {
        Draw(FragmentShader shader, RenderState state) {
            this(shader, state, state.withClockwiseFront(true));
        }
    }

    Drawable(Part part, Style style, Programs programs) {
        Material material = part.material();
        Shading shading = style.shading();
        Geometry used = Reindexing.withoutUnusedVertices(part.geometry());
        origin = Origin.ZERO.orNearer(used.vertexCount(), at -> used.positions()[at]);
        geometry = complete(Reindexing.measuredFrom(origin, used), material, shading);
        flat = part.geometry().normals() == null && geometry.normals() != null;
        topology = shading == Shading.POINTS ? Topology.POINTS : topologyOf(geometry.primitive());
        filled = topology == Topology.TRIANGLES && shading != Shading.WIREFRAME;

        Cull cull = style.cull() != null ? style.cull() : material.doubleSided() ? Cull.NONE : Cull.BACK;
        RenderState state = RenderState.DEFAULT
                .withCull(cull)
                .withWireframe(shading == Shading.WIREFRAME)
                .withLineWidth(style.lineWidth())
                .withPointSize(style.pointSize());
        Opacity opacity = switch (shading) {
            case LIT, UNLIT -> Opacity.of(material, geometry);
            case NORMALS, DEPTH -> Opacity.of(material, geometry).withoutBlending();
            case WIREFRAME, POINTS -> Opacity.SOLID;
        };
        Program program = program(material, shading, cull, opacity, programs);
        layout = program.layout();
        glass = program.showsBackdrop();
        if (!opacity.blends()) {
            opaque.add(new Draw(program.shader(), state));
            return;
        }
        // No order is right for triangles that cross. Where its alpha is 1 a part is drawn as solid first, so that at
        // least those places hide the right things. Both programs read alpha, so they have the same varyings.
        if (material.baseColor().w() >= 1) {
            opaque.add(new Draw(
                    program(material, shading, cull, Opacity.SOLID_SPOTS, programs)
                            .shader(),
                    state));
        }
        blended.add(new Draw(program.shader(), state.withBlend(Blend.ALPHA).withDepthWrite(false)));
    }

    private static Geometry complete(Geometry bare, Material material, Shading shading) {
        boolean lit = shading == Shading.LIT && !material.unlit();
        Geometry geometry = lit || shading == Shading.NORMALS ? Preparation.withNormals(bare) : bare;
        TextureMap normalMap = material.normalMap();
        TextureMap coatMap = material.clearcoat().normalMap();
        return lit ? Preparation.withTangents(geometry, normalMap != null ? normalMap : coatMap) : geometry;
    }

    /** Points and lines without normals show their base colour. */
    private Program program(Material material, Shading shading, Cull cull, Opacity opacity, Programs programs) {
        boolean hasNormals = geometry.normals() != null;
        if (shading == Shading.LIT && hasNormals && !material.unlit()) {
            return programs.lit(material, geometry, opacity, cull != Cull.BACK);
        } else if (shading == Shading.NORMALS && hasNormals) {
            return programs.normals(material, geometry, opacity);
        } else if (shading == Shading.DEPTH) {
            return programs.depth(material, geometry, opacity);
        }
        return programs.unlit(material, geometry, opacity);
    }

    /** Makes a mesh of the attributes that the shaders read. */
    Mesh newMesh() {
        Mesh.Builder mesh = Mesh.builder(topology, geometry.positions());
        int[] indices = geometry.indices();
        if (indices != null && topology != Topology.POINTS) {
            mesh.indices(indices);
        }
        add(mesh, layout.readsNormals(), Vertices.NORMAL, 3, geometry.normals());
        add(mesh, layout.readsTangents(), Layout.TANGENT, 4, geometry.tangents());
        add(mesh, layout.readsColors(), Vertices.COLOR, 4, geometry.colors());
        for (int set = 0; set < Geometry.TEX_COORD_SETS; set++) {
            add(mesh, layout.readsTexCoords(set), Layout.texCoordAttribute(set), 2, geometry.texCoords(set));
        }
        return mesh.build();
    }

    private static void add(Mesh.Builder mesh, boolean read, int attribute, int components, float @Nullable [] values) {
        if (read && values != null) {
            mesh.attribute(attribute, components, values);
        }
    }

    private static Topology topologyOf(Primitive primitive) {
        return switch (primitive) {
            case POINTS -> Topology.POINTS;
            case LINES -> Topology.LINES;
            case TRIANGLES -> Topology.TRIANGLES;
        };
    }
}
