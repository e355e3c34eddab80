package org.rastrum.glsl.internal.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rastrum.glsl.internal.parse.Parser;
import org.rastrum.glsl.internal.source.Dialect;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.source.Preprocessor;
import org.rastrum.glsl.internal.source.SourceError;
import org.rastrum.glsl.internal.source.Token;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Unit;

/** Compiles a fragment shader that may be written for Shadertoy, by putting tokens around its own. */
public final class Shadertoy {
    /** ES 3.00, read leniently: Shadertoy sets the precisions, and people paste its shaders into desktop programs. */
    private static final Dialect LENIENT = new Dialect(300, false);

    private static final List<String> UNIFORMS = List.of(
            "vec3 iResolution",
            "float iTime",
            "float iGlobalTime",
            "float iTimeDelta",
            "float iFrameRate",
            "int iFrame",
            "vec4 iMouse",
            "vec4 iDate",
            "float iSampleRate",
            "float[4] iChannelTime",
            "vec3[4] iChannelResolution",
            "sampler2D iChannel0",
            "sampler2D iChannel1",
            "sampler2D iChannel2",
            "sampler2D iChannel3");

    /** Shadertoy shows the colour whatever its alpha. */
    private static final String MAIN =
            "void main() { vec4 c = vec4(0.0); mainImage(c, gl_FragCoord.xy); gl_FragColor = vec4(c.rgb, 1.0); }";

    private Shadertoy() {}

    /** Parses and checks a shader, and throws a {@link Fault} for the first thing that is wrong. */
    public static Unit compile(String text) {
        try {
            Preprocessor.Result source = Preprocessor.run(text, Dialect.UNVERSIONED);
            boolean hasMainImage = has(source.tokens(), "void", "mainImage") && !has(source.tokens(), "void", "main");
            return hasMainImage ? parseImage(text) : Parser.parse(Stage.FRAGMENT, text, source);
        } catch (SourceError error) {
            throw new Fault(Stage.FRAGMENT, text, error);
        }
    }

    /** Shadertoy runs on WebGL, so some of its shaders have only ever been compiled with {@code GL_ES} defined. */
    private static Unit parseImage(String text) {
        try {
            return parseAround(text, Preprocessor.run(text, LENIENT).tokens());
        } catch (SourceError error) {
            if (!text.contains("GL_ES")) {
                throw error;
            }
            return parseAround(text, Preprocessor.runAsEmbedded(text, LENIENT).tokens());
        }
    }

    private static Unit parseAround(String text, List<Token> own) {
        List<Token> all = new ArrayList<>();
        for (String uniform : UNIFORMS) {
            String name = uniform.substring(uniform.indexOf(' ') + 1);
            all.addAll(isDeclared(own, name) ? List.of() : tokensOf("uniform " + uniform + ";"));
        }
        all.addAll(own);
        all.addAll(all.size() - 1, tokensOf(MAIN));
        return Parser.parse(Stage.FRAGMENT, text, new Preprocessor.Result(all, LENIENT, Set.of(), false));
    }

    private static boolean has(List<Token> tokens, String first, String second) {
        return IntStream.range(1, tokens.size())
                .anyMatch(i -> tokens.get(i - 1).is(first) && tokens.get(i).is(second));
    }

    /** Tells whether a statement that starts with {@code uniform} holds a name. */
    private static boolean isDeclared(List<Token> tokens, String name) {
        boolean inUniform = false;
        for (Token token : tokens) {
            inUniform = token.is("uniform") || (inUniform && !token.is(";"));
            if (inUniform && token.is(name)) {
                return true;
            }
        }
        return false;
    }

    /** Returns tokens that stand nowhere in the user's text. */
    private static List<Token> tokensOf(String text) {
        return Preprocessor.run(text, LENIENT).tokens().stream()
                .filter(token -> token.kind() != Token.Kind.END)
                .map(token -> new Token(token.kind(), token.text(), Position.NOWHERE, true))
                .toList();
    }
}
