package org.rastrum.glsl.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.source.Dialect;

/**
 * One shader that has been parsed and checked.
 *
 * @param globals its global variables by name, in the order declared, after the built-in ones
 * @param blocks the layout of each of its uniform blocks by name, as text that two stages must agree on
 * @param start what gives the globals their first values
 * @param routines all its functions
 */
public record Unit(
        Stage stage,
        Dialect dialect,
        String text,
        Map<String, Variable> globals,
        Map<String, String> blocks,
        List<Stmt> start,
        List<Routine> routines) {
    public @Nullable Routine main() {
        for (Routine routine : routines) {
            if (routine.name.equals("main") && routine.body != null) {
                return routine;
            }
        }
        return null;
    }

    /** Returns the globals with a storage that the shader itself declares. */
    public List<Variable> declared(Storage storage) {
        List<Variable> found = new ArrayList<>();
        for (Variable variable : globals.values()) {
            if (variable.storage == storage && !variable.isBuiltIn()) {
                found.add(variable);
            }
        }
        return found;
    }
}
