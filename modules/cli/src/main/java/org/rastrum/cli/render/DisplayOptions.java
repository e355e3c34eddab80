package org.rastrum.cli.render;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.cli.option.DisplayFormat;
import org.rastrum.cli.option.Values;
import org.rastrum.display.Dither;
import org.rastrum.display.PackedImage;
import org.rastrum.display.Palette;
import org.rastrum.display.PixelFormat;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.io.ImageFiles;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that reduce a picture for a small display. */
final class DisplayOptions {
    @Option(
            names = "--pixel-format",
            paramLabel = "FORMAT",
            description = "Reduces the colours to rgb888, rgb565, rgb565-le, gray8, indexed or mono.")
    private @Nullable DisplayFormat format;

    @Option(
            names = "--palette",
            paramLabel = "COLORS",
            converter = PaletteConverter.class,
            description = "The colours of indexed: RRGGBB,RRGGBB,... in hexadecimal, or an image that has them.")
    private @Nullable Palette palette;

    @Option(
            names = "--colors",
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Chooses this many colours for indexed from the picture. Default: 256.")
    private @Nullable Integer colors;

    @Option(names = "--dither", paramLabel = "KIND", description = "none (the default), ordered or floyd-steinberg.")
    private Dither dither = Dither.NONE;

    boolean isGiven() {
        return format != null || hasColors();
    }

    /** Throws {@link IllegalArgumentException} for options that contradict each other. */
    void check() {
        if (palette != null && colors != null) {
            throw new IllegalArgumentException("give --palette or --colors, not both");
        }
        if (hasColors() && format != null && format != DisplayFormat.INDEXED) {
            throw new IllegalArgumentException("--palette and --colors are for --pixel-format indexed");
        }
        if (colors != null && colors > Palette.MAX_SIZE) {
            throw new IllegalArgumentException("--colors can be at most " + Palette.MAX_SIZE);
        }
        if (dither != Dither.NONE && !isGiven()) {
            throw new IllegalArgumentException("--dither needs --pixel-format, --palette or --colors");
        }
    }

    /** A display has no alpha, so it shows the picture over white, as paper would. */
    PackedImage convert(Framebuffer picture) {
        int[] pixels = Arrays.stream(picture.pixels())
                .map(pixel -> pixel + (~pixel >>> 24) * 0x010101)
                .toArray();
        return pixelFormat(pixels).convert(pixels, picture.width(), picture.height(), dither);
    }

    private PixelFormat pixelFormat(int[] pixels) {
        DisplayFormat implied = hasColors() ? DisplayFormat.INDEXED : DisplayFormat.RGB888;
        return switch (format == null ? implied : format) {
            case RGB888 -> PixelFormat.RGB888;
            case RGB565 -> PixelFormat.RGB565;
            case RGB565_LE -> PixelFormat.RGB565_LE;
            case GRAY8 -> PixelFormat.GRAY8;
            case MONO -> PixelFormat.MONO;
            case INDEXED ->
                PixelFormat.indexed(
                        palette != null ? palette : Palette.choose(pixels, colors == null ? Palette.MAX_SIZE : colors));
        };
    }

    private boolean hasColors() {
        return palette != null || colors != null;
    }

    /** Reads a list of colours, or those of an image in order of first appearance. */
    static final class PaletteConverter implements ITypeConverter<Palette> {
        @Override
        public Palette convert(String text) {
            try {
                if (text.contains(".") || Files.isRegularFile(Path.of(text))) {
                    return Palette.of(
                            Arrays.stream(ImageFiles.read(Path.of(text)).pixels())
                                    .map(pixel -> pixel & 0xFFFFFF)
                                    .distinct()
                                    .toArray());
                }
                return Palette.of(Arrays.stream(text.strip().split("[,;\\s]+", -1))
                        .mapToInt(Values::color)
                        .toArray());
            } catch (BadFileException | IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
