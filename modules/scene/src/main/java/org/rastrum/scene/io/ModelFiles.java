package org.rastrum.scene.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Model;
import org.rastrum.scene.Resolver;
import org.rastrum.scene.internal.PastLimitException;
import org.rastrum.scene.internal.gltf.GltfReader;
import org.rastrum.scene.internal.obj.ObjReader;
import org.rastrum.scene.internal.ply.PlyReader;
import org.rastrum.scene.internal.source.Input;
import org.rastrum.scene.internal.source.ModelSource;
import org.rastrum.scene.internal.stl.StlReader;

/**
 * Loads glTF, GLB, OBJ, STL and PLY files.
 *
 * <p>A model can reach only files under its own folder, or those of a {@link Resolver}, and never the network. Any
 * number of threads may load at once. A texture or material file that is missing, damaged or out of bounds is listed in
 * {@link Model#warnings()}, and the model loads without it. One that is past a limit fails the load.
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
        return PastLimitException.unwrap(() -> load(new ModelSource(file, allowedFolders)));
    }

    /**
     * Loads a model from memory. It can reach no other file.
     *
     * @param bytes the content of a model file
     * @param name what messages call it. Its extension, if any, helps to tell the format
     * @return the model, with its textures decoded
     * @throws BadFileException if it cannot be read, or is damaged, of another format, empty or past a limit
     */
    public static Model load(byte[] bytes, String name) throws BadFileException {
        return load(bytes, name, Resolver.NONE);
    }

    /**
     * Loads a model from memory, and the files that it names from a resolver.
     *
     * @param bytes the content of a model file
     * @param name what messages call it. Its extension, if any, helps to tell the format
     * @param resolver supplies the files that it names
     * @return the model, with its textures decoded
     * @throws BadFileException if it cannot be read, or is damaged, of another format, empty or past a limit
     */
    public static Model load(byte[] bytes, String name, Resolver resolver) throws BadFileException {
        return PastLimitException.unwrap(() -> load(new ModelSource(Input.of(bytes, name), resolver)));
    }

    /**
     * Loads a model from a stream. It can reach no other file.
     *
     * @param in is read to its end, and left open
     * @param name what messages call it. Its extension, if any, helps to tell the format
     * @return the model, with its textures decoded
     * @throws BadFileException if it cannot be read, or is damaged, of another format, empty or past a limit
     */
    public static Model load(InputStream in, String name) throws BadFileException {
        return load(in, name, Resolver.NONE);
    }

    /**
     * Loads a model from a stream, and the files that it names from a resolver.
     *
     * @param in is read to its end, and left open
     * @param name what messages call it. Its extension, if any, helps to tell the format
     * @param resolver supplies the files that it names
     * @return the model, with its textures decoded
     * @throws BadFileException if it cannot be read, or is damaged, of another format, empty or past a limit
     */
    public static Model load(InputStream in, String name, Resolver resolver) throws BadFileException {
        return PastLimitException.unwrap(() -> load(new ModelSource(Input.of(in, name), resolver)));
    }

    private static Model load(ModelSource source) throws BadFileException {
        Model model = read(source);
        if (model.nodes().stream().allMatch(node -> node.parts().isEmpty())) {
            throw source.error("holds nothing to draw"
                    + model.warnings().stream()
                            .findFirst()
                            .map(warning -> ": " + warning)
                            .orElse(""));
        }
        return model;
    }

    private static Model read(ModelSource source) throws BadFileException {
        try {
            return switch (ModelFormat.of(source)) {
                case GLTF -> GltfReader.read(source);
                case OBJ -> ObjReader.read(source);
                case STL -> StlReader.read(source);
                case PLY -> PlyReader.read(source);
            };
        } catch (IOException e) {
            throw BadFileException.of(source.file(), e);
        }
    }
}
