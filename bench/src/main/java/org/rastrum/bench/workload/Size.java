package org.rastrum.bench.workload;

/** A resolution in pixels. */
public record Size(int width, int height) {
    public static final Size FULL_HD = new Size(1920, 1080);

    /** Reads the form that {@link #toString} writes. */
    public static Size parse(String text) {
        if (!text.matches("[1-9]\\d{0,4}x[1-9]\\d{0,4}")) {
            throw new IllegalArgumentException("a size looks like 1920x1080, not " + text);
        }
        int cross = text.indexOf('x');
        return new Size(Integer.parseInt(text.substring(0, cross)), Integer.parseInt(text.substring(cross + 1)));
    }

    public float aspect() {
        return (float) width / height;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
