package org.rastrum.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rastrum.svg.Drawings.draw;
import static org.rastrum.svg.Drawings.svg;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    private static void assertSameOnEightThreads(int count, IntFunction<Callable<Object>> task) throws Exception {
        List<Callable<Object>> tasks = IntStream.range(0, count).mapToObj(task).toList();
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            List<Future<Object>> together = pool.invokeAll(tasks);
            for (int i = 0; i < count; i++) {
                assertThat(together.get(i).get()).isEqualTo(tasks.get(i).call());
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void drawingsWithText() throws Exception {
        assertSameOnEightThreads(
                160,
                i -> () ->
                        draw(SvgReader.parse(svg("<text y='50' font-size='" + (8 + i / 2) + "'>Hi " + i + "</text>"))));
    }

    @Test
    void oneDrawingAtManySizes() throws Exception {
        SvgDrawing shared = SvgReader.parse(svg("<filter id='b'><feGaussianBlur stdDeviation='1'/></filter>"
                + "<circle cx='50%' cy='50%' r='30%' filter='url(#b)'/><text y='20'>shared</text>"));
        assertSameOnEightThreads(
                64, i -> () -> draw(shared, 100, AffineTransform.getScaleInstance(0.5 + i / 64.0, 0.5 + i / 64.0)));
    }

    @Test
    void eachReaderHearsItsOwnFailure() throws Exception {
        assertSameOnEightThreads(64, i -> () -> {
            try {
                return SvgReader.parse(svg(i % 2 == 0 ? "<g" + i + ">" : "<image href='" + i + ".png'/>"))
                        .warnings();
            } catch (BadSvgException e) {
                assertThat(e).hasMessageContaining("g" + i);
                return e.getMessage();
            }
        });
    }
}
