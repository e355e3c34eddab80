package org.rastrum.gl;

import static org.rastrum.gl.Gl.GL_FRAGMENT_SHADER;
import static org.rastrum.gl.Gl.GL_INVALID_OPERATION;
import static org.rastrum.gl.Gl.GL_VERTEX_SHADER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.link.Fault;
import org.rastrum.glsl.internal.link.Linked;
import org.rastrum.glsl.internal.tree.Unit;

/** A program's shaders, and what its last link gave. */
final class ProgramObject {
    final int name;
    final List<ShaderObject> shaders = new ArrayList<>();
    final Map<String, Integer> boundAttributes = new HashMap<>();
    String log = "";

    @Nullable
    Executable executable;

    boolean validated;
    boolean deleted;

    ProgramObject(int name) {
        this.name = name;
    }

    void link() {
        Unit vertex = unit(GL_VERTEX_SHADER);
        Unit fragment = unit(GL_FRAGMENT_SHADER);
        executable = null;
        validated = false;
        if (vertex == null || fragment == null) {
            log = "error: the program has no compiled " + (vertex == null ? "vertex" : "fragment") + " shader\n";
            return;
        }
        try {
            executable = new Executable(new Linked(
                    vertex,
                    fragment,
                    boundAttributes,
                    true,
                    fault -> new GlException(GL_INVALID_OPERATION, fault.getMessage())));
            log = "";
        } catch (Fault fault) {
            log = fault.getMessage() + "\n";
        }
    }

    private @Nullable Unit unit(int type) {
        for (ShaderObject shader : shaders) {
            if (shader.type == type) {
                return shader.unit;
            }
        }
        return null;
    }
}
