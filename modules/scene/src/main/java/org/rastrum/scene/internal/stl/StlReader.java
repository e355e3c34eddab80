package org.rastrum.scene.internal.stl;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.internal.source.ModelSource;
import org.rastrum.scene.internal.text.TextScanner;

/**
 * Reads STL, text or binary. The stored normals are passed over, since they are often zero or stale: the winding says
 * the same, and triangles without normals are shaded flat.
 */
public final class StlReader {
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\x00-\\x08]");

    private StlReader() {}

    public static Model read(ModelSource source) throws IOException {
        List<Node> solids = isText(source) ? TextStl.read(source) : BinaryStl.read(source);
        return new Model(solids, List.of(), source.warnings());
    }

    /** Whether the file's length is just what the triangle count in a binary header asks for. */
    public static boolean isExactBinary(ModelSource source) throws IOException {
        return BinaryStl.hasExactSize(source);
    }

    /** The word "solid" proves nothing: many binary headers begin with it. */
    private static boolean isText(ModelSource source) throws IOException {
        if (isExactBinary(source)) {
            return false;
        }
        String head = TextScanner.head(source.input());
        return !CONTROL_CHARACTER.matcher(head).find() || head.contains("endloop");
    }
}
