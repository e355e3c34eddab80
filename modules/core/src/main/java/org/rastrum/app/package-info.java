/**
 * Real-time apps. An {@link org.rastrum.app.App} draws frames and answers input, and does not know what shows it: a
 * GLFW window, a Swing component, or an {@link org.rastrum.app.AppLoop} with no display at all.
 */
package org.rastrum.app;
