package org.rastrum.cli.option;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastrum.Framebuffer;
import picocli.CommandLine.TypeConversionException;

/** The size of a picture in pixels. */
public record Size(int width, int height) {
    private static final Pattern FORM = Pattern.compile("0*([1-9][0-9]{0,8})[xX\u00D7]0*([1-9][0-9]{0,8})");

    static Size parse(String text) {
        Matcher matcher = FORM.matcher(text.strip());
        if (!matcher.matches()) {
            throw new TypeConversionException("'" + text + "' is not a size in pixels, such as 1920x1080");
        }
        Size size = new Size(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
        try {
            Framebuffer.checkSize(size.width, size.height);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
        return size;
    }
}
