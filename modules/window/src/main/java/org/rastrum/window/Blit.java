package org.rastrum.window;

import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL12;
import org.rastrum.Framebuffer;

/**
 * All of Rastrum's OpenGL: upload the finished pixels to a texture, and cover the window with it. It keeps to OpenGL
 * 2.0 without shaders, which even remote desktops and virtual machines offer.
 */
final class Blit implements AutoCloseable {
    private final int texture;
    private int textureWidth;
    private int textureHeight;

    /** The window's context must be current on this thread. */
    Blit() {
        GL.createCapabilities();
        texture = GL11.glGenTextures();
        GL11.glBindTexture(GL11.GL_TEXTURE_2D, texture);
        GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL11.GL_TEXTURE_MIN_FILTER, GL11.GL_NEAREST);
        GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL11.GL_TEXTURE_MAG_FILTER, GL11.GL_NEAREST);
        GL11.glEnable(GL11.GL_TEXTURE_2D);
        GL11.glDisable(GL11.GL_DITHER);
    }

    void draw(Framebuffer frame, int windowWidth, int windowHeight) {
        upload(frame);
        GL11.glViewport(0, 0, windowWidth, windowHeight);
        // The texture's first row is the picture's top, and OpenGL's y points up.
        GL11.glBegin(GL11.GL_TRIANGLE_STRIP);
        for (int corner = 0; corner < 4; corner++) {
            int u = corner & 1;
            int v = corner >> 1;
            GL11.glTexCoord2i(u, v);
            GL11.glVertex2i(2 * u - 1, 1 - 2 * v);
        }
        GL11.glEnd();
    }

    /**
     * BGRA with 8_8_8_8_REV is an ARGB int on either byte order, so nothing is converted. The texture drops alpha,
     * which shows premultiplied pixels over black.
     */
    private void upload(Framebuffer frame) {
        int width = frame.width();
        int height = frame.height();
        int format = GL12.GL_BGRA;
        int type = GL12.GL_UNSIGNED_INT_8_8_8_8_REV;
        if (width == textureWidth && height == textureHeight) {
            GL11.glTexSubImage2D(GL11.GL_TEXTURE_2D, 0, 0, 0, width, height, format, type, frame.pixels());
        } else {
            GL11.glTexImage2D(GL11.GL_TEXTURE_2D, 0, GL11.GL_RGB8, width, height, 0, format, type, frame.pixels());
            textureWidth = width;
            textureHeight = height;
        }
    }

    @Override
    public void close() {
        GL11.glDeleteTextures(texture);
        GL.setCapabilities(null);
    }
}
