package org.rastrum.scene.internal.obj;

import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix3x2fc;
import org.joml.Vector3fc;
import org.rastrum.scene.internal.source.Input;

/** What an MTL file says about one material, by keyword in lower case, and whether its colours are linear. */
record MtlEntry(String name, Map<String, Vector3fc> values, Map<String, MapStatement> maps, boolean linear) {
    /** A texture's name and options, and the MTL file that the name is relative to. */
    record MapStatement(String fileName, Input library, boolean clamp, Matrix3x2fc transform, float bumpScale) {}

    MtlEntry(String name, boolean linear) {
        this(name, new HashMap<>(), new HashMap<>(), linear);
    }

    float number(String keyword, float otherwise) {
        Vector3fc value = values.get(keyword);
        return value == null ? otherwise : value.x();
    }
}
