package org.rastrum.scene.render;

/** What a picture of a model shows. */
public enum Shading {
    /** The materials under light, as glTF 2.0 defines it. */
    LIT,
    /** The base colour: the material's factor times its map and the vertex colours. */
    UNLIT,
    /** The unit normal in world coordinates, times 0.5 plus 0.5, as red, green and blue. */
    NORMALS,
    /** The edges of the triangles, in the base colour. */
    WIREFRAME,
    /** The vertices, in the base colour. */
    POINTS,
    /**
     * The distance along the line of sight as grey, falling linearly from white at the camera's near plane to black at
     * its far plane. Where the camera leaves a plane open, the model's own nearest or farthest point stands for it.
     */
    DEPTH
}
