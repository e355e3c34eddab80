package org.rastrum.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.rastrum.gl.Gl.GL_ARRAY_BUFFER;
import static org.rastrum.gl.Gl.GL_BACK;
import static org.rastrum.gl.Gl.GL_BLEND;
import static org.rastrum.gl.Gl.GL_BLEND_SRC_RGB;
import static org.rastrum.gl.Gl.GL_COLOR_BUFFER_BIT;
import static org.rastrum.gl.Gl.GL_CW;
import static org.rastrum.gl.Gl.GL_DEPTH_FUNC;
import static org.rastrum.gl.Gl.GL_FRAMEBUFFER;
import static org.rastrum.gl.Gl.GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
import static org.rastrum.gl.Gl.GL_FRONT;
import static org.rastrum.gl.Gl.GL_INVALID_ENUM;
import static org.rastrum.gl.Gl.GL_INVALID_FRAMEBUFFER_OPERATION;
import static org.rastrum.gl.Gl.GL_INVALID_OPERATION;
import static org.rastrum.gl.Gl.GL_INVALID_VALUE;
import static org.rastrum.gl.Gl.GL_LESS;
import static org.rastrum.gl.Gl.GL_MAX_TEXTURE_IMAGE_UNITS;
import static org.rastrum.gl.Gl.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS;
import static org.rastrum.gl.Gl.GL_NO_ERROR;
import static org.rastrum.gl.Gl.GL_ONE;
import static org.rastrum.gl.Gl.GL_PACK_ALIGNMENT;
import static org.rastrum.gl.Gl.GL_RGB;
import static org.rastrum.gl.Gl.GL_RGBA;
import static org.rastrum.gl.Gl.GL_SCISSOR_TEST;
import static org.rastrum.gl.Gl.GL_SHORT;
import static org.rastrum.gl.Gl.GL_SRC_ALPHA_SATURATE;
import static org.rastrum.gl.Gl.GL_STATIC_DRAW;
import static org.rastrum.gl.Gl.GL_STENCIL_BACK_REF;
import static org.rastrum.gl.Gl.GL_STENCIL_REF;
import static org.rastrum.gl.Gl.GL_TEXTURE_2D;
import static org.rastrum.gl.Gl.GL_TRIANGLES;
import static org.rastrum.gl.Gl.GL_UNSIGNED_BYTE;
import static org.rastrum.gl.Gl.GL_UNSIGNED_SHORT_4_4_4_4;
import static org.rastrum.gl.Gl.GL_VERTEX_SHADER;
import static org.rastrum.gl.Gl.GL_VIEWPORT;
import static org.rastrum.gl.Gl.GL_ZERO;

import java.lang.reflect.Method;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What ES 2.0 says of errors, objects and queries. Pictures are compared with llvmpipe's in the libGDX module. */
class ContextTest extends SmallContext {
    @Test
    void aWrongCallSetsItsErrorAndChangesNothing() {
        assertFails(GL_INVALID_ENUM, () -> gl.glDepthFunc(GL_ONE));
        assertFails(GL_INVALID_ENUM, () -> gl.glBlendFunc(GL_ZERO, GL_SRC_ALPHA_SATURATE));
        assertFails(GL_INVALID_VALUE, () -> gl.glViewport(1, 1, -1, 1));
        assertFails(GL_INVALID_VALUE, () -> gl.glPixelStorei(GL_PACK_ALIGNMENT, 16));
        assertFails(GL_INVALID_VALUE, () -> gl.glUseProgram(99));
        assertFails(GL_INVALID_OPERATION, () -> gl.glUseProgram(gl.glCreateShader(GL_VERTEX_SHADER)));
        assertFails(GL_INVALID_OPERATION, () -> gl.glBufferData(GL_ARRAY_BUFFER, 4, null, GL_STATIC_DRAW));
        assertFails(GL_INVALID_OPERATION, () -> gl.glUniform1f(0, 1));
        assertFails(
                GL_INVALID_OPERATION,
                () -> gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_SHORT_4_4_4_4, null));
        assertFails(
                GL_INVALID_OPERATION,
                () -> gl.glReadPixels(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, ByteBuffer.allocate(15)));
        assertThat(integers(GL_DEPTH_FUNC, 1)).containsExactly(GL_LESS);
        assertThat(integers(GL_BLEND_SRC_RGB, 1)).containsExactly(GL_ONE);
        assertThat(integers(GL_VIEWPORT, 4)).containsExactly(0, 0, 2, 2);
        gl.glBindFramebuffer(GL_FRAMEBUFFER, gl.glGenFramebuffer());
        assertThat(gl.glCheckFramebufferStatus(GL_FRAMEBUFFER)).isEqualTo(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
        assertFails(GL_INVALID_FRAMEBUFFER_OPERATION, () -> gl.glClear(GL_COLOR_BUFFER_BIT));
    }

    @Test
    void debugModeThrowsTheCause() {
        gl.setDebug(true);
        assertThatExceptionOfType(GlException.class)
                .isThrownBy(() -> gl.glCullFace(GL_CW))
                .withMessage("0x0900 is not a face");
    }

    @Test
    void aDrawNeverReadsPastItsArrays() {
        use("", "void main() { gl_FragColor = vec4(1); }");
        assertFails(GL_INVALID_OPERATION, () -> gl.glDrawArrays(GL_TRIANGLES, 1, 3));
        assertFails(
                GL_INVALID_OPERATION,
                () -> gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, ByteBuffer.wrap(new byte[] {0, 1, 3})));
        assertThat(frame()).containsOnly(0);
    }

    @Test
    void aDeletedProgramLivesWhileItIsInUse() {
        int program = use("", "void main() { gl_FragColor = vec4(1); }");
        gl.glDeleteProgram(program);
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);
        assertThat(gl.glIsProgram(program)).isTrue();
        gl.glUseProgram(0);
        assertThat(gl.glIsProgram(program)).isFalse();
        assertThat(frame()).containsOnly(-1);
    }

    @Test
    void uniformsAreFoundByElementAndReadBack() {
        int program = use(
                "", "uniform vec2 list[3]; uniform mat2 m; void main() { gl_FragColor = vec4(m * list[1], 0, 1); }");
        gl.glUniform2fv(gl.glGetUniformLocation(program, "list[1]"), 9, new float[] {0, 1, 2, 3, 4}, 1);
        gl.glUniformMatrix2fv(gl.glGetUniformLocation(program, "m"), 1, true, new float[] {1, 2, 3, 4}, 0);
        FloatBuffer out = FloatBuffer.allocate(6);
        gl.glGetUniformfv(program, gl.glGetUniformLocation(program, "list[2]"), out);
        gl.glGetUniformfv(program, gl.glGetUniformLocation(program, "m"), out.position(2));
        assertThat(out.array()).containsExactly(3, 4, 1, 3, 2, 4);
        assertFails(GL_INVALID_OPERATION, () -> gl.glUniform4f(gl.glGetUniformLocation(program, "m"), 0, 0, 0, 0));
    }

    @Test
    void instancesReadTheirOwnElementsThroughAVertexArray() {
        int program = use(
                "attribute vec4 tint; varying vec4 c; void more() { c = tint; }",
                "varying vec4 c; void main() { gl_FragColor = c; }");
        int tint = gl.glGetAttribLocation(program, "tint");
        gl.glVertexAttribPointer(tint, 3, GL_UNSIGNED_BYTE, true, 0, ByteBuffer.wrap(new byte[] {1, 0, 0, 0, 16, 0}));
        gl.glEnableVertexAttribArray(tint);
        gl.glVertexAttribDivisorEXT(tint, 2);
        IntBuffer other = IntBuffer.allocate(1);
        gl.glGenVertexArraysOES(1, other);
        gl.glBindVertexArrayOES(other.get(0));
        gl.glDisableVertexAttribArray(tint);
        gl.glDeleteVertexArraysOES(1, other);
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_ONE, GL_ONE);
        gl.glDrawArraysInstancedEXT(GL_TRIANGLES, 0, 3, 3);
        assertThat(frame()).containsOnly(0xFF021000);
    }

    @Test
    void anisotropyKeepsStripesThatRunAlongTheFootprint() {
        use("", "uniform sampler2D t; void main() { gl_FragColor = texture2D(t, gl_FragCoord.xy * vec2(0.5, 4)); }");
        ByteBuffer stripes = ByteBuffer.allocate(8).putInt(0xFF).putInt(-1).flip();
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, stripes);
        gl.glGenerateMipmap(GL_TEXTURE_2D);
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);
        assertThat(frame()).containsOnly(0xFF808080);

        assertThat(integers(Gl.GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, 1)).containsExactly(16);
        assertFails(GL_INVALID_VALUE, () -> gl.glTexParameterf(GL_TEXTURE_2D, Gl.GL_TEXTURE_MAX_ANISOTROPY_EXT, 0.9f));
        gl.glTexParameterf(GL_TEXTURE_2D, Gl.GL_TEXTURE_MAX_ANISOTROPY_EXT, 64);
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);
        assertThat(frame()).containsExactly(0xFF000000, -1, 0xFF000000, -1);
    }

    @Test
    void rowsAreReadFromTheBottomWithTheirPaddingLeftAlone() {
        gl.glEnable(GL_SCISSOR_TEST);
        gl.glScissor(0, 1, 2, 1);
        gl.glClearColor(0.2f, 1, 0.4f, 0);
        gl.glColorMask(true, false, true, true);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        byte[] bytes = {9, 9, 9, 9, 9, 9, 9, 9};
        gl.glReadPixels(0, 0, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, ByteBuffer.wrap(bytes));
        assertThat(bytes).containsExactly(0, 0, 0, 9, 51, 0, 102, 9);
        assertThat(frame()).containsExactly(0x330066, 0x330066, 0, 0);
    }

    @Test
    void theStencilReferenceIsReadBackClamped() {
        gl.glStencilFuncSeparate(GL_FRONT, GL_LESS, 300, -1);
        gl.glStencilFuncSeparate(GL_BACK, GL_LESS, -3, -1);
        assertThat(integers(GL_STENCIL_REF, 1)).containsExactly(255);
        assertThat(integers(GL_STENCIL_BACK_REF, 1)).containsExactly(0);
    }

    @Test
    void aVertexArrayExistsOnceBoundAndHoldsNoClientArrays() {
        IntBuffer name = IntBuffer.allocate(1);
        gl.glGenVertexArraysOES(1, name);
        assertThat(gl.glIsVertexArrayOES(name.get(0))).isFalse();
        gl.glBindVertexArrayOES(name.get(0));
        assertThat(gl.glIsVertexArrayOES(name.get(0))).isTrue();
        assertFails(GL_INVALID_OPERATION, () -> gl.glVertexAttribPointer(0, 1, GL_SHORT, false, 0, name));
        assertFails(GL_INVALID_OPERATION, () -> gl.glVertexAttribPointer(0, 1, GL_SHORT, false, 0, 4));
        assertFails(GL_NO_ERROR, () -> gl.glVertexAttribPointer(0, 1, GL_SHORT, false, 0, 0));
    }

    @Test
    void onlySamplersThatAreReadClashOnAUnit() {
        String samplers = "uniform sampler2D image; uniform samplerCube sky;"
                + "vec4 far() { return textureCube(sky, vec3(1)); }"
                + "void main() { gl_FragColor = texture2D(image, vec2(0))";
        use("", samplers + " + far(); }");
        assertFails(GL_INVALID_OPERATION, () -> gl.glDrawArrays(GL_TRIANGLES, 0, 3));
        use("", samplers + "; }");
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);
        assertThat(frame()).containsOnly(0xFF000000);
    }

    @Test
    void theVertexIdCountsFromTheStartOfTheArrays() {
        use(
                "#version 130\nvarying float id; void more() { id = float(gl_VertexID / 3); }",
                "varying float id; void main() { gl_FragColor = vec4(0, 0, id / 255.0, 0); }");
        gl.glVertexAttribPointer(
                0, 2, GL_SHORT, false, 0, ShortBuffer.allocate(18).put(12, COVER));
        gl.glDrawArrays(GL_TRIANGLES, 6, 3);
        assertThat(frame()).containsOnly(2);
    }

    @Test
    void shadersSeeTheLimitsThatTheContextReports() {
        String units = "vec4(gl_MaxTextureImageUnits, gl_MaxVertexTextureImageUnits, 0, 0)";
        use("", "void main() { gl_FragColor = " + units + " / 255.0; }");
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);
        assertThat(frame())
                .containsOnly(integers(GL_MAX_TEXTURE_IMAGE_UNITS, 1)[0] << 16
                        | integers(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, 1)[0] << 8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"texture", "buffer", "program"})
    void drawsDoNotWaitOnEverMoreDeletedObjects(String kind) {
        String fragment = "uniform sampler2D image; void main() { gl_FragColor = texture2D(image, vec2(0)); }";
        use("", fragment);
        long pass = gl.passes.serial();
        for (int held = 0; held <= GlLimits.HELD_BYTES + (1 << 20); held += 1 << 20) {
            if (kind.equals("texture")) {
                gl.glBindTexture(GL_TEXTURE_2D, 1);
                gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
            } else if (kind.equals("buffer")) {
                gl.glBindBuffer(GL_ARRAY_BUFFER, 1);
                gl.glBufferData(GL_ARRAY_BUFFER, 1 << 20, null, GL_STATIC_DRAW);
                gl.glVertexAttribPointer(0, 2, GL_SHORT, false, 0, 0);
            } else {
                gl.glDeleteProgram(use("", fragment));
            }
            assertFails(GL_NO_ERROR, () -> gl.glDrawArrays(GL_TRIANGLES, 0, 3));
            gl.glDeleteTexture(1);
            gl.glDeleteBuffer(1);
        }
        assertThat(gl.passes.serial()).isGreaterThan(pass);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void randomCallsNeverThrowOrSpoilTheContext(int seed) throws ReflectiveOperationException {
        Random random = new Random(seed);
        List<Method> calls = Arrays.stream(Context.class.getMethods())
                .filter(method -> method.getName().startsWith("gl"))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
        int[] enums = Arrays.stream(Gl.class.getFields())
                .filter(field -> !field.getName().matches("GL_TEXTURE\\d+"))
                .mapToInt(ContextTest::valueOf)
                .sorted()
                .toArray();
        use("", "uniform sampler2D image; void main() { gl_FragColor = texture2D(image, gl_FragCoord.xy); }");
        for (int i = 0; i < Integer.getInteger("calls", 3_000); i++) {
            Method call = calls.get(random.nextInt(calls.size()));
            Object[] arguments = Arrays.stream(call.getParameterTypes())
                    .map(type -> argument(type, random, enums))
                    .toArray();
            // Change one argument at a time for as long as the call is refused, so that many calls get through.
            for (int tries = 0, worst = 0; tries < 200 && arguments.length > 0; tries++) {
                int place = random.nextInt(arguments.length);
                Object before = arguments[place];
                arguments[place] = argument(call.getParameterTypes()[place], random, enums);
                call.invoke(gl, arguments);
                int error = gl.glGetError();
                if (error == GL_NO_ERROR) {
                    break;
                }
                arguments[place] = error < worst ? before : arguments[place];
                worst = Math.max(worst, error);
            }
        }
        gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
        gl.glDisable(GL_SCISSOR_TEST);
        gl.glColorMask(true, true, true, true);
        gl.glClearColor(1, 0, 1, 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        assertThat(frame()).containsOnly(0xFFFF00FF);
    }

    private static int valueOf(java.lang.reflect.Field constant) {
        try {
            return constant.getInt(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError(constant.getName(), e);
        }
    }

    private static Object argument(Class<?> type, Random random, int[] enums) {
        int size = random.nextInt(40);
        if (type == int.class) {
            int[] odd = {
                -1, Integer.MAX_VALUE, Integer.MIN_VALUE, GL_TEXTURE_2D, GL_RGBA, GL_UNSIGNED_BYTE, GL_FRAMEBUFFER
            };
            return size < 18
                    ? random.nextInt(4)
                    : size < 26 ? odd[random.nextInt(odd.length)] : enums[random.nextInt(enums.length)];
        } else if (type == float.class) {
            return size < 3 ? Float.NaN : size < 6 ? Float.POSITIVE_INFINITY : (float) random.nextGaussian();
        } else if (type == Buffer.class) {
            return size % 2 == 0
                    ? ByteBuffer.allocate(size)
                    : ShortBuffer.allocate(size).position(size / 3);
        }
        return Map.of(
                        boolean.class,
                        size < 20,
                        String.class,
                        "image",
                        IntBuffer.class,
                        IntBuffer.allocate(size),
                        FloatBuffer.class,
                        FloatBuffer.allocate(size),
                        int[].class,
                        new int[size],
                        float[].class,
                        new float[size])
                .get(type);
    }
}
