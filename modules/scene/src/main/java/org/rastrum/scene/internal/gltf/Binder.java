package org.rastrum.scene.internal.gltf;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Node;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fills the schema's classes from a stream of JSON tokens. Jackson's own data binding takes longer to start than a
 * small model takes to draw. Values go straight to the fields, because the setters reject what exporters often write:
 * an empty list, a factor of 1.0000001.
 */
final class Binder {
    private final JsonParser parser;
    private final Map<Class<?>, Map<String, Field>> fields = new HashMap<>();
    private @Nullable String mismatch;

    Binder(JsonParser parser) {
        this.parser = parser;
    }

    GlTF read() throws IOException {
        return parser.nextToken() == JsonToken.START_OBJECT ? (GlTF) object(GlTF.class) : new GlTF();
    }

    /** Describes the first value that had the wrong type and was passed over, or returns null if there was none. */
    @Nullable
    String mismatch() {
        return mismatch;
    }

    /** Reads the value at the current token. */
    private @Nullable Object value(Type type) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_NULL) {
            return null;
        } else if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == List.class ? list(arguments[0]) : map(arguments[1]);
        } else if (type == Object.class) {
            return anything(token);
        } else if (type == String.class) {
            return token.isScalarValue() ? parser.getText() : skip("a string");
        } else if (type == Boolean.class) {
            return truth(token);
        } else if (type == Integer.class || type == Float.class || type == Double.class || type == Number.class) {
            return number(type);
        } else if (((Class<?>) type).isArray()) {
            return array(((Class<?>) type).getComponentType());
        }
        return token == JsonToken.START_OBJECT ? object((Class<?>) type) : skip("an object");
    }

    private @Nullable Object anything(JsonToken token) throws IOException {
        return switch (token) {
            case START_OBJECT -> map(Object.class);
            case START_ARRAY -> list(Object.class);
            case VALUE_TRUE, VALUE_FALSE -> token == JsonToken.VALUE_TRUE;
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(Number.class);
            default -> parser.getText();
        };
    }

    /** Some exporters put these in quotes, or write them as 0 and 1. */
    private @Nullable Object truth(JsonToken token) throws IOException {
        return switch (token.isScalarValue() ? parser.getText() : "") {
            case "true", "True", "1" -> true;
            case "false", "False", "0" -> false;
            default -> skip("true or false");
        };
    }

    /** A number may be in quotes too, and a whole one may have a fraction. */
    private @Nullable Object number(Type type) throws IOException {
        double number;
        try {
            number = parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                    ? parser.getDoubleValue()
                    : Double.parseDouble(parser.getText());
        } catch (NumberFormatException e) {
            return skip("a number");
        }
        if (type == Integer.class) {
            return Math.abs(number) <= Integer.MAX_VALUE ? (Object) (int) number : skip("a number that fits 32 bits");
        }
        return type == Float.class ? (Object) (float) number : (Object) number;
    }

    private @Nullable List<Object> list(Type element) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            skip("an array");
            return null;
        }
        List<Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Object value = value(element);
            if (value != null) {
                list.add(value);
            } else if (element != Object.class) {
                skip(element == String.class ? "a string" : element == Integer.class ? "a number" : "an object");
            }
        }
        return list;
    }

    /** JavaScript writes null for a number that is not finite, and in a vector that counts as 0. */
    private @Nullable Object array(Class<?> element) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return skip("an array");
        }
        List<Object> numbers = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            numbers.add(Checks.orElse(value(element == float.class ? Float.class : Double.class), 0f));
        }
        Object array = Array.newInstance(element, numbers.size());
        for (int i = 0; i < numbers.size(); i++) {
            Array.set(array, i, numbers.get(i));
        }
        return array;
    }

    private @Nullable Object map(Type member) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            return skip("an object");
        }
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            map.put(name, value(member));
        }
        return map;
    }

    private Object object(Class<?> schemaType) throws IOException {
        Class<?> type = schemaType == Node.class ? PreciseNode.class : schemaType;
        Map<String, Field> members = fields.computeIfAbsent(type, Binder::fieldsOf);
        try {
            Constructor<?> constructor = type.getDeclaredConstructor();
            Object object = constructor.newInstance();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                Field field = members.get(name);
                if (field == null) {
                    parser.skipChildren();
                } else {
                    field.set(object, value(field.getGenericType()));
                }
            }
            return object;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the schema's " + type + " cannot be filled", e);
        }
    }

    /** A subclass's field takes the place of one with the same name. Nothing reads the extras. */
    private static Map<String, Field> fieldsOf(Class<?> type) {
        Map<String, Field> members = new HashMap<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.getName().equals("extras")) {
                    field.setAccessible(true);
                    members.putIfAbsent(field.getName(), field);
                }
            }
        }
        return members;
    }

    /** Reading goes on, since a file of another version must be named as that, whatever comes first in it. */
    private @Nullable Object skip(String wanted) throws IOException {
        parser.skipChildren();
        if (mismatch == null) {
            String pointer = parser.getParsingContext().pathAsPointer().toString();
            String path = pointer.replaceAll("/(\\d+)(?=/|$)", "[$1]").replace('/', '.');
            mismatch = path.substring(1) + " must be " + wanted;
        }
        return null;
    }
}
