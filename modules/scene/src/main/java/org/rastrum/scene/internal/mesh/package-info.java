/** Makes a geometry ready to draw: drops unused vertices, and derives the normals and tangents that it lacks. */
package org.rastrum.scene.internal.mesh;
