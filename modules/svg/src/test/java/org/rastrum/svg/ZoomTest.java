package org.rastrum.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rastrum.svg.Drawings.GREEN;
import static org.rastrum.svg.Drawings.svg;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At these zooms, an off-screen image at the device's resolution would fit in no heap. */
class ZoomTest {
    private static final int SIDE = 64;
    private static final String DEFINITIONS = """
            <filter id='blur' x='-1' y='-1' width='3' height='3'><feGaussianBlur stdDeviation='2'/></filter>
            <filter id='shift' x='-1' y='-1' width='3' height='3'><feOffset dx='10'/></filter>
            <filter id='shadow'><feDropShadow/></filter>
            <mask id='left' maskUnits='userSpaceOnUse' x='0' y='0' width='100' height='100'>
              <rect width='50' height='100' fill='white'/></mask>
            <pattern id='stripes' width='20' height='20' patternUnits='userSpaceOnUse'>
              <rect width='10' height='20' fill='green'/></pattern>
            <pattern id='whole' width='1' height='1'><rect width='50' height='100' fill='green'/></pattern>
            """;

    /** Looks at a point halfway down. */
    private static int[] look(String content, double x, double zoom) throws IOException {
        AffineTransform view = new AffineTransform(zoom, 0, 0, zoom, SIDE / 2.0 - x * zoom, SIDE / 2.0 - 50 * zoom);
        return Drawings.draw(SvgReader.parse(svg(DEFINITIONS + content)), SIDE, view);
    }

    private static int center(int[] pixels) {
        return pixels[SIDE / 2 * SIDE + SIDE / 2];
    }

    /** A blurred edge is the normal distribution's integral: a half on the edge, and 0.16 a deviation outside. */
    @ParameterizedTest
    @ValueSource(doubles = {30, 40_000})
    void aBlurKeepsItsProfile(double zoom) throws IOException {
        String edge = "<rect x='20' y='30' width='30' height='40' filter='url(#blur)'/>";
        assertThat(center(look(edge, 50, zoom)) >>> 24).isCloseTo(128, within(12));
        assertThat(center(look(edge, 52, zoom)) >>> 24).isCloseTo(40, within(12));
    }

    /** Each is green at 45 and clear at 55. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<rect width='100' height='100' fill='green' mask='url(#left)'/>",
                "<path d='M0 45L100 55' stroke='green' stroke-width='20' mask='url(#left)'/>",
                "<rect width='100' height='100' fill='url(#stripes)'/>",
                "<rect width='100' height='100' fill='url(#whole)'/>",
                "<rect width='40' height='100' fill='green' filter='url(#shift)'/>",
                "<rect x='30' width='40' height='100' fill='green' filter='url(#shadow)' mask='url(#left)'/>",
                "<g filter='url(#shadow)'><rect width='50' height='100' fill='url(#stripes)'/></g>",
                "<g transform='scale(50)'><rect width='1' height='2' fill='green' mask='url(#left)'/></g>"
            })
    void whatIsDrawnOffScreenStaysInItsPlace(String content) throws IOException {
        assertThat(look(content, 45, 20_000)).containsOnly(GREEN);
        assertThat(center(look(content, 55.5, 20_000)) >>> 24).isLessThan(16);
    }

    @Test
    void plainShapesBesideABlurStaySharp() throws IOException {
        int[] pixels = look(
                "<circle cx='10' cy='10' r='5' filter='url(#blur)'/><rect width='50' height='100' fill='green'/>",
                50,
                4096);
        assertThat(new int[] {pixels[SIDE / 2 - 1], pixels[SIDE / 2]}).containsExactly(GREEN, 0);
    }
}
