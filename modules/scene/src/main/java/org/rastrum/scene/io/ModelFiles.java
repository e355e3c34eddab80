package org.rastrum.scene.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Model;
import org.rastrum.scene.internal.PastLimitException;
import org.rastrum.scene.internal.gltf.GltfReader;
import org.rastrum.scene.internal.obj.ObjReader;
import org.rastrum.scene.internal.ply.PlyReader;
import org.rastrum.scene.internal.source.ModelSource;
import org.rastrum.scene.internal.stl.StlReader;

/**
 * Loads glTF, GLB, OBJ, STL and PLY files.
 *
 * <p>A model can reach only files under its own folder, and never the network. A texture or material file that is
 * missing, damaged or out of bounds is listed in {@link Model#warnings()}, and the model loads without it. One that is
 * past a limit fails the load.
 */
public final class ModelFiles {
    private ModelFiles() {}

    /**
     * Loads a model.
     *
     * @param file the model, whose format is told from its content and its extension
     * @return the model, with its textures decoded
     * @throws BadFileException if the file is missing, damaged, of another format, empty or past a limit
     */
    public static Model load(Path file) throws BadFileException {
        return load(file, List.of());
    }

    /**
     * Loads a model that may also refer to files elsewhere, such as {@code ../textures/wood.png}.
     *
     * @param file the model
     * @param allowedFolders more folders under which it may read
     * @return the model, with its textures decoded
     * @throws BadFileException if the file is missing, damaged, of another format, empty or past a limit
     */
    public static Model load(Path file, List<Path> allowedFolders) throws BadFileException {
        Model model = read(file, allowedFolders);
        if (model.nodes().stream().allMatch(node -> node.parts().isEmpty())) {
            throw new BadFileException(
                    file,
                    "holds nothing to draw"
                            + model.warnings().stream()
                                    .findFirst()
                                    .map(warning -> ": " + warning)
                                    .orElse(""));
        }
        return model;
    }

    private static Model read(Path file, List<Path> allowedFolders) throws BadFileException {
        try {
            ModelSource source = new ModelSource(file, allowedFolders);
            return switch (ModelFormat.of(source)) {
                case GLTF -> GltfReader.read(source);
                case OBJ -> ObjReader.read(source);
                case STL -> StlReader.read(source);
                case PLY -> PlyReader.read(source);
            };
        } catch (PastLimitException e) {
            throw e.refusal();
        } catch (IOException e) {
            throw BadFileException.of(file, e);
        }
    }
}
