package org.rastrum.scene.internal.image;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Image;
import org.rastrum.scene.internal.source.ModelSource;

/** The image files that one model names, each decoded once. */
public final class TextureFiles {
    private final ModelSource source;
    private final Map<Path, @Nullable Image> images = new HashMap<>();

    public TextureFiles(ModelSource source) {
        this.source = source;
    }

    /** Returns the image that is named in {@code referrer}, or in the model itself; or else warns and returns null. */
    public @Nullable Image get(String name, @Nullable Path referrer) {
        String reference = ModelSource.unquote(name);
        Path file;
        try {
            file = referrer == null ? source.resolve(reference) : source.resolve(reference, referrer);
        } catch (BadFileException e) {
            source.warn("texture " + e.reason());
            return null;
        }
        if (!images.containsKey(file)) {
            try {
                images.put(file, ImageDecoder.decode(file));
            } catch (BadFileException e) {
                images.put(file, null);
                source.warn("texture " + ModelSource.quote(reference) + ": " + e.reason());
            }
        }
        return images.get(file);
    }
}
