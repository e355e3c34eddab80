package org.rastrum.cli.option;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.rastrum.Kernels;
import org.rastrum.display.Dither;
import org.rastrum.scene.render.Lighting;
import org.rastrum.scene.render.Shading;
import org.rastrum.scene.render.UpAxis;
import org.rastrum.scene.render.View;
import org.rastrum.state.Cull;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parses the values of options. */
public final class Values {
    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");
    private static final Pattern HEX_COLOR = Pattern.compile("#?(\\p{XDigit}{3}|\\p{XDigit}{6}|\\p{XDigit}{8})");

    private Values() {}

    public static void registerConverters(CommandLine line) {
        line.registerConverter(Size.class, Size::parse);
        line.registerConverter(Vector3dc.class, Values::point);
        line.registerConverter(Double.class, Values::number);
        line.registerConverter(double.class, Values::number);
        for (Class<? extends Enum<?>> type : List.of(
                Aa.class,
                Cull.class,
                DisplayFormat.class,
                Dither.class,
                Kernels.class,
                Lighting.Lamps.class,
                Shading.class,
                UpAxis.class,
                View.class)) {
            registerEnum(line, type);
        }
    }

    /** Parses a finite number. */
    static double number(String text) {
        double value = NUMBER.matcher(text.strip()).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new TypeConversionException("'" + text + "' is not a number, such as 1.5");
        }
        return value;
    }

    /** Parses a colour into ARGB that is not premultiplied. */
    public static int color(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "transparent" -> 0;
            case "black" -> 0xFF000000;
            case "white" -> 0xFFFFFFFF;
            default -> hexColor(text.strip());
        };
    }

    private static int hexColor(String text) {
        if (!HEX_COLOR.matcher(text).matches()) {
            throw new TypeConversionException("'" + text + "' is not a colour, such as FF8800 or transparent");
        }
        String digits = text.replace("#", "");
        digits = digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits;
        return Integer.rotateRight(Integer.parseUnsignedInt(digits.length() == 6 ? digits + "FF" : digits, 16), 8);
    }

    private static Vector3dc point(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 3) {
            throw new TypeConversionException("'" + text + "' is not three numbers, such as 0,1.5,-4");
        }
        return new Vector3d(number(parts[0]), number(parts[1]), number(parts[2]));
    }

    /** A constant is spelled in lower case with hyphens. */
    private static <E extends Enum<?>> void registerEnum(CommandLine line, Class<E> type) {
        line.registerConverter(type, text -> {
            for (E constant : type.getEnumConstants()) {
                if (spelling(constant).equalsIgnoreCase(text)) {
                    return constant;
                }
            }
            String choices =
                    Arrays.stream(type.getEnumConstants()).map(Values::spelling).collect(Collectors.joining(", "));
            throw new TypeConversionException("'" + text + "' is not one of " + choices);
        });
    }

    private static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** For an option that takes a colour. */
    static final class Color implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return color(text);
        }
    }

    /** For an option that takes a number above zero. */
    public static final class Positive implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (number(text) <= 0) {
                throw new TypeConversionException("'" + text + "' is not above 0");
            }
            return number(text);
        }
    }

    /** For an option that takes a whole number from 1 up. */
    public static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("0*[1-9][0-9]{0,8}")) {
                throw new TypeConversionException("'" + text + "' is not a whole number from 1 up");
            }
            return Integer.valueOf(text);
        }
    }
}
