package org.rastrum.gl;

import static org.rastrum.gl.Gl.GL_VERTEX_SHADER;

import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.link.Fault;
import org.rastrum.glsl.internal.link.Linked;
import org.rastrum.glsl.internal.source.Dialect;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Unit;

/** A shader's source, and what its last compilation gave. */
final class ShaderObject {
    final int name;
    final int type;
    String source = "";
    String log = "";

    @Nullable
    Unit unit;

    int attachments;
    boolean deleted;

    ShaderObject(int name, int type) {
        this.name = name;
        this.type = type;
    }

    void compile() {
        try {
            unit = Linked.compile(
                    type == GL_VERTEX_SHADER ? Stage.VERTEX : Stage.FRAGMENT, source, Dialect.UNVERSIONED);
            log = "";
        } catch (Fault fault) {
            unit = null;
            log = fault.getMessage() + "\n";
        }
    }
}
