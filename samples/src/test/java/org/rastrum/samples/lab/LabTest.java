package org.rastrum.samples.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.rastrum.Renderer;
import org.rastrum.app.AppLoop;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;
import org.rastrum.app.MouseButton;

class LabTest {
    private final Renderer renderer = Renderer.builder().threads(1).build();

    @AfterEach
    void close() {
        renderer.close();
    }

    /** The traces share no code with the canvas, so each checks the other. */
    @Test
    void theTracesLightThePixelsThatTheCanvasDoes() {
        List<Method> methods = List.of(
                Lines.PAGE.methods().get(2),
                Lines.PAGE.methods().get(3),
                Fills.PAGE.methods().get(0),
                Fills.PAGE.methods().get(1),
                Fills.PAGE.methods().get(2),
                Fills.PAGE.methods().get(3));
        Random random = new Random(4);
        for (int trial = 0; trial < 200; trial++) {
            int[] points = random.ints(12, 0, Method.CELLS).toArray();
            for (Method method : methods) {
                Method.Result result = method.run(renderer, points);
                assertThat(stepped(result))
                        .as("%s %s", method.name(), Arrays.toString(points))
                        .isEqualTo(inked(result));
            }
        }
    }

    @Test
    void theMidpointTraceIsTheWorkedTable() {
        Method.Result result = Circles.PAGE.methods().get(3).run(renderer, new int[] {13, 13, 23, 13});
        assertThat(result.steps()).map(step -> step.y() - 13).containsExactly(10, 10, 10, 10, 9, 9, 8, 7);
        assertThat(result.steps()).map(Step::note).startsWith("p = -9", "p = -6", "p = -1", "p = 6", "p = -3");
        assertThat(inked(result)).containsAll(stepped(result));
    }

    @Test
    void everyPageDrawsWithAllItsPointsInOneCell() {
        for (Page page : Lab.PAGES) {
            for (Method method : page.methods()) {
                assertThat(method.run(renderer, new int[page.start().size()]).steps())
                        .hasSizeLessThanOrEqualTo(200);
            }
        }
    }

    @Test
    void aPointIsDraggedInAnyPanelAndStaysOnTheGrid() {
        Lab lab = new Lab();
        AppLoop loop = new AppLoop(lab, renderer);
        loop.post(new InputEvent.KeyPressed(Key.END, false));
        loop.render(640, 360, 1);
        loop.post(new InputEvent.MousePressed(MouseButton.LEFT, 361, 80));
        loop.post(new InputEvent.MouseMoved(361 + 11, -500));
        loop.render(640, 360, 1);
        assertThat(lab.points()).containsExactly(8, 0, 19, 24);
    }

    private static Set<Integer> stepped(Method.Result result) {
        Set<Integer> cells = new TreeSet<>();
        for (Step step : result.steps()) {
            for (int i = 0; i < step.length(); i++) {
                cells.add(step.y() * Method.CELLS + step.x() + i);
            }
        }
        return cells;
    }

    private static Set<Integer> inked(Method.Result result) {
        Set<Integer> cells = new TreeSet<>();
        for (int i = 0; i < result.pixels().pixels().length; i++) {
            if (result.pixels().pixels()[i] == Method.INK) {
                cells.add(i);
            }
        }
        return cells;
    }
}
