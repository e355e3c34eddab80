package org.rastrum.glsl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Precision;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Variable;

/** Declares the variables, constants and default precisions that a shader starts with. */
final class BuiltInVariables {
    private static final Type VEC4 = Type.vector(Scalar.FLOAT, 4);

    private final Context context;

    private BuiltInVariables(Context context) {
        this.context = context;
    }

    static void declare(Context context) {
        BuiltInVariables all = new BuiltInVariables(context);
        all.declareConstants();
        context.scope.setDefault("sampler2D", Precision.LOWP);
        context.scope.setDefault("samplerCube", Precision.LOWP);
        List<Type.Field> range = new ArrayList<>();
        for (String name : List.of("near", "far", "diff")) {
            range.add(new Type.Field(name, Type.FLOAT, Precision.HIGHP, range.size()));
        }
        all.add("gl_DepthRange", new Type.Struct("gl_DepthRangeParameters", range), Storage.UNIFORM);
        if (context.stage == Stage.VERTEX) {
            all.declareVertex();
        } else {
            all.declareFragment();
        }
    }

    private void declareVertex() {
        context.scope.setDefault("float", Precision.HIGHP);
        context.scope.setDefault("int", Precision.HIGHP);
        add("gl_Position", VEC4, Storage.OUTPUT);
        add("gl_PointSize", Type.FLOAT, Storage.OUTPUT);
        if (context.dialect.isModern()) {
            add("gl_VertexID", Type.INT, Storage.INPUT);
            add("gl_InstanceID", Type.INT, Storage.INPUT);
        }
    }

    private void declareFragment() {
        context.scope.setDefault("int", Precision.MEDIUMP);
        add("gl_FragCoord", VEC4, Storage.INPUT);
        add("gl_FrontFacing", Type.BOOL, Storage.INPUT);
        add("gl_PointCoord", Type.vector(Scalar.FLOAT, 2), Storage.INPUT);
        if (!context.dialect.isEs300()) {
            add("gl_FragColor", VEC4, Storage.OUTPUT);
            add("gl_FragData", new Type.Array(VEC4, drawBuffers()), Storage.OUTPUT);
        }
        if (!context.dialect.isEs100()) {
            add("gl_FragDepth", Type.FLOAT, Storage.OUTPUT).lacking = "gl_FragDepth";
        }
    }

    private int drawBuffers() {
        return context.dialect.isEs100() ? 1 : 4;
    }

    private void declareConstants() {
        int varyings = GlslLimits.VARYING_COMPONENTS / 4;
        constant("gl_MaxVertexAttribs", GlslLimits.ATTRIBUTES);
        constant("gl_MaxVertexUniformVectors", GlslLimits.COMPONENTS / 16);
        constant("gl_MaxFragmentUniformVectors", GlslLimits.COMPONENTS / 16);
        constant("gl_MaxVertexTextureImageUnits", GlslLimits.SAMPLERS);
        constant("gl_MaxTextureImageUnits", GlslLimits.SAMPLERS);
        constant("gl_MaxCombinedTextureImageUnits", GlslLimits.SAMPLERS);
        constant("gl_MaxDrawBuffers", drawBuffers());
        constant("gl_MaxVaryingVectors", varyings);
        if (!context.dialect.isEs100()) {
            constant("gl_MaxVertexOutputVectors", varyings);
            constant("gl_MaxFragmentInputVectors", varyings);
            constant("gl_MinProgramTexelOffset", -8);
            constant("gl_MaxProgramTexelOffset", 7);
        }
        if (!context.dialect.es()) {
            constant("gl_MaxVaryingFloats", GlslLimits.VARYING_COMPONENTS);
            constant("gl_MaxVertexUniformComponents", GlslLimits.COMPONENTS / 4);
            constant("gl_MaxFragmentUniformComponents", GlslLimits.COMPONENTS / 4);
        }
    }

    private void constant(String name, int value) {
        add(name, Type.INT, Storage.CONST).value = new Expr.Constant(Type.INT, new int[] {value}, Position.NOWHERE);
    }

    private Variable add(String name, Type type, Storage storage) {
        Variable variable = new Variable(name, type, storage, Position.NOWHERE);
        context.declare(variable);
        return variable;
    }
}
