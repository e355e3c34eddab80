package org.rastrum.svg.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.OptionalDouble;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Antialias;
import org.rastrum.awt.RastrumGraphics;
import org.rastrum.svg.BadSvgException;
import org.rastrum.svg.SvgDrawing;
import org.rastrum.svg.SvgReader;
import org.rastrum.svg.internal.jsvg.SvgLog;

class SvgReaderTest {
    private static final int GREEN = 0xFF008000;
    private static final String OPEN = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 10 10'>";
    private static final String SQUARE = "<rect width='10' height='10' fill='green'/>";

    @TempDir
    Path folder;

    @Test
    void aMapOfAHundredThousandPathsLoads() throws IOException {
        String svg = svg("<path d='M0 0h1v1z'/>".repeat(99_999) + SQUARE);
        assertThat(withJsvgAlone(svg)).as("JSVG's own limit").isNull();
        assertThat(center(read(gzip(svg)))).isEqualTo(GREEN);
    }

    @Test
    void internalEntitiesAreExpanded() throws IOException {
        String svg = "<!DOCTYPE svg [<!ENTITY ns 'http://www.w3.org/2000/svg'> <!ENTITY st 'fill:green'>]>"
                + "<svg xmlns='&ns;' viewBox='0 0 10 10'>"
                + "<rect width='10' height='10' style='&st;'/>".repeat(3000)
                + "</svg>";
        assertThat(withJsvgAlone(svg.substring(0, svg.indexOf("<rect")) + "</svg>"))
                .isNull();
        assertThat(center(read(svg))).isEqualTo(GREEN);
    }

    @Test
    void nothingOutsideTheFileIsOpened() throws IOException {
        Path shape = Files.writeString(folder.resolve("shape.xml"), SQUARE);
        Path drawing = Files.writeString(folder.resolve("other.svg"), svg("<g id='a'>" + SQUARE + "</g>"));
        Path rules = Files.writeString(folder.resolve("rules.dtd"), "<!ATTLIST rect fill CDATA 'green'>");
        Path image = Files.write(folder.resolve("image.png"), png(GREEN, GREEN));
        SvgDrawing loaded = read("<!DOCTYPE svg SYSTEM '" + rules.toUri() + "' [<!ENTITY e SYSTEM '" + shape.toUri()
                + "'>]>"
                + svg("<g fill='red'><rect width='10' height='10'/></g>&e;"
                        + "<use href='" + drawing.toUri() + "#a'/><use href='other.svg#a'/>"
                        + "<image width='10' height='10' href='" + image.toUri() + "'/>"
                        + "<image width='10' height='10' href='image.png'/>"));
        assertThat(center(loaded)).isEqualTo(0xFFFF0000);
        assertThat(loaded.warnings()).contains("'image.png' is outside the file and is left out; embed it");
    }

    @ParameterizedTest
    @CsvSource({"auto, 100, 160", "pixelated, 255, 255"})
    void anEmbeddedImageIsInterpolatedUnlessItAsksNotToBe(String rendering, int least, int most) throws IOException {
        String data = Base64.getMimeEncoder().encodeToString(png(0xFF000000, 0xFF0000FF));
        BufferedImage picture = draw(read(svg("<image width='10' height='10' preserveAspectRatio='none' "
                + "image-rendering='" + rendering + "' href='data:image/png;base64," + data + "'/>")));
        assertThat(picture.getRGB(10, 10) & 255).isBetween(least, most);
        assertThat(new int[] {picture.getRGB(0, 10), picture.getRGB(19, 10)}).containsExactly(0xFF000000, 0xFF0000FF);
    }

    @ParameterizedTest
    @ValueSource(strings = {"image/png;base64,AAAA", "image/png;base64,!", "text/html,x"})
    void aDamagedImageIsLeftOutWithAWarning(String data) throws IOException {
        SvgDrawing loaded = read(svg(SQUARE + "<image width='10' height='10' href='data:" + data + "'/>"));
        assertThat(center(loaded)).isEqualTo(GREEN);
        assertThat(loaded.warnings()).singleElement().asString().startsWith("an embedded image is left out");
    }

    @ParameterizedTest
    @CsvSource({"16385, 16384", "65536, 65536"})
    void anEmbeddedImagePastTheLimitIsRefusedFromItsHeader(int width, int height) throws IOException {
        byte[] png = png(GREEN, GREEN);
        ByteBuffer.wrap(png).putInt(16, width).putInt(20, height);
        String href = " href='data:image/png;base64," + Base64.getMimeEncoder().encodeToString(png) + "'/>";
        String cause = "an embedded image is " + width + "x" + height + ", which is more than 268435456 pixels";
        assertRefused(svg("<image width='10' height='10'" + href), cause);
    }

    @Test
    void aLineUnderAnUnevenScaleIsStrokedAsAPath() throws IOException {
        String style = " transform='scale(5 1)' stroke='green'/>";
        BufferedImage line = draw(read(svg("<line x2='2' y2='4'" + style)));
        BufferedImage path = draw(read(svg("<path d='M0 0L2 4'" + style)));
        assertThat(line.getRGB(0, 0, 20, 20, null, 0, 20))
                .contains(GREEN)
                .isEqualTo(path.getRGB(0, 0, 20, 20, null, 0, 20));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UTF-8        | \uFEFF",
                "UTF-8        | \uFEFF<?xml version=\"1.0\" encoding=\"UTF-16\"?>",
                "UTF-8        | '\n  <?xml version=\"1.0\"?>'",
                "UTF-16LE     | \uFEFF<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
                "UTF-16BE     | <?xml version=\"1.0\"?>",
                "windows-1252 | <?xml version=\"1.0\" encoding=\"windows-1252\"?>"
            })
    void encodingsAreRecognised(String charset, String prolog) throws IOException {
        String svg = svg("<defs><g id='caf\u00E9'>" + SQUARE + "</g></defs><use href='#caf&#xE9;'/>");
        assertThat(center(read((prolog + svg).getBytes(Charset.forName(charset)))))
                .isEqualTo(GREEN);
    }

    @Test
    void aFailureNamesItsCause() throws IOException {
        assertRefused(new byte[0], "empty");
        assertRefused(png(0, 0), "not an SVG file");
        assertRefused("<html><body/></html>", "its root element is <html>");
        assertRefused("<svg xmlns='urn:other'/>", "xmlns is 'urn:other'");
        assertRefused(OPEN + "\n<g>\n</svg>", "line 3: The element type \"g\" must be terminated");
        assertRefused(svg("<use xlink:href='#a'/>"), "the prefix of 'xlink:href' has no xmlns declaration");
        assertRefused(svg("<g id='a'><use href='#a'/></g>"), "Cyclic dependency");
        assertRefused(svg("<title>caf\u00E9</title>").getBytes(ISO_8859_1), "save it as UTF-8");
        assertRefused(Arrays.copyOf(gzip(svg(SQUARE)), 60), "compressed data is damaged: it ends too early");
        assertThatExceptionOfType(NoSuchFileException.class)
                .isThrownBy(() -> SvgReader.read(folder.resolve("absent.svg")));
    }

    @Test
    @Timeout(60)
    void whatMultipliesItselfIsRefused() {
        StringBuilder entities = new StringBuilder("<!ENTITY e0 'ha'>");
        StringBuilder uses = new StringBuilder("<path id='u0' d='M0 0h1v1z'/>");
        for (int level = 1; level <= 14; level++) {
            entities.append("<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>");
            uses.append("<g id='u" + level + "'>" + ("<use href='#u" + (level - 1) + "'/>").repeat(10) + "</g>");
        }
        assertRefused("<!DOCTYPE svg [" + entities + "]>" + svg("<g id='&e14;'/>"), "entities expand too far");
        assertRefused(svg("<defs>" + uses + "</defs><use href='#u14'/>"), "more than 5000000 elements");
        assertRefused(svg("<g>".repeat(300) + "</g>".repeat(300)), "nested more than 256 deep");
    }

    @Test
    void theDeepestNestingAllowedIsDrawn() throws IOException {
        int groups = SvgLimits.MAX_DEPTH - 2;
        assertThat(center(read(svg("<g>".repeat(groups) + SQUARE + "</g>".repeat(groups)))))
                .isEqualTo(GREEN);
    }

    @Test
    void decompressionStopsAtTheLimit() throws IOException {
        ByteArrayInputStream bytes = new ByteArrayInputStream(gzip(svg(" ".repeat(3 << 20))));
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> SvgText.open(bytes, new ByteBudget(2 << 20)).transferTo(Writer.nullWriter()))
                .withMessageContaining("more than 2 MiB");
    }

    private void assertRefused(String svg, String cause) {
        assertRefused(svg.getBytes(UTF_8), cause);
    }

    private void assertRefused(byte[] bytes, String cause) {
        assertThatExceptionOfType(BadSvgException.class)
                .isThrownBy(() -> read(bytes))
                .withMessageContaining(cause);
    }

    private SvgDrawing read(String svg) throws IOException {
        return read(svg.getBytes(UTF_8));
    }

    private SvgDrawing read(byte[] bytes) throws IOException {
        return SvgReader.read(Files.write(folder.resolve("drawing.svg"), bytes));
    }

    /** Shows that a guard is needed. */
    private static Object withJsvgAlone(String svg) {
        try (SvgLog silence = new SvgLog()) {
            Object document = new SVGLoader()
                    .load(new ByteArrayInputStream(svg.getBytes(UTF_8)), null, LoaderContext.createDefault());
            assertThat(silence.takeFailure() == null).isEqualTo(document != null);
            return document;
        }
    }

    private static String svg(String content) {
        return OPEN + content + "</svg>";
    }

    private static BufferedImage draw(SvgDrawing drawing) {
        BufferedImage image = new BufferedImage(20, 20, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D g = RastrumGraphics.create(image);
        drawing.draw(g, 20, 20, Antialias.AREA, OptionalDouble.empty());
        g.dispose();
        return image;
    }

    private static int center(SvgDrawing drawing) {
        return draw(drawing).getRGB(10, 10);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private static byte[] png(int left, int right) throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 2, 1, new int[] {left, right}, 0, 2);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }
}
