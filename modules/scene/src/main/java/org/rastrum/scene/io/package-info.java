/** Model and image files. Start at {@link org.rastrum.scene.io.ModelFiles}. */
package org.rastrum.scene.io;
