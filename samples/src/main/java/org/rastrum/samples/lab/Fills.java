package org.rastrum.samples.lab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.rastrum.Canvas;
import org.rastrum.Connectivity;
import org.rastrum.Framebuffer;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.Path;

/** Four ways to fill a polygon. The last point is not a corner, but the seed of the flood fills. */
final class Fills {
    static final Page PAGE = new Page(
            "Fills",
            List.of(13, 1, 21, 25, 1, 10, 25, 10, 5, 25, 13, 15),
            p -> new Path().polygon(corners(p)),
            List.of(
                    scanLine("Scan line, even-odd", "inside where winding is odd", FillRule.EVEN_ODD),
                    scanLine("Scan line, non-zero", "inside where it is not 0", FillRule.NON_ZERO),
                    flood("Flood, 4-connected", "held by a Bresenham wall", Connectivity.FOUR),
                    flood("Flood, 8-connected", "leaks through its corners", Connectivity.EIGHT)));

    private record Crossing(double x, int direction) {}

    private record Seed(int x, int y) {}

    private Fills() {}

    private static double[] corners(int[] p) {
        return Arrays.stream(p, 0, p.length - 2).asDoubleStream().toArray();
    }

    private static Method scanLine(String name, String remark, FillRule rule) {
        return new Method(
                name,
                remark,
                (canvas, p) -> {
                    canvas.translate(0.5, 0.5);
                    canvas.setFillRule(rule);
                    canvas.fillPolygon(corners(p));
                },
                (p, pixels) -> spans(corners(p), rule));
    }

    private static List<Step> spans(double[] corners, FillRule rule) {
        List<Step> steps = new ArrayList<>();
        for (int y = 0; y < Method.CELLS; y++) {
            List<Crossing> crossings = crossings(corners, y);
            int winding = 0;
            for (int i = 0; i + 1 < crossings.size(); i++) {
                winding += crossings.get(i).direction();
                // A centre on a left edge is inside, and one on a right edge is not.
                int left = (int) Math.ceil(crossings.get(i).x());
                int right = (int) Math.ceil(crossings.get(i + 1).x());
                if (right > left && (rule == FillRule.EVEN_ODD ? winding % 2 != 0 : winding != 0)) {
                    steps.add(new Step(left, y, right - left, "winding = " + winding));
                }
            }
        }
        return steps;
    }

    /** An edge holds its top end and not its bottom one, so a corner on the scan line counts once. */
    private static List<Crossing> crossings(double[] corners, int y) {
        List<Crossing> crossings = new ArrayList<>();
        for (int from = 0; from < corners.length; from += 2) {
            int to = (from + 2) % corners.length;
            double height = corners[to + 1] - corners[from + 1];
            if ((corners[from + 1] <= y) != (corners[to + 1] <= y)) {
                double x = corners[from] + (y - corners[from + 1]) * (corners[to] - corners[from]) / height;
                crossings.add(new Crossing(x, (int) Math.signum(height)));
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::x));
        return crossings;
    }

    private static Method flood(String name, String remark, Connectivity connectivity) {
        return new Method(
                name,
                remark,
                (canvas, p) -> {
                    drawWall(canvas, p);
                    canvas.boundaryFill(p[p.length - 2], p[p.length - 1], Method.WALL, connectivity);
                },
                (p, pixels) -> floodSpans(pixels, new Seed(p[p.length - 2], p[p.length - 1]), connectivity));
    }

    private static void drawWall(Canvas canvas, int[] p) {
        int[] closed = p.clone();
        closed[p.length - 2] = p[0];
        closed[p.length - 1] = p[1];
        canvas.setColor(Method.WALL);
        canvas.plotPolyline(closed);
        canvas.setColor(Method.INK);
    }

    /** Takes a seed from the stack, fills its whole span, and pushes one seed for each span that touches it. */
    private static List<Step> floodSpans(Framebuffer walls, Seed first, Connectivity connectivity) {
        // A border of closed cells spares the checks at the edges.
        boolean[][] open = new boolean[Method.CELLS + 2][Method.CELLS + 2];
        for (int y = 0; y < Method.CELLS; y++) {
            for (int x = 0; x < Method.CELLS; x++) {
                open[y + 1][x + 1] = walls.getPixel(x, y) != Method.WALL;
            }
        }
        int reach = connectivity == Connectivity.EIGHT ? 1 : 0;
        List<Step> steps = new ArrayList<>();
        Deque<Seed> stack = new ArrayDeque<>(List.of(new Seed(first.x() + 1, first.y() + 1)));
        while (!stack.isEmpty()) {
            Seed seed = stack.pop();
            boolean[] row = open[seed.y()];
            if (!row[seed.x()]) {
                continue;
            }
            int left = seed.x();
            while (row[left - 1]) {
                left--;
            }
            int right = left;
            while (row[right]) {
                row[right++] = false;
            }
            for (int y = seed.y() - 1; y <= seed.y() + 1; y += 2) {
                for (int x = left - reach; x < right + reach; x++) {
                    if (open[y][x] && (x == left - reach || !open[y][x - 1])) {
                        stack.push(new Seed(x, y));
                    }
                }
            }
            steps.add(new Step(left - 1, seed.y() - 1, right - left, "stack = " + stack.size()));
        }
        return steps;
    }
}
