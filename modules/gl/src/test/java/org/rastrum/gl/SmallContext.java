package org.rastrum.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rastrum.gl.Gl.GL_FRAGMENT_SHADER;
import static org.rastrum.gl.Gl.GL_SHORT;
import static org.rastrum.gl.Gl.GL_VERTEX_SHADER;

import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import org.rastrum.Kernels;
import org.rastrum.Renderer;

/** A context of 2x2 pixels, and short ways to use it. */
abstract class SmallContext {
    static final short[] COVER = {-1, -1, 3, -1, -1, 3};
    static final Renderer RENDERER = Renderer.builder().kernels(Kernels.SCALAR).build();

    Context gl = new Context(RENDERER, 2, 2, false);

    /** Links a program that covers the frame with three vertices. */
    int use(String moreOfVertex, String fragment) {
        String vertex = (moreOfVertex.isEmpty() ? "void more() {}" : moreOfVertex)
                + "attribute vec4 at; void main() { gl_Position = at; more(); }";
        int program = gl.glCreateProgram();
        for (int type : new int[] {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
            int shader = gl.glCreateShader(type);
            gl.glShaderSource(shader, type == GL_VERTEX_SHADER ? vertex : fragment);
            gl.glCompileShader(shader);
            gl.glAttachShader(program, shader);
        }
        gl.glBindAttribLocation(program, 0, "at");
        gl.glLinkProgram(program);
        gl.glUseProgram(program);
        gl.glVertexAttribPointer(0, 2, GL_SHORT, false, 0, ShortBuffer.wrap(COVER));
        gl.glEnableVertexAttribArray(0);
        assertThat(gl.glGetError()).as(gl.glGetProgramInfoLog(program)).isZero();
        return program;
    }

    void assertFails(int error, Runnable call) {
        call.run();
        assertThat(gl.glGetError()).isEqualTo(error);
        assertThat(gl.glGetError()).isZero();
    }

    int[] integers(int name, int count) {
        IntBuffer out = IntBuffer.allocate(count);
        gl.glGetIntegerv(name, out);
        return out.array();
    }

    int[] frame() {
        int[] argb = new int[4];
        gl.readFrame(argb);
        return argb;
    }
}
