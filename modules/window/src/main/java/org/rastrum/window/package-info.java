/** A GLFW window that runs an {@link org.rastrum.app.App}. OpenGL only copies the finished pixels to the screen. */
package org.rastrum.window;
