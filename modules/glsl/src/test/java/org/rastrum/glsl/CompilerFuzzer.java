package org.rastrum.glsl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The Jazzer target for the compiler, which {@code modules/glsl/fuzz} runs. Any input must give a program, or a
 * {@link GlslException}.
 */
public final class CompilerFuzzer {
    /** Between them they use each dialect, both stages and most of the grammar. */
    static final List<String> SEEDS = List.of("""
            #version 100
            #extension GL_OES_standard_derivatives : enable
            #define TWICE(x) ((x) * 2.0)
            #if defined(GL_ES) && __VERSION__ >= 100 || (1 << 2) % 3
            precision mediump float;
            #elif 0
            #error no
            #endif
            #line 20 1
            struct Light { vec3 at; float power[2]; };
            uniform Light lights[2]; uniform sampler2D image; uniform samplerCube sky; varying vec2 uv;
            float shine(in Light l, out bool lit) { lit = l.power[1] > 0.; return TWICE(l.at.z); }
            void main() {
                vec4 c = texture2D(image, uv, 1.0) + textureCube(sky, uv.xyx); bool lit;
                for (int i = 0; i < 2; i++) { c.rg *= shine(lights[i], lit); if (!lit) continue; }
                if (fwidth(c.a) > .5) discard;
                gl_FragData[0] = lit ^^ gl_FrontFacing ? c : -c.wzyx;
            }""", """
            #version 300 es
            layout(location = 1) in vec4 at; in ivec2 bones;
            layout(std140) uniform Block { mat2x3 unused; } block;
            uniform mat4 joints[4]; flat out uint id; centroid out vec2 uv[2]; invariant gl_Position;
            const float[] W = float[](1.f, 2e-1, 3.);
            void main() {
                id = uint(gl_VertexID) >> 1u ^ 0xFFu; int n = W.length();
                switch (bones.y) { case 0: n--; case 1: n %= 2; break; default: return; }
                do { uv[n & 1] = unpackHalf2x16(id) * W[n]; } while (--n > 0);
                gl_Position = inverse(joints[bones.x]) * at; gl_PointSize = modf(at.w, uv[0].x);
            }""", """
            #version 120
            attribute vec3 position; uniform mat3 turn; uniform sampler2DShadow depths; varying vec4 color;
            void main(void) { color = shadow2D(depths, position); gl_Position = vec4(turn * position / 2, 1); }""", """
            #define JOIN(a, b) a ## b
            float far(vec3 p) { return length(mod(p, 2.) - 1.) - .3; } /* A ball in each cell. */
            void mainImage(out vec4 o, vec2 at) {
                float t = 0., JOIN(d, 1);
                while (t < 9. && (d1 = far(vec3(at / iResolution.xy, 1) * t)) > .01) t += d1;
                o = textureLod(iChannel0, at, t) + vec4(texelFetch(iChannel1, ivec2(at), 0).r, atan(t, iTime), 0, 1);
            }""");

    private CompilerFuzzer() {}

    /** Returns whether the data compiled, as either stage. */
    static boolean check(byte[] data) throws IOException {
        String source = ShaderFiles.read(new ByteArrayInputStream(data));
        boolean compiled = false;
        for (Runnable stage : List.<Runnable>of(() -> Effect.compile(source), () -> Program.ofVertex(source))) {
            try {
                stage.run();
                compiled = true;
            } catch (GlslException e) {
                if (e.reason().isBlank() || e.getMessage().lines().count() > 3) {
                    throw new AssertionError("a report is a cause, a line of the source and a caret", e);
                }
            }
        }
        return compiled;
    }

    /** Takes the corpus's folder, and puts the seeds in it. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        for (int i = 0; i < SEEDS.size(); i++) {
            Files.writeString(Path.of(arguments[0], "seed-" + i), SEEDS.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        check(data);
    }
}
