package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.fault;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import de.javagl.jgltf.impl.v2.Asset;
import de.javagl.jgltf.impl.v2.GlTF;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.internal.source.ModelSource;

/** Turns a file's JSON into the schema's classes. */
final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(SceneLimits.MAX_WHOLE_FILE_BYTES)
                    .maxNestingDepth(SceneLimits.MAX_JSON_DEPTH)
                    .build())
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .build();

    private Json() {}

    static GlTF parse(ByteBuffer text) {
        try {
            try {
                return bind(reader(text, markedCharset(text)));
            } catch (CharacterCodingException notUnicode) {
                return bind(reader(text, StandardCharsets.ISO_8859_1));
            }
        } catch (JacksonException e) {
            JsonLocation location = e.getLocation();
            String place = location == null ? "" : "line " + location.getLineNr() + ": ";
            String reason =
                    e.getOriginalMessage().replaceFirst("(?s)( \\((start marker|for \\w+ starting)|, from `).*", "");
            throw new IllegalArgumentException(place + "the JSON is damaged: " + reason, e);
        } catch (IOException e) {
            throw new IllegalArgumentException("the JSON is damaged: " + e.getMessage(), e);
        }
    }

    private static GlTF bind(Reader text) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            Binder binder = new Binder(parser);
            GlTF gltf = binder.read();
            // Another version has another layout, and its number says more than the first value that does not fit.
            checkVersion(gltf.getAsset());
            String mismatch = binder.mismatch();
            if (mismatch != null) {
                throw fault(mismatch);
            }
            return gltf;
        }
    }

    /** A later minor version only adds to 2.0, unless its minVersion says that the additions are needed. */
    private static void checkVersion(@Nullable Asset asset) {
        if (asset == null || asset.getVersion() == null) {
            throw fault("asset.version is missing, so this is not a glTF 2.0 file");
        }
        if (!asset.getVersion().matches("2(\\..*)?")) {
            throw fault("this is glTF " + ModelSource.quote(asset.getVersion()) + ", and only version 2 is supported");
        }
        String least = asset.getMinVersion();
        if (least != null && !least.matches("[01](\\..*)?|2(\\.0+)*|")) {
            throw fault("it needs glTF " + ModelSource.quote(least) + ", and only 2.0 is supported; export it as that");
        }
    }

    /** JSON starts with an ASCII character, so a zero or a byte-order mark in the first two bytes gives UTF-16 away. */
    private static Charset markedCharset(ByteBuffer text) {
        int first = text.limit() < 2 ? ' ' : text.get(0) & 0xFF;
        int second = text.limit() < 2 ? ' ' : text.get(1) & 0xFF;
        if (first == 0 || first == 0xFE) {
            return StandardCharsets.UTF_16BE;
        }
        return second == 0 || second == 0xFE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    private static Reader reader(ByteBuffer text, Charset charset) {
        ByteBuffer mark = charset.encode("\uFEFF");
        boolean marked =
                text.limit() >= mark.limit() && text.slice(0, mark.limit()).equals(mark);
        int skip = marked ? mark.limit() : 0;
        return new InputStreamReader(
                new ByteArrayInputStream(text.array(), text.arrayOffset() + skip, text.limit() - skip),
                charset.newDecoder());
    }
}
