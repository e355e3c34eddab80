/**
 * What a model is made of. A {@link org.rastrum.scene.Model} is a tree of nodes; a node places parts, and a part is
 * geometry with a material.
 *
 * <p>Nothing here changes after it is built, so threads may share a model. Large arrays are adopted and handed out
 * without copying: do not write to them.
 */
package org.rastrum.scene;
