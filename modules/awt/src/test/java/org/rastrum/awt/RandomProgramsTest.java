package org.rastrum.awt;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastrum.Antialias;
import org.rastrum.Renderer;
import org.rastrum.awt.RandomProgram.Feature;

/**
 * Seeded drawing programs against Java2D. What differs is at edges: Java2D flattens curves more coarsely and samples
 * eight rows to a pixel, and its aliased hairlines step elsewhere. A misplaced shape costs several times the allowance.
 */
class RandomProgramsTest {
    private static final int SEEDS = 15;
    private static final int[] TYPES = {
        BufferedImage.TYPE_INT_ARGB_PRE, BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_INT_ARGB
    };

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        // features, levels that a pixel may be off, percent of pixels that may be off by more
        "FILLS,                                            0,  0.15",
        "FILLS TRANSLUCENCY TRANSFORMS,                    3,  0.2",
        "FILLS CLIPS PAINTS,                               6,  0.2",
        "PURE FILLS TRANSFORMS,                            0,  0.1",
        "STROKES,                                          0,  0.25",
        "STROKES TRANSLUCENCY TRANSFORMS,                  3,  0.2",
        "HAIRLINES,                                        0,  2",
        "INT_CALLS,                                        0,  0.4",
        "INT_CALLS TRANSLUCENCY TRANSFORMS,                3,  0.2",
        "IMAGES TRANSFORMS,                                4,  0",
        "FILLS IMAGES COMPOSITES TRANSLUCENCY,             16, 0.7",
        "ANTIALIAS CURVES FILLS TRANSFORMS,                48, 0",
        "ANTIALIAS CURVES INT_CALLS,                       48, 0.02",
        "ANTIALIAS STROKES HAIRLINES TRANSFORMS,           48, 0.1",
        "ANTIALIAS PURE CURVES STROKES,                    48, 0.2",
        "ANTIALIAS CURVES FILLS PAINTS TRANSLUCENCY,       48, 0.05",
        "ANTIALIAS CURVES FILLS STROKES HAIRLINES INT_CALLS IMAGES TRANSLUCENCY PAINTS TRANSFORMS CLIPS, 48, 0.35",
        "CURVES FILLS STROKES HAIRLINES INT_CALLS IMAGES TRANSLUCENCY PAINTS TRANSFORMS CLIPS COMPOSITES, 48, 1.3"
    })
    void givesJava2dsPicture(String names, int levels, double percent) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (String name : names.split(" ")) {
            features.add(Feature.valueOf(name));
        }
        for (int seed = 0; seed < SEEDS; seed++) {
            int chosen = seed;
            Comparison both = Comparison.of(TYPES[seed % 3], g -> new RandomProgram(chosen, features).draw(g));
            both.assertClose(names.replace(' ', '-') + "-" + seed, levels, percent);
            assertThat(both.meanDifference()).as("seed %d", seed).isLessThan(0.6 + 2.55 * percent);
        }
    }

    @Test
    void threadsChangeNoPixel() {
        try (Renderer one = Renderer.builder().threads(1).build();
                Renderer many = Renderer.builder().threads(5).build()) {
            for (int seed = 0; seed < SEEDS; seed++) {
                assertThat(everything(seed, many)).isEqualTo(everything(seed, one));
            }
        }
    }

    @Test
    void theFilterHintChoosesTheCone() {
        BufferedImage image = new BufferedImage(9, 9, BufferedImage.TYPE_INT_ARGB_PRE);
        Comparison.run(RastrumGraphics.create(image), g -> {
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.setRenderingHint(RastrumHints.KEY_FILTER, Antialias.CONE);
            g.setStroke(new BasicStroke(1));
            g.drawLine(-9, 4, 20, 4);
        });
        // Gupta and Sproull's table for a line of width 1: 0.780 on it, and 0.110 a pixel away.
        assertThat(image.getRGB(4, 4) >>> 24).isBetween(197, 201);
        assertThat(image.getRGB(4, 3) >>> 24).isBetween(26, 30);
    }

    @Test
    void aSmoothClipHasTheEdgeOfAFill() {
        Ellipse2D oval = new Ellipse2D.Double(10.3, 8.1, 150, 120);
        BufferedImage clipped = new BufferedImage(200, 150, BufferedImage.TYPE_INT_RGB);
        BufferedImage filled = new BufferedImage(200, 150, BufferedImage.TYPE_INT_RGB);
        Comparison.run(RastrumGraphics.create(clipped), g -> {
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.setRenderingHint(RastrumHints.KEY_EXACT_GEOMETRY, true);
            g.clip(oval);
            g.setColor(Color.WHITE);
            g.fillRect(0, 0, 200, 150);
        });
        Comparison.run(filled.createGraphics(), g -> {
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.fill(oval);
        });
        new Comparison(filled, clipped).assertClose("smooth-clip", 48, 0);
    }

    private static int[] everything(int seed, Renderer renderer) {
        BufferedImage image = new BufferedImage(Comparison.WIDTH, Comparison.HEIGHT, TYPES[seed % 3]);
        Comparison.run(
                RastrumGraphics.create(image, renderer), new RandomProgram(seed, EnumSet.allOf(Feature.class))::draw);
        return Comparison.pixels(image);
    }
}
