/** Meshes made in code: boxes, spheres and other simple solids. Start at {@link org.rastrum.mesh.MeshMaker}. */
package org.rastrum.mesh;
