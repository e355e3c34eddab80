package org.rastrum.scene.internal.image;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Image;
import org.rastrum.scene.internal.source.Input;
import org.rastrum.scene.internal.source.ModelSource;

/** The image files that one model names, each decoded once. */
public final class TextureFiles implements AutoCloseable {
    private final ModelSource source;
    private final ImageQueue queue = new ImageQueue();
    private final Map<Input, ImageQueue.Job> jobs = new HashMap<>();
    private final Map<Input, @Nullable Image> images = new HashMap<>();

    public TextureFiles(ModelSource source) {
        this.source = source;
    }

    /** Starts to decode an image that {@link #get} will be asked for. */
    public void expect(String name, Input referrer) {
        Input file = find(name, referrer);
        if (file != null) {
            job(file);
        }
    }

    /** Returns the image that is named in {@code referrer}, or else warns and returns null. */
    public @Nullable Image get(String name, Input referrer) {
        Input file = find(name, referrer);
        if (file != null && !images.containsKey(file)) {
            try {
                images.put(file, job(file).get());
            } catch (BadFileException e) {
                images.put(file, null);
                source.warn("texture " + ModelSource.quote(ModelSource.unquote(name)) + ": " + e.reason());
            }
        }
        return images.get(file);
    }

    @Override
    public void close() {
        queue.close();
    }

    private @Nullable Input find(String name, Input referrer) {
        try {
            return source.resolve(ModelSource.unquote(name), referrer);
        } catch (BadFileException e) {
            source.warn("texture " + e.reason());
            return null;
        }
    }

    private ImageQueue.Job job(Input file) {
        return jobs.computeIfAbsent(file, key -> queue.start(() -> ImageDecoder.decode(key)));
    }
}
