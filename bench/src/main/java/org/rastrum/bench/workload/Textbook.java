package org.rastrum.bench.workload;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.rastrum.Renderer;

/** The classic methods as a book prints them: one thread, straight into an array, with no tiles and no blending. */
final class Textbook implements Workload {
    private final Size size;
    private final int[] pixels;
    private final List<Figure> figures;
    private final Consumer<Figure> method;

    /** A scan line's crossings, each as twice its column plus one if the edge runs down. */
    private int[] crossings = new int[0];

    private int color;

    Textbook(Size size, List<Figure> figures, String name) {
        this.size = size;
        this.figures = figures;
        pixels = new int[size.width() * size.height()];
        Figure.Kind kind = figures.get(0).kind;
        method = switch (kind + " " + name) {
            case "LINE slope-intercept" -> f -> slopeIntercept(f.whole[0], f.whole[1], f.whole[2], f.whole[3]);
            case "LINE dda" -> f -> dda(f.whole[0], f.whole[1], f.whole[2], f.whole[3]);
            case "LINE bresenham" -> f -> bresenham(f.whole[0], f.whole[1], f.whole[2], f.whole[3]);
            case "CIRCLE square-root" -> f -> squareRoot(f.whole[0], f.whole[1], f.whole[2]);
            case "CIRCLE midpoint" -> f -> midpoint(f.whole[0], f.whole[1], f.whole[2]);
            case "POLYGON scan-line" -> f -> scanLine(f.exact);
            default -> throw new IllegalArgumentException("no method named " + name + " draws a " + kind);
        };
    }

    @Override
    public void draw(Renderer unused) {
        Arrays.fill(pixels, 0xFFFFFFFF);
        for (Figure figure : figures) {
            color = figure.opaque.getRGB();
            method.accept(figure);
        }
    }

    @Override
    public Picture picture() {
        return new Picture(size, pixels);
    }

    /** Steps along the longer axis, so that it lights as many pixels as the other methods. */
    private void slopeIntercept(int x0, int y0, int x1, int y1) {
        if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) {
            float slope = x0 == x1 ? 0 : (float) (y1 - y0) / (x1 - x0);
            for (int x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) {
                set(x, Math.round(y0 + slope * (x - x0)));
            }
        } else {
            float slope = (float) (x1 - x0) / (y1 - y0);
            for (int y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) {
                set(Math.round(x0 + slope * (y - y0)), y);
            }
        }
    }

    private void dda(int x0, int y0, int x1, int y1) {
        int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
        float stepX = (float) (x1 - x0) / Math.max(1, steps);
        float stepY = (float) (y1 - y0) / Math.max(1, steps);
        float x = x0;
        float y = y0;
        for (int i = 0; i <= steps; i++) {
            set(Math.round(x), Math.round(y));
            x += stepX;
            y += stepY;
        }
    }

    private void bresenham(int x0, int y0, int x1, int y1) {
        int width = Math.abs(x1 - x0);
        int height = Math.abs(y1 - y0);
        int signX = Integer.signum(x1 - x0);
        int signY = Integer.signum(y1 - y0);
        int error = width - height;
        int x = x0;
        int y = y0;
        for (int left = Math.max(width, height); left >= 0; left--) {
            set(x, y);
            int doubled = 2 * error;
            if (doubled >= -height) {
                error -= height;
                x += signX;
            }
            if (doubled <= width) {
                error += width;
                y += signY;
            }
        }
    }

    private void squareRoot(int centreX, int centreY, int radius) {
        for (int x = 0, y = radius; x <= y; x++, y = (int) Math.round(Math.sqrt(radius * radius - x * x))) {
            setEight(centreX, centreY, x, y);
        }
    }

    private void midpoint(int centreX, int centreY, int radius) {
        int decision = 1 - radius;
        for (int x = 0, y = radius; x <= y; x++) {
            setEight(centreX, centreY, x, y);
            if (decision >= 0) {
                y--;
                decision -= 2 * y;
            }
            decision += 2 * x + 3;
        }
    }

    /** Fills by the non-zero rule, at pixel centres. */
    private void scanLine(double[] corners) {
        double top = size.height();
        double bottom = 0;
        for (int i = 1; i < corners.length; i += 2) {
            top = Math.min(top, corners[i]);
            bottom = Math.max(bottom, corners[i]);
        }
        for (int y = Math.max(0, (int) top); y < Math.min(size.height(), bottom); y++) {
            int count = findCrossings(corners, y + 0.5);
            int row = y * size.width();
            for (int i = 0, winding = 0; i + 1 < count; i++) {
                winding += 2 * (crossings[i] & 1) - 1;
                if (winding != 0) {
                    Arrays.fill(pixels, row + (crossings[i] >> 1), row + (crossings[i + 1] >> 1), color);
                }
            }
        }
    }

    private int findCrossings(double[] corners, double y) {
        if (crossings.length < corners.length) {
            crossings = new int[corners.length];
        }
        int count = 0;
        for (int from = corners.length - 2, to = 0; to < corners.length; from = to, to += 2) {
            if ((corners[from + 1] <= y) != (corners[to + 1] <= y)) {
                double height = corners[to + 1] - corners[from + 1];
                double x = corners[from] + (y - corners[from + 1]) * (corners[to] - corners[from]) / height;
                int column = Math.max(0, Math.min(size.width(), (int) Math.ceil(x - 0.5)));
                crossings[count++] = 2 * column + (height > 0 ? 1 : 0);
            }
        }
        Arrays.sort(crossings, 0, count);
        return count;
    }

    private void setEight(int centreX, int centreY, int x, int y) {
        for (int sign = -1; sign <= 1; sign += 2) {
            set(centreX + sign * x, centreY + y);
            set(centreX + sign * x, centreY - y);
            set(centreX + sign * y, centreY + x);
            set(centreX + sign * y, centreY - x);
        }
    }

    private void set(int x, int y) {
        if (x >= 0 && x < size.width() && y >= 0 && y < size.height()) {
            pixels[y * size.width() + x] = color;
        }
    }
}
