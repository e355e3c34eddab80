package org.rastrum.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rastrum.svg.Drawings.GREEN;
import static org.rastrum.svg.Drawings.SQUARE;
import static org.rastrum.svg.Drawings.draw;
import static org.rastrum.svg.Drawings.svg;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a drawing comes from, and the files that it names. */
class SourcesTest {
    private final Map<String, byte[]> files = new HashMap<>();
    private final List<String> asked = new ArrayList<>();

    private InputStream open(String name) throws IOException {
        asked.add(name);
        if (!files.containsKey(name)) {
            throw new NoSuchFileException("/srv/private/" + name);
        }
        return new ByteArrayInputStream(files.get(name));
    }

    private SvgDrawing parse(String content) throws IOException {
        return SvgReader.parse(svg(content), this::open);
    }

    private void put(String name, String content) {
        files.put(name, svg(content).getBytes(UTF_8));
    }

    private static String image(String href) {
        return "<image width='100' height='100' href='" + href + "'/>";
    }

    private static byte[] greenPng() throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, GREEN);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    @Test
    void textIsReadWhateverEncodingItDeclares() throws IOException {
        String content = "<defs><g id='\u4E2D'>" + SQUARE + "</g></defs><use href='#&#x4E2D;'/>";
        assertThat(draw(SvgReader.parse("\uFEFF\n<?xml version='1.0' encoding='ISO-8859-1'?>" + svg(content))))
                .containsOnly(GREEN);
        assertThatExceptionOfType(BadSvgException.class)
                .isThrownBy(() -> SvgReader.parse("drawing.svg"))
                .withMessage("not an SVG file: it is not XML");
    }

    @Test
    void aStreamIsLeftOpenAndItsFailureIsPassedOn() throws IOException {
        InputStream unclosable = new ByteArrayInputStream(svg(SQUARE).getBytes(UTF_8)) {
            @Override
            public void close() {
                throw new AssertionError("closed");
            }
        };
        assertThat(draw(SvgReader.read(unclosable))).containsOnly(GREEN);

        InputStream closed = InputStream.nullInputStream();
        closed.close();
        byte[] start = ("<svg>" + " ".repeat(200_000)).getBytes(UTF_8);
        assertThatThrownBy(() -> SvgReader.read(new SequenceInputStream(new ByteArrayInputStream(start), closed)))
                .isExactlyInstanceOf(IOException.class);
    }

    @Test
    void namedImagesAndDrawingsAreReadOnceFromTheFolderOfWhatNamesThem() throws IOException {
        files.put("pictures/a b.png", greenPng());
        put("parts/frame.svg", image("../pictures/a%20b.png?v=2"));
        SvgDrawing drawing = parse(image("./parts/frame.svg") + image("parts\\frame.svg"));
        assertThat(draw(drawing)).containsOnly(GREEN);
        assertThat(drawing.warnings()).isEmpty();
        assertThat(asked).containsExactly("parts/frame.svg", "pictures/a b.png");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<use href='icons.svg#square'/>",
                "<rect width='100' height='100' fill='url(icons.svg#paint)'/>",
                "<rect width='100' height='100' style='fill: url(\"icons.svg#paint\")'/>"
            })
    void elementsOfAnotherDrawingAreUsed(String content) throws IOException {
        put("icons.svg", SQUARE + "<linearGradient id='paint'><stop stop-color='green'/></linearGradient>");
        assertThat(draw(parse(content))).containsOnly(GREEN);
    }

    @Test
    void anEmbeddedDrawingIsDrawn() throws IOException {
        String data = Base64.getEncoder().encodeToString(svg(SQUARE).getBytes(UTF_8));
        assertThat(draw(SvgReader.parse(svg(image("data:image/svg+xml;base64," + data)))))
                .containsOnly(GREEN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../a.png", "b/../../a.png", "%2E%2E%2Fa.png", "..\\a.png", "/a.png", "C:a.png", "x:/a.png"})
    void theResolverIsNeverAskedForWhatIsOutsideItsFolder(String href) throws IOException {
        assertThat(parse(image(href)).warnings())
                .containsExactly("'" + href + "' is outside the drawing's folder and is left out; embed it");
        assertThat(asked).isEmpty();
    }

    @Test
    void whatIsMissingDamagedOrCircularIsLeftOut() throws IOException {
        put("broken.svg", "<g>");
        put("self.svg", SQUARE + image("self.svg"));
        SvgDrawing drawing = parse(image("absent.png") + image("broken.svg") + image("self.svg"));
        assertThat(draw(drawing)).containsOnly(GREEN);
        assertThat(drawing.warnings()).hasSize(2).first().isEqualTo("'absent.png' is left out: it cannot be opened");
        assertThat(drawing.warnings()).last().asString().startsWith("'broken.svg' is left out: line 1: ");
    }

    @Test
    void namedFilesShareTheLimits() throws IOException {
        files.put(
                "huge.png",
                ByteBuffer.wrap(greenPng()).putInt(16, 65536).putInt(20, 65536).array());
        assertRefused(image("huge.png"), "'huge.png' is 65536x65536");
        files.put("small.png", greenPng());
        files.put(
                "largest.png",
                ByteBuffer.wrap(greenPng()).putInt(16, 16384).putInt(20, 16384).array());
        assertRefused(image("small.png") + image("largest.png"), "pixels in all");
        put("many.svg", "<g id='all'>" + "<g/>".repeat(3000) + "</g>");
        assertRefused(image("many.svg").repeat(2000), "more than 5000000 elements");
        assertRefused("<use href='many.svg#all'/>".repeat(2000), "more than 5000000 elements");
        for (int i = 0; i < 9; i++) {
            put(i + ".svg", image(i + 1 + ".svg"));
        }
        assertRefused(image("0.svg"), "more than 4 deep");
    }

    @Test
    void aResolverAnswersNullForAFileThatItLacks() throws IOException {
        SvgDrawing drawing = SvgReader.parse(svg(SQUARE + image("a.png")), name -> null);
        assertThat(draw(drawing)).containsOnly(GREEN);
        assertThat(drawing.warnings()).containsExactly("'a.png' is left out: there is no such file");
    }

    @Test
    void textOnAPathThatIsNotThereIsLeftOut() throws IOException {
        String text = SQUARE + "<g id='group'/><path id='line' d='M0 50H100'/>"
                + "<text font-size='40'><textPath href='%s'>Hi</textPath></text>";
        assertThat(draw(parse(text.formatted("#absent")))).containsOnly(GREEN);
        assertThat(draw(parse(text.formatted("#group")))).containsOnly(GREEN);
        assertThat(draw(parse(text.formatted("#line")))).contains(0xFF000000);
    }

    @Test
    void aFaultThatShowsOnlyInDrawingIsNamed() throws IOException {
        SvgDrawing drawing = parse("<path d='M0 0H9' stroke='red' stroke-width='-1'/>");
        assertThatExceptionOfType(UncheckedIOException.class)
                .isThrownBy(() -> draw(drawing))
                .withCauseInstanceOf(BadSvgException.class)
                .withMessageContaining("negative width");
    }

    @Test
    void aFaultOfTheResolverIsNotHidden() {
        RuntimeException fault = new UnsupportedOperationException();
        assertThatThrownBy(() -> SvgReader.parse(svg(image("a.png")), name -> {
                    throw fault;
                }))
                .isSameAs(fault);
    }

    private void assertRefused(String content, String cause) {
        assertThatExceptionOfType(BadSvgException.class)
                .isThrownBy(() -> parse(content))
                .withMessageContaining(cause);
    }
}
