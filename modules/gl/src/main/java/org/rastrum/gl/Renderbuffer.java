package org.rastrum.gl;

import static org.rastrum.gl.Gl.GL_RGBA;
import static org.rastrum.gl.Gl.GL_RGBA4;

/** An image that can only be drawn on. */
final class Renderbuffer {
    final int name;
    int internalFormat = GL_RGBA4;
    Image image = new Image(0, 0, GL_RGBA);

    Renderbuffer(int name) {
        this.name = name;
    }
}
