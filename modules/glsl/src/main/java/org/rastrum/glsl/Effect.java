package org.rastrum.glsl;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.glsl.internal.link.Fault;
import org.rastrum.glsl.internal.link.Linked;
import org.rastrum.glsl.internal.link.Shadertoy;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Unit;
import org.rastrum.glsl.internal.tree.Variable;
import org.rastrum.shader.Texture;
import org.rastrum.state.Compare;
import org.rastrum.state.RenderState;
import org.rastrum.state.Sampler;
import org.rastrum.state.Topology;

/**
 * A fragment shader over a whole framebuffer: a plain one with a {@code main}, or one with Shadertoy's
 * {@code mainImage}.
 *
 * <p>Whichever of these uniforms the shader has are set for it: {@code iResolution}, {@code iTime}, {@code iTimeDelta},
 * {@code iFrame}, {@code iFrameRate}, {@code iMouse} and {@code iChannelResolution}; {@code resolution},
 * {@code time} and {@code mouse}, with or without "u_" before them; and {@code surfaceSize}. A varying of two or more
 * floats gets the pixel's place, from (0, 0) at the bottom left to (1, 1). As in GLSL Sandbox, {@code mouse} is in
 * those units too, and {@code surfacePosition} counts heights from the centre. One thread at a time may use an effect.
 */
public final class Effect {
    private static final Mesh SCREEN = Mesh.builder(Topology.TRIANGLES, 2, new float[] {-1, -1, 3, -1, -1, 3})
            .build();
    private static final RenderState FLAT =
            RenderState.DEFAULT.withDepthTest(Compare.ALWAYS).withDepthWrite(false);

    private final Program program;
    private final Map<String, String> types;
    private int width;
    private int height;
    private float @Nullable [] pointer;

    private Effect(Program program) {
        this.program = program;
        types = program.uniforms();
    }

    /**
     * Compiles a shader. Without a {@code #version}, one with a {@code mainImage} may use all of GLSL ES 3.00.
     *
     * @throws GlslException if it is wrong, or needs what the pipeline lacks
     */
    public static Effect compile(String source) {
        try {
            Unit fragment = Shadertoy.compile(source);
            return new Effect(Program.of(
                    Linked.compile(Stage.VERTEX, vertexFor(fragment), fragment.dialect()), fragment, Map.of()));
        } catch (Fault fault) {
            throw new GlslException(fault);
        }
    }

    private static String vertexFor(Unit fragment) {
        boolean modern = fragment.dialect().isModern();
        StringBuilder declarations = new StringBuilder(modern ? "in" : "attribute").append(" vec2 rastrum_corner;\n");
        StringBuilder body = new StringBuilder("void main() { gl_Position = vec4(rastrum_corner, 0.0, 1.0);\n");
        for (Variable varying : fragment.declared(Storage.INPUT)) {
            if (varying.type instanceof Type.Numeric type && type.scalar() == Scalar.FLOAT && !varying.flat) {
                String place = "(vec4(rastrum_corner * 0.5 + 0.5, 0.0, 1.0));\n";
                if (varying.name.equals("surfacePosition")) {
                    declarations.append("uniform vec2 rastrum_surface;\n");
                    place = "(vec4(rastrum_corner * 0.5 * rastrum_surface, 0.0, 1.0));\n";
                }
                boolean isColor = varying.name.toLowerCase(Locale.ROOT).contains("color");
                declarations
                        .append(modern ? "out " : "varying ")
                        .append(type)
                        .append(' ')
                        .append(varying.name)
                        .append(";\n");
                body.append(varying.name)
                        .append(" = ")
                        .append(type)
                        .append(isColor || type.isMatrix() ? "(1.0);\n" : place);
            }
        }
        return declarations.append(body).append('}').toString();
    }

    /** Returns the program, to set its own uniforms on. */
    public Program program() {
        return program;
    }

    /**
     * Gives a sampler2D a picture whose first row is its bottom. Its size goes to {@code iChannelResolution}, or to the
     * sampler's name with "Resolution" after it.
     */
    public Effect setPicture(String name, Texture picture, Sampler sampler) {
        program.set(name, picture, sampler);
        offer(List.of(name + "Resolution"), picture.width(), picture.height(), 1);
        if (name.matches("iChannel[0-3]") && "vec3[4]".equals(types.get("iChannelResolution"))) {
            program.set(
                    "iChannelResolution[" + name.charAt(name.length() - 1) + "]", picture.width(), picture.height(), 1);
        }
        return this;
    }

    /** Sets the time and the length of a frame, both in seconds, and the frame's number. */
    public Effect setTime(double seconds, double step, int frame) {
        offer(List.of("iTime", "iGlobalTime", "time", "u_time"), (float) seconds);
        offer(List.of("iTimeDelta"), (float) step);
        offer(List.of("iFrameRate"), step > 0 ? (float) (1 / step) : 0);
        if ("int".equals(types.get("iFrame"))) {
            program.set("iFrame", frame);
        }
        return this;
    }

    /**
     * Sets the pointer as Shadertoy has it, in pixels from the bottom left: where it was last dragged to, and where
     * that drag began. The x of that is negative once the button is up, and the y after the first frame.
     */
    public Effect setMouse(float x, float y, float startX, float startY) {
        offer(List.of("iMouse", "u_mouse"), x, y, startX, startY);
        pointer = new float[] {x, y};
        offerPointer();
        return this;
    }

    /** Sets the uniforms that follow the framebuffer's size. A draw does so too, whenever that is another. */
    public Effect setSize(int newWidth, int newHeight) {
        Framebuffer.checkSize(newWidth, newHeight);
        width = newWidth;
        height = newHeight;
        offer(List.of("iResolution", "resolution", "u_resolution"), width, height, 1);
        offer(List.of("surfaceSize", "rastrum_surface"), (float) width / height, 1);
        offerPointer();
        return this;
    }

    /**
     * Draws over the pass's viewport, which should be the whole framebuffer, and leaves the pass in a state of its own.
     */
    public void draw(RenderPass pass) {
        if (pass.target().width() != width || pass.target().height() != height) {
            setSize(pass.target().width(), pass.target().height());
        }
        pass.setState(FLAT);
        program.draw(pass, SCREEN);
    }

    private void offerPointer() {
        if (pointer != null && width > 0) {
            offer(List.of("mouse"), pointer[0] / width, pointer[1] / height);
        }
    }

    /** Gives those of some uniforms that the shader has as many of the numbers as they take. */
    private void offer(List<String> names, float... numbers) {
        for (String name : names) {
            int size = List.of("float", "vec2", "vec3", "vec4").indexOf(types.getOrDefault(name, "")) + 1;
            if (size > 0) {
                program.set(name, Arrays.copyOf(numbers, size));
            }
        }
    }
}
