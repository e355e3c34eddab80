/**
 * Reads glTF 2.0 and GLB. JglTF supplies the schema; the buffers are decoded here, because JglTF's own model follows
 * any URL, trusts declared sizes and has no cubic splines.
 *
 * <p>A fault in the file travels as an {@link java.lang.IllegalArgumentException}, the same that the model's types
 * throw. It gathers its place on the way up, and {@link org.rastrum.scene.internal.gltf.GltfReader} reports it.
 */
package org.rastrum.scene.internal.gltf;
