package org.rastrum.samples.lab;

import java.util.List;
import java.util.function.Function;
import org.rastrum.shape.Path;

/**
 * One figure, and the methods that are compared on it.
 *
 * @param title its name
 * @param start where the draggable points begin, as x, y pairs of cells
 * @param ideal the true figure, where whole numbers are the centres of cells
 * @param methods up to four
 */
record Page(String title, List<Integer> start, Function<int[], Path> ideal, List<Method> methods) {
    int[] startPoints() {
        return start.stream().mapToInt(Integer::intValue).toArray();
    }
}
