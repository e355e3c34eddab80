package org.rastrum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code rastrum render} with SVG input. */
class RenderSvgTest {
    private static final String FULL = "<rect width='100%' height='100%' fill='currentColor'/>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "width='30' height='20'                         | 30  | 20",
                "width='1in' height='25.4mm' viewBox='0 0 5 5'  | 96  | 96",
                "viewBox='0 0 40.5 10'                          | 41  | 10",
                "width='100%' height='100%' viewBox='0 0 64 48' | 64  | 48",
                "id='unsized'                                   | 300 | 150"
            })
    void thePictureHasTheDrawingsSize(String attributes, int width, int height) throws IOException {
        BufferedImage picture = render(attributes, FULL);
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(width, height);
        assertThat(picture.getRGB(width - 2, height - 2)).isEqualTo(0xFF000000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"width='10' height='10'", "viewBox='0 0 10 10'"})
    void aSizeFitsTheDrawingInTheMiddle(String attributes) throws IOException {
        BufferedImage picture = render(attributes, FULL, "--size=60x20", "--background=#FF0000");
        assertThat(new int[] {
                    picture.getRGB(19, 0), picture.getRGB(20, 0), picture.getRGB(39, 19), picture.getRGB(40, 19)
                })
                .containsExactly(0xFFFF0000, 0xFF000000, 0xFF000000, 0xFFFF0000);
    }

    @ParameterizedTest
    @CsvSource({"--threads=1, 62, 66", "--aa=none, 0, 0", "--aa=cone, 68, 76"})
    void theFilterIsAreaUnlessChosen(String option, int least, int most) throws IOException {
        BufferedImage picture = render("width='9' height='9'", "<rect width='4.25' height='9'/>", option);
        assertThat(picture.getRGB(4, 4) >>> 24).isBetween(least, most);
    }

    @Test
    void anAnimationIsDrawnAtItsTime() throws IOException {
        String growing = "<rect height='4' width='1'><animate attributeName='width' values='0;20' dur='2s'/></rect>";
        BufferedImage picture = render("width='20' height='4'", growing, "--time=1");
        assertThat(new int[] {picture.getRGB(9, 1), picture.getRGB(10, 1)}).containsExactly(0xFF000000, 0);
    }

    @Test
    void aBadFileGetsOneLineAndLeavesTheOutputAlone() throws IOException {
        Path output = Files.writeString(folder.resolve("out.png"), "old");
        Outcome outcome = Outcome.of("render", write("", "<g>"), "-o", output);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).hasLineCount(1).contains("in.svg: line 1: ");
        assertThat(output).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<filter id='f'><feGaussianBlur stdDeviation='4'/></filter>"
                        + "<circle cx='50' cy='50' r='30' filter='url(#f)'/>",
                "<mask id='m'><circle cx='50' cy='50' r='30' fill='gray'/></mask>"
                        + "<rect width='70' height='70' mask='url(#m)'/>",
                "<radialGradient id='g' fr='0.1'><stop stop-color='red'/><stop offset='1'/></radialGradient>"
                        + "<text y='60' font-size='50' fill='url(#g)' stroke='blue'>Text</text>",
                "<pattern id='p' width='10' height='10' patternUnits='userSpaceOnUse'><circle r='6'/></pattern>"
                        + "<g opacity='0.5'><rect width='70' height='70' fill='url(#p)'/></g>",
                "<marker id='m' orient='auto'><path d='M0 0L3 1L0 3'/></marker>"
                        + "<path d='M10 10H60V60' fill='none' stroke='red' stroke-width='4' marker-end='url(#m)'/>"
            })
    void jsvgGetsThePictureThatItGetsFromJava2d(String content) throws IOException {
        BufferedImage ours = render("width='100' height='100'", content);
        BufferedImage theirs = new BufferedImage(100, 100, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = theirs.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        new SVGLoader().load(folder.resolve("in.svg").toUri().toURL()).render(null, g);
        g.dispose();
        int inked = 0;
        int wrong = 0;
        for (int i = 0; i < 100 * 100; i++) {
            int expected = theirs.getRGB(i % 100, i / 100);
            int actual = ours.getRGB(i % 100, i / 100);
            inked += expected == 0 ? 0 : 1;
            wrong += Math.abs((expected >>> 24) - (actual >>> 24)) > 48 || Math.abs(red(expected) - red(actual)) > 48
                    ? 1
                    : 0;
        }
        assertThat(inked).isGreaterThan(300);
        assertThat(wrong).isLessThanOrEqualTo(20);
    }

    private static int red(int argb) {
        return ((argb >> 16) & 255) * (argb >>> 24) / 255;
    }

    private Path write(String attributes, String content) throws IOException {
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' " + attributes + ">" + content + "</svg>";
        return Files.writeString(folder.resolve("in.svg"), svg);
    }

    private BufferedImage render(String attributes, String content, String... options) throws IOException {
        Path output = folder.resolve("out.png");
        List<Object> arguments = new ArrayList<>(List.of("render", write(attributes, content), "-o", output));
        arguments.addAll(List.of(options));
        assertThat(Outcome.of(arguments.toArray())).isEqualTo(new Outcome(0, "", ""));
        return ImageIO.read(output.toFile());
    }
}
