package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.fault;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import de.javagl.jgltf.impl.v2.GlTF;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.internal.source.ModelSource;

/** Turns a file's JSON into the schema's classes. */
final class Json {
    private static final ObjectMapper MAPPER = createMapper();

    private Json() {}

    static GlTF parse(ByteBuffer text) {
        JsonNode root = readTree(text);
        // Version 1 has another layout, so it must be told apart before the tree is bound.
        JsonNode version = root.path("asset").path("version");
        if (!version.isValueNode()) {
            throw fault("asset.version is missing, so this is not a glTF 2.0 file");
        }
        if (!version.asText().matches("2(\\..*)?")) {
            throw fault("this is glTF " + ModelSource.quote(version.asText()) + ", and only version 2 is supported");
        }
        try {
            return MAPPER.treeToValue(root, GlTF.class);
        } catch (JacksonException e) {
            String place = e instanceof JsonMappingException mapping ? path(mapping) : "the JSON";
            Class<?> wanted = e instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
            throw new IllegalArgumentException(place + " must be " + describe(wanted), e);
        }
    }

    private static ObjectMapper createMapper() {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(SceneLimits.MAX_WHOLE_FILE_BYTES)
                        .maxNestingDepth(SceneLimits.MAX_JSON_DEPTH)
                        .build())
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
                .build();
        // Bind to fields. The setters reject what exporters often write: an empty list, a factor of 1.0000001.
        return JsonMapper.builder(factory)
                .visibility(PropertyAccessor.ALL, Visibility.NONE)
                .visibility(PropertyAccessor.FIELD, Visibility.ANY)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .withConfigOverride(
                        List.class, list -> list.setSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL)))
                .build();
    }

    private static JsonNode readTree(ByteBuffer text) {
        try {
            try {
                return MAPPER.readTree(reader(text, markedCharset(text)));
            } catch (CharacterCodingException notUnicode) {
                return MAPPER.readTree(reader(text, StandardCharsets.ISO_8859_1));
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

    private static String path(JsonMappingException e) {
        StringBuilder path = new StringBuilder();
        for (JsonMappingException.Reference step : e.getPath()) {
            if (step.getFieldName() == null) {
                path.append('[').append(step.getIndex()).append(']');
            } else {
                path.append(path.isEmpty() ? "" : ".").append(step.getFieldName());
            }
        }
        return path.toString();
    }

    private static String describe(@Nullable Class<?> type) {
        if (type == null) {
            return "a value of the right type and range";
        } else if (type.isArray() || List.class.isAssignableFrom(type)) {
            return "an array";
        } else if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return "a number";
        } else if (type == Boolean.class) {
            return "true or false";
        }
        return type == String.class ? "a string" : "an object";
    }
}
