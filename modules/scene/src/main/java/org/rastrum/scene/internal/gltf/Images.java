package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.element;
import static org.rastrum.scene.internal.gltf.Checks.required;

import de.javagl.jgltf.impl.v2.GlTF;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Image;
import org.rastrum.scene.internal.PastLimitException;
import org.rastrum.scene.internal.image.ColorProfiles;
import org.rastrum.scene.internal.image.ImageDecoder;
import org.rastrum.scene.internal.image.ImageQueue;
import org.rastrum.scene.internal.source.ModelSource;

/** A file's images. Each is decoded once, and one that cannot be had is a warning. */
final class Images implements AutoCloseable {
    private final GlTF gltf;
    private final Buffers buffers;
    private final ModelSource source;
    private final ImageQueue queue = new ImageQueue();

    // By where the bytes are: exporters list one file once for each use.
    private final Map<Location, Optional<ImageQueue.Job>> jobs = new HashMap<>();
    private final Map<Location, Optional<Image>> decoded = new HashMap<>();

    private record Location(@Nullable String uri, @Nullable Integer view) {}

    Images(GlTF gltf, Buffers buffers, ModelSource source) {
        this.gltf = gltf;
        this.buffers = buffers;
        this.source = source;
    }

    /** Starts to decode an image that {@link #get} will be asked for. */
    void expect(int index) {
        job(index);
    }

    @Nullable
    Image get(int index) {
        return decoded.computeIfAbsent(location(index), key -> job(index).map(job -> finish(job, index)))
                .orElse(null);
    }

    @Override
    public void close() {
        queue.close();
    }

    private Location location(int index) {
        var image = element(gltf.getImages(), index, "image");
        return new Location(image.getUri(), image.getBufferView());
    }

    private Optional<ImageQueue.Job> job(int index) {
        return jobs.computeIfAbsent(location(index), location -> {
            try {
                byte[] bytes = location.uri() != null
                        ? buffers.read(location.uri())
                        : copy(buffers.view(required(location.view(), "its uri or bufferView")));
                // A map's use alone says what its values mean, so glTF has readers ignore colour profiles.
                return Optional.of(queue.start(() -> ImageDecoder.decode(ColorProfiles.ignore(bytes), source.file())));
            } catch (PastLimitException e) {
                throw named(e, index);
            } catch (IllegalArgumentException e) {
                source.warn("image " + index + " is left out: " + e.getMessage());
                return Optional.empty();
            }
        });
    }

    private @Nullable Image finish(ImageQueue.Job job, int index) {
        try {
            return job.get();
        } catch (PastLimitException e) {
            throw named(e, index);
        } catch (BadFileException e) {
            source.warn(name(index) + " is left out: " + e.reason());
            return null;
        }
    }

    private PastLimitException named(PastLimitException e, int index) {
        return new PastLimitException(new BadFileException(
                source.file(), name(index) + ": " + e.refusal().reason(), e));
    }

    private String name(int index) {
        String uri = location(index).uri();
        return "image " + index + (uri == null || Buffers.isData(uri) ? "" : " (" + ModelSource.quote(uri) + ")");
    }

    private static byte[] copy(ByteBuffer view) {
        byte[] bytes = new byte[view.remaining()];
        view.get(bytes);
        return bytes;
    }
}
