package org.rastrum.gdx;

import static com.badlogic.gdx.graphics.GL20.GL_ALPHA;
import static com.badlogic.gdx.graphics.GL20.GL_ALWAYS;
import static com.badlogic.gdx.graphics.GL20.GL_ARRAY_BUFFER;
import static com.badlogic.gdx.graphics.GL20.GL_BACK;
import static com.badlogic.gdx.graphics.GL20.GL_BLEND;
import static com.badlogic.gdx.graphics.GL20.GL_CLAMP_TO_EDGE;
import static com.badlogic.gdx.graphics.GL20.GL_COLOR_BUFFER_BIT;
import static com.badlogic.gdx.graphics.GL20.GL_CONSTANT_COLOR;
import static com.badlogic.gdx.graphics.GL20.GL_CULL_FACE;
import static com.badlogic.gdx.graphics.GL20.GL_CW;
import static com.badlogic.gdx.graphics.GL20.GL_DECR;
import static com.badlogic.gdx.graphics.GL20.GL_DECR_WRAP;
import static com.badlogic.gdx.graphics.GL20.GL_DEPTH_ATTACHMENT;
import static com.badlogic.gdx.graphics.GL20.GL_DEPTH_BUFFER_BIT;
import static com.badlogic.gdx.graphics.GL20.GL_DEPTH_COMPONENT;
import static com.badlogic.gdx.graphics.GL20.GL_DEPTH_TEST;
import static com.badlogic.gdx.graphics.GL20.GL_DST_ALPHA;
import static com.badlogic.gdx.graphics.GL20.GL_DST_COLOR;
import static com.badlogic.gdx.graphics.GL20.GL_EQUAL;
import static com.badlogic.gdx.graphics.GL20.GL_FRAMEBUFFER;
import static com.badlogic.gdx.graphics.GL20.GL_FRONT;
import static com.badlogic.gdx.graphics.GL20.GL_FRONT_AND_BACK;
import static com.badlogic.gdx.graphics.GL20.GL_FUNC_ADD;
import static com.badlogic.gdx.graphics.GL20.GL_FUNC_REVERSE_SUBTRACT;
import static com.badlogic.gdx.graphics.GL20.GL_FUNC_SUBTRACT;
import static com.badlogic.gdx.graphics.GL20.GL_GREATER;
import static com.badlogic.gdx.graphics.GL20.GL_INCR;
import static com.badlogic.gdx.graphics.GL20.GL_INCR_WRAP;
import static com.badlogic.gdx.graphics.GL20.GL_INVERT;
import static com.badlogic.gdx.graphics.GL20.GL_KEEP;
import static com.badlogic.gdx.graphics.GL20.GL_LEQUAL;
import static com.badlogic.gdx.graphics.GL20.GL_LESS;
import static com.badlogic.gdx.graphics.GL20.GL_LINEAR_MIPMAP_NEAREST;
import static com.badlogic.gdx.graphics.GL20.GL_LUMINANCE;
import static com.badlogic.gdx.graphics.GL20.GL_LUMINANCE_ALPHA;
import static com.badlogic.gdx.graphics.GL20.GL_MIRRORED_REPEAT;
import static com.badlogic.gdx.graphics.GL20.GL_NEAREST;
import static com.badlogic.gdx.graphics.GL20.GL_NEVER;
import static com.badlogic.gdx.graphics.GL20.GL_ONE;
import static com.badlogic.gdx.graphics.GL20.GL_ONE_MINUS_CONSTANT_ALPHA;
import static com.badlogic.gdx.graphics.GL20.GL_ONE_MINUS_DST_ALPHA;
import static com.badlogic.gdx.graphics.GL20.GL_ONE_MINUS_SRC_ALPHA;
import static com.badlogic.gdx.graphics.GL20.GL_ONE_MINUS_SRC_COLOR;
import static com.badlogic.gdx.graphics.GL20.GL_POINTS;
import static com.badlogic.gdx.graphics.GL20.GL_REPLACE;
import static com.badlogic.gdx.graphics.GL20.GL_RGB;
import static com.badlogic.gdx.graphics.GL20.GL_RGBA;
import static com.badlogic.gdx.graphics.GL20.GL_SCISSOR_TEST;
import static com.badlogic.gdx.graphics.GL20.GL_SRC_ALPHA;
import static com.badlogic.gdx.graphics.GL20.GL_SRC_COLOR;
import static com.badlogic.gdx.graphics.GL20.GL_STENCIL_BUFFER_BIT;
import static com.badlogic.gdx.graphics.GL20.GL_STENCIL_TEST;
import static com.badlogic.gdx.graphics.GL20.GL_TEXTURE_2D;
import static com.badlogic.gdx.graphics.GL20.GL_TEXTURE_BINDING_2D;
import static com.badlogic.gdx.graphics.GL20.GL_TEXTURE_MAG_FILTER;
import static com.badlogic.gdx.graphics.GL20.GL_TEXTURE_MIN_FILTER;
import static com.badlogic.gdx.graphics.GL20.GL_TEXTURE_WRAP_S;
import static com.badlogic.gdx.graphics.GL20.GL_TRIANGLES;
import static com.badlogic.gdx.graphics.GL20.GL_UNPACK_ALIGNMENT;
import static com.badlogic.gdx.graphics.GL20.GL_UNSIGNED_BYTE;
import static com.badlogic.gdx.graphics.GL20.GL_UNSIGNED_INT;
import static com.badlogic.gdx.graphics.GL20.GL_UNSIGNED_SHORT_4_4_4_4;
import static com.badlogic.gdx.graphics.GL20.GL_UNSIGNED_SHORT_5_5_5_1;
import static com.badlogic.gdx.graphics.GL20.GL_UNSIGNED_SHORT_5_6_5;
import static com.badlogic.gdx.graphics.GL20.GL_VERTEX_PROGRAM_POINT_SIZE;
import static com.badlogic.gdx.graphics.GL20.GL_ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.graphics.glutils.GLFrameBuffer;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.ScreenUtils;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Scenes that call OpenGL themselves. */
final class RawScenes {
    private static final String VERTEX =
            "attribute vec4 a_position; attribute vec4 a_color; varying vec4 color; varying vec2 at;"
                    + "void main() { color = a_color; at = a_position.xy;"
                    + "gl_PointSize = 10.0 + floor(30.0 * a_color.r); gl_Position = a_position; }";
    private static final float[] SCREEN = {-1, -1, 0, 1, 1, 1, 1, 1, 3, -1, 0, 1, 1, 1, 1, 1, -1, 3, 0, 1, 1, 1, 1, 1};

    private RawScenes() {}

    static void sky() {
        Pixmap[] faces =
                IntStream.range(0, 6).mapToObj(face -> Scenes.pattern(32, face)).toArray(Pixmap[]::new);
        Cubemap cube = new Cubemap(faces[0], faces[1], faces[2], faces[3], faces[4], faces[5]);
        cube.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
        cube.bind();
        int seamless = 0x884F;
        Gdx.gl.glDisable(seamless);
        draw(
                program(
                        "uniform samplerCube sky;",
                        "textureCube(sky, vec3(sin(at.x * 3.0), at.y * 2.0, cos(at.x * 3.0)))"),
                GL_TRIANGLES,
                SCREEN);
    }

    static void stencil() {
        GL20 gl = Gdx.gl;
        gl.glEnable(GL_STENCIL_TEST);
        gl.glColorMask(false, false, false, false);
        gl.glStencilFunc(GL_ALWAYS, 0, 255);
        gl.glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        draw(program("", "color"), GL_TRIANGLES, vertices(new Random(1), 18));
        gl.glColorMask(true, true, true, true);
        gl.glStencilFunc(GL_EQUAL, 1, 1);
        draw(program("", "vec4(at, 1, 1)"), GL_TRIANGLES, SCREEN);
    }

    static void changes() {
        GL20 gl = Gdx.gl;
        Texture texture = new Texture(Scenes.pattern(32, 0));
        FrameBuffer buffer = new FrameBuffer(Pixmap.Format.RGB888, 32, 32, false);
        SpriteBatch batch = new SpriteBatch();
        for (int i = 0; i < 8; i++) {
            buffer.begin();
            ScreenUtils.clear(i / 8f, 0.5f, 0, 0);
            buffer.end();
            batch.begin();
            batch.draw(texture, 40 * i, 10);
            batch.draw(buffer.getColorBufferTexture(), 40 * i, 50);
            batch.end();
            texture.draw(Scenes.pattern(8, i), 3 * i, 2 * i);
            gl.glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 24, 40 * i, 46, 8, 8);
        }
        ShaderProgram program = program("", "color");
        Mesh mesh = mesh(3).setVertices(SCREEN);
        Random random = new Random(2);
        gl.glViewport(0, 100, 320, 140);
        mesh.bind(program);
        for (int i = 0; i < 6; i++) {
            gl.glBufferSubData(
                    GL_ARRAY_BUFFER,
                    0,
                    96,
                    BufferUtils.newFloatBuffer(24).put(vertices(random, 3)).flip());
            gl.glDrawArrays(GL_TRIANGLES, 0, 3);
        }
        mesh.unbind(program);
    }

    /** Every format of ES 2.0 with rows that need padding, and then mipmaps that were supplied and generated. */
    static void formats() {
        GL20 gl = Gdx.gl;
        int[][] formats = {
            {GL_ALPHA, GL_UNSIGNED_BYTE},
            {GL_LUMINANCE, GL_UNSIGNED_BYTE},
            {GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE},
            {GL_RGB, GL_UNSIGNED_BYTE},
            {GL_RGBA, GL_UNSIGNED_BYTE},
            {GL_RGB, GL_UNSIGNED_SHORT_5_6_5},
            {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4},
            {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1}
        };
        byte[] noise = new byte[400];
        new Random(3).nextBytes(noise);
        ByteBuffer data = BufferUtils.newByteBuffer(noise.length).put(noise).flip();
        ShaderProgram program =
                program("uniform sampler2D image; uniform float bias;", "texture2D(image, at * 0.9 + 0.013, bias)");
        for (int i = 0; i < 16; i++) {
            int[] format = formats[i % 8];
            gl.glBindTexture(GL_TEXTURE_2D, gl.glGenTexture());
            gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1 << i % 4);
            for (int level = 0; level < 3; level++) {
                int side = (i < 8 ? 5 : 4) >> level;
                gl.glTexImage2D(
                        GL_TEXTURE_2D, level, format[0], side, side, 0, format[0], format[1], data.position(8 * level));
            }
            if (i == 11 || i == 12) {
                gl.glGenerateMipmap(GL_TEXTURE_2D);
            }
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, i % 2 == 0 ? GL_MIRRORED_REPEAT : GL_CLAMP_TO_EDGE);
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
            program.setUniformf("bias", i < 8 ? 0 : 4.2f);
            gl.glViewport(i % 4 * 80, i / 4 * 60, 60, 60);
            draw(program, GL_TRIANGLES, SCREEN);
        }
    }

    static void depthTexture() {
        GL20 gl = Gdx.gl;
        FrameBuffer buffer = new FrameBuffer(Pixmap.Format.RGBA8888, 160, 120, false);
        gl.glBindTexture(GL_TEXTURE_2D, gl.glGenTexture());
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 160, 120, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, null);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        IntBuffer name = BufferUtils.newIntBuffer(16);
        gl.glGetIntegerv(GL_TEXTURE_BINDING_2D, name);
        buffer.begin();
        gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, name.get(0), 0);
        gl.glEnable(GL_DEPTH_TEST);
        gl.glDepthFunc(GL_LESS);
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        draw(program("", "color"), GL_TRIANGLES, vertices(new Random(4), 24));
        buffer.end();
        draw(
                program(
                        "uniform sampler2D depths;",
                        "vec4(texture2D(depths, at * 0.5 + 0.5).r, gl_FragCoord.y / 240.0, gl_FragCoord.z, 1)"),
                GL_TRIANGLES,
                SCREEN);
    }

    static void packedDepth() {
        GLFrameBuffer.FrameBufferBuilder builder = new GLFrameBuffer.FrameBufferBuilder(160, 120);
        builder.addBasicColorTextureAttachment(Pixmap.Format.RGBA8888).addBasicStencilDepthPackedRenderBuffer();
        FrameBuffer buffer = builder.build();
        buffer.begin();
        Gdx.gl.glEnable(GL_DEPTH_TEST);
        Gdx.gl.glDepthFunc(GL_LESS);
        ScreenUtils.clear(0, 0, 0, 1, true);
        draw(program("", "color"), GL_TRIANGLES, vertices(new Random(4), 24));
        buffer.end();
        buffer.getColorBufferTexture().bind();
        draw(program("uniform sampler2D image;", "texture2D(image, at * 0.5 + 0.5)"), GL_TRIANGLES, SCREEN);
    }

    /** Coordinates that jump, which choose the mip level only where a quad of pixels holds the jump. */
    static void repeats() {
        Texture texture = new Texture(Scenes.pattern(64, 2), true);
        texture.setFilter(Texture.TextureFilter.MipMapLinearNearest, Texture.TextureFilter.Linear);
        texture.bind();
        draw(
                program("uniform sampler2D image;", "texture2D(image, fract(gl_FragCoord.xy / 80.0))"),
                GL_TRIANGLES,
                SCREEN);
    }

    static void points() {
        int pointSprite = 0x8861;
        Gdx.gl.glEnable(GL_VERTEX_PROGRAM_POINT_SIZE);
        Gdx.gl.glEnable(pointSprite);
        float[] points = vertices(new Random(5), 30);
        for (int i = 0; i < points.length; i += 8) {
            points[i + 3] = 2;
        }
        draw(program("", "vec4(gl_PointCoord, color.b, 1)"), GL_POINTS, points);
    }

    static void randomState(int seed) {
        GL20 gl = Gdx.gl;
        Random random = new Random(seed * 7919L);
        Function<int[], Integer> any = choices -> choices[random.nextInt(choices.length)];
        int[] factors = {
            GL_ZERO,
            GL_ONE,
            GL_SRC_COLOR,
            GL_ONE_MINUS_SRC_COLOR,
            GL_DST_COLOR,
            GL_SRC_ALPHA,
            GL_ONE_MINUS_SRC_ALPHA,
            GL_DST_ALPHA,
            GL_ONE_MINUS_DST_ALPHA,
            GL_CONSTANT_COLOR,
            GL_ONE_MINUS_CONSTANT_ALPHA
        };
        int[] equations = {GL_FUNC_ADD, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT};
        int[] operations = {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INCR_WRAP, GL_DECR_WRAP, GL_INVERT};
        int[] faces = {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK};
        ShaderProgram program = program("", "gl_FrontFacing ? color : color.bgra");
        for (int step = 0; step < 30; step++) {
            for (int capability : new int[] {GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_SCISSOR_TEST, GL_STENCIL_TEST}) {
                IntConsumer change = random.nextInt(5) < 2 ? gl::glEnable : gl::glDisable;
                change.accept(capability);
            }
            gl.glBlendFuncSeparate(any.apply(factors), any.apply(factors), any.apply(factors), any.apply(factors));
            gl.glBlendEquationSeparate(any.apply(equations), any.apply(equations));
            gl.glBlendColor(random.nextFloat(), random.nextFloat(), random.nextFloat(), random.nextFloat());
            gl.glCullFace(any.apply(faces));
            gl.glFrontFace(GL_CW + random.nextInt(2));
            gl.glDepthFunc(any.apply(new int[] {GL_LESS, GL_LEQUAL, GL_GREATER, GL_ALWAYS}));
            gl.glDepthMask(random.nextBoolean());
            gl.glDepthRangef(random.nextFloat(), random.nextFloat());
            gl.glStencilFuncSeparate(
                    any.apply(faces), GL_NEVER + random.nextInt(8), random.nextInt(4), random.nextInt(256));
            gl.glStencilOpSeparate(
                    any.apply(faces), any.apply(operations), any.apply(operations), any.apply(operations));
            gl.glStencilMaskSeparate(any.apply(faces), random.nextInt(256));
            gl.glColorMask(random.nextInt(5) > 0, random.nextInt(5) > 0, random.nextInt(5) > 0, random.nextBoolean());
            gl.glScissor(random.nextInt(200) - 20, random.nextInt(150) - 20, random.nextInt(300), random.nextInt(200));
            gl.glViewport(
                    random.nextInt(100) - 50,
                    random.nextInt(100) - 50,
                    200 + random.nextInt(200),
                    150 + random.nextInt(150));
            gl.glClearStencil(random.nextInt(256));
            gl.glClearColor(random.nextFloat(), random.nextFloat(), random.nextFloat(), random.nextFloat());
            gl.glClear(any.apply(new int[] {
                0, 0, 0, 0, 0, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT, step < 15 ? GL_COLOR_BUFFER_BIT : 0
            }));
            draw(program, GL_TRIANGLES + random.nextInt(3), vertices(random, 5));
        }
    }

    private static float[] vertices(Random random, int count) {
        float[] vertices = new float[8 * count];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = i % 8 < 3
                    ? 2.4f * random.nextFloat() - 1.2f
                    : i % 8 == 3 ? 0.7f + random.nextFloat() : random.nextFloat();
        }
        return vertices;
    }

    private static ShaderProgram program(String uniforms, String color) {
        ShaderProgram program = new ShaderProgram(
                "#version 120\n" + VERTEX,
                "#version 120\nvarying vec4 color; varying vec2 at;" + uniforms + "void main() { gl_FragColor = "
                        + color + "; }");
        assertThat(program.isCompiled()).as(program.getLog()).isTrue();
        program.bind();
        return program;
    }

    private static Mesh mesh(int vertices) {
        return new Mesh(
                false,
                vertices,
                0,
                new VertexAttribute(VertexAttributes.Usage.Position, 4, "a_position"),
                VertexAttribute.ColorUnpacked());
    }

    private static void draw(ShaderProgram program, int mode, float[] vertices) {
        mesh(vertices.length / 8).setVertices(vertices).render(program, mode);
    }
}
