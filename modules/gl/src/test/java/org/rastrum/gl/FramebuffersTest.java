package org.rastrum.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rastrum.gl.Gl.GL_COLOR_ATTACHMENT0;
import static org.rastrum.gl.Gl.GL_DEPTH_ATTACHMENT;
import static org.rastrum.gl.Gl.GL_DEPTH_COMPONENT;
import static org.rastrum.gl.Gl.GL_DEPTH_COMPONENT16;
import static org.rastrum.gl.Gl.GL_DEPTH_STENCIL_OES;
import static org.rastrum.gl.Gl.GL_DEPTH_TEST;
import static org.rastrum.gl.Gl.GL_EQUAL;
import static org.rastrum.gl.Gl.GL_FRAMEBUFFER;
import static org.rastrum.gl.Gl.GL_LINEAR;
import static org.rastrum.gl.Gl.GL_RENDERBUFFER;
import static org.rastrum.gl.Gl.GL_RGBA;
import static org.rastrum.gl.Gl.GL_RGBA4;
import static org.rastrum.gl.Gl.GL_SAMPLE_ALPHA_TO_COVERAGE;
import static org.rastrum.gl.Gl.GL_SAMPLE_COVERAGE;
import static org.rastrum.gl.Gl.GL_SCISSOR_TEST;
import static org.rastrum.gl.Gl.GL_STENCIL_ATTACHMENT;
import static org.rastrum.gl.Gl.GL_STENCIL_BUFFER_BIT;
import static org.rastrum.gl.Gl.GL_STENCIL_INDEX8;
import static org.rastrum.gl.Gl.GL_STENCIL_TEST;
import static org.rastrum.gl.Gl.GL_TEXTURE_2D;
import static org.rastrum.gl.Gl.GL_TEXTURE_MIN_FILTER;
import static org.rastrum.gl.Gl.GL_TRIANGLES;
import static org.rastrum.gl.Gl.GL_UNSIGNED_BYTE;
import static org.rastrum.gl.Gl.GL_UNSIGNED_INT_24_8_OES;
import static org.rastrum.gl.Gl.GL_UNSIGNED_SHORT;

import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Samples, depths and stencil values, where a picture from llvmpipe would not tell. */
class FramebuffersTest extends SmallContext {
    @Test
    void aCoverageAndItsInverseShareOutTheSamples() {
        gl = new Context(RENDERER, 2, 2, true);
        gl.glEnable(GL_SAMPLE_COVERAGE);
        gl.glSampleCoverage(0.25f, false);
        fill("vec4(0.8, 0, 0, 1)");
        gl.glSampleCoverage(0.25f, true);
        fill("vec4(0, 0, 0.8, 1)");
        assertThat(frame()).containsOnly(0xFF330099);
    }

    @Test
    void alphaBecomesCoverageOnlyWhereThereAreSamples() {
        for (boolean multisampled : new boolean[] {true, false}) {
            gl = new Context(RENDERER, 2, 2, multisampled);
            gl.glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
            fill("vec4(0, 0, 0.8, floor(gl_FragCoord.x) / 4.0 + floor(gl_FragCoord.y) * 0.75)");
            assertThat(Arrays.stream(frame()).map(color -> color & 255).toArray())
                    .isEqualTo(multisampled ? new int[] {153, 204, 0, 51} : new int[] {204, 204, 204, 204});
        }
    }

    @Test
    void uploadedDepthsAndStencilValuesAreTested() {
        bindNewFramebuffer();
        int texture = gl.glGenTexture();
        gl.glBindTexture(GL_TEXTURE_2D, texture);
        IntBuffer texels = IntBuffer.wrap(new int[] {0x40000007, 0xC0000007, 0xC0000006, 0x40000006});
        gl.glTexImage2D(
                GL_TEXTURE_2D,
                0,
                GL_DEPTH_STENCIL_OES,
                2,
                2,
                0,
                GL_DEPTH_STENCIL_OES,
                GL_UNSIGNED_INT_24_8_OES,
                texels);
        gl.glTexSubImage2D(
                GL_TEXTURE_2D, 0, 1, 1, 1, 1, GL_DEPTH_STENCIL_OES, GL_UNSIGNED_INT_24_8_OES, texels.position(1));
        gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
        gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
        gl.glEnable(GL_DEPTH_TEST);
        gl.glEnable(GL_STENCIL_TEST);
        gl.glStencilFunc(GL_EQUAL, 7, -1);
        fill("vec4(1)");
        assertThat(readPixels()).containsExactly(0, -1, 0, -1);
    }

    @Test
    void aStencilBufferKeepsItsValuesWhateverIsAttachedBesideIt() {
        bindNewFramebuffer();
        attachNew(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16);
        attachNew(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8);
        gl.glEnable(GL_SCISSOR_TEST);
        gl.glScissor(1, 0, 1, 1);
        gl.glClearStencil(7);
        gl.glClear(GL_STENCIL_BUFFER_BIT);
        gl.glDisable(GL_SCISSOR_TEST);
        attachNew(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16);
        gl.glEnable(GL_STENCIL_TEST);
        gl.glStencilFunc(GL_EQUAL, 7, -1);
        fill("vec4(1)");
        assertThat(readPixels()).containsExactly(0, -1, 0, 0);
    }

    @Test
    void depthsAreFilteredIfTheTextureSaysSo() {
        ShortBuffer depths = ShortBuffer.wrap(new short[] {0, (short) 0xCCCC});
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 2, 1, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, depths);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        use("", "uniform sampler2D depths; void main() { gl_FragColor = texture2D(depths, vec2(0.375, 0.5)); }");
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);
        assertThat(frame()).containsOnly(0xFF333333);
    }

    private void fill(String color) {
        use("", "void main() { gl_FragColor = " + color + "; }");
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    private void bindNewFramebuffer() {
        gl.glBindFramebuffer(GL_FRAMEBUFFER, gl.glGenFramebuffer());
        attachNew(GL_COLOR_ATTACHMENT0, GL_RGBA4);
    }

    private void attachNew(int point, int format) {
        int name = gl.glGenRenderbuffer();
        gl.glBindRenderbuffer(GL_RENDERBUFFER, name);
        gl.glRenderbufferStorage(GL_RENDERBUFFER, format, 2, 2);
        gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
    }

    private int[] readPixels() {
        IntBuffer out = IntBuffer.allocate(4);
        gl.glReadPixels(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, out);
        return out.array();
    }
}
