package org.rastrum.bench.workload;

import java.awt.Color;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.rastrum.Renderer;
import org.rastrum.awt.RastrumGraphics;

/** An everyday job for a {@link Graphics2D}, from making its images to disposing of their graphics. */
public final class Errand implements Workload {
    /** Each is a job and the type of its images. */
    public static final List<String> NAMES = List.of(
            "page-argb",
            "page-bgr",
            "icons-argb",
            "icons-bgr",
            "labels-argb",
            "labels-bgr",
            "cells-argb",
            "cells-bgr",
            "outlines-argb",
            "map-argb",
            "plot-argb",
            "form-argb",
            "thumbnail-rgb",
            "bilinear-rgb",
            "bicubic-rgb",
            "copy-bgr");

    private static final Map<String, Integer> TYPES = Map.of(
            "rgb",
            BufferedImage.TYPE_INT_RGB,
            "argb",
            BufferedImage.TYPE_INT_ARGB,
            "bgr",
            BufferedImage.TYPE_3BYTE_BGR);

    private static final Size LABEL = new Size(240, 48);
    private static final Size THUMBNAIL = new Size(256, 144);

    private final Size frame;
    private final boolean onRastrum;
    private final int type;
    private final Size size;
    private final int images;
    private final Consumer<Graphics2D> content;
    private BufferedImage last = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

    Errand(String name, boolean onRastrum, Size frame, long seed) {
        String job = name.substring(0, name.indexOf('-'));
        this.frame = frame;
        this.onRastrum = onRastrum;
        type = TYPES.getOrDefault(name.substring(job.length() + 1), BufferedImage.TYPE_INT_RGB);
        size = job.equals("labels") ? LABEL : job.equals("thumbnail") ? THUMBNAIL : frame;
        images = job.equals("labels") ? 200 : 1;
        content = switch (job) {
            case "page" -> g -> page(g, new Random(seed));
            case "icons" -> icons(seed);
            case "labels" -> Errand::label;
            case "cells" -> this::cells;
            case "outlines" -> Documents.outlines(frame, seed);
            case "map" -> g -> Documents.map(g, frame, new Random(seed));
            case "plot" -> g -> Documents.plot(g, frame, new Random(seed));
            case "form" -> Documents.form(frame);
            case "thumbnail", "bilinear" -> photo(2, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            case "bicubic" -> photo(2, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
            default -> photo(1, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        };
    }

    @Override
    public void draw(Renderer renderer) {
        for (int i = 0; i < images; i++) {
            last = new BufferedImage(size.width(), size.height(), type);
            Graphics2D g = onRastrum ? RastrumGraphics.create(last, renderer) : last.createGraphics();
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            content.accept(g);
            g.dispose();
        }
    }

    /** Returns the last image, repeated to fill the frame. */
    @Override
    public Picture picture() {
        int[] pixels = new int[frame.width() * frame.height()];
        Arrays.setAll(
                pixels, i -> last.getRGB(i % frame.width() % last.getWidth(), i / frame.width() % last.getHeight()));
        return new Picture(frame, pixels);
    }

    private void page(Graphics2D g, Random random) {
        g.fillRect(0, 0, size.width(), size.height());
        g.setColor(Color.BLACK);
        g.setFont(new Font(Font.SERIF, Font.PLAIN, 16));
        char[] line = new char[size.width() / 10];
        for (int y = 30; y < size.height(); y += 26) {
            for (int i = 0; i < line.length; i++) {
                line[i] = random.nextInt(6) == 0 ? ' ' : (char) random.nextInt('a', 'z' + 1);
            }
            g.drawString(new String(line), 20, y);
        }
    }

    private Consumer<Graphics2D> icons(long seed) {
        BufferedImage sheet = new BufferedImage(8 * 24, 24, BufferedImage.TYPE_INT_ARGB);
        Graphics2D maker = sheet.createGraphics();
        maker.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        maker.setPaint(new GradientPaint(0, 0, Color.RED, sheet.getWidth(), 0, new Color(0x900080FF, true)));
        for (int x = 0; x < sheet.getWidth(); x += 24) {
            maker.fillRoundRect(x + 1, 1, 22, 22, 12, 12);
        }
        maker.dispose();
        return g -> {
            g.fillRect(0, 0, size.width(), size.height());
            Random random = new Random(seed);
            for (int i = 0; i < 5_000; i++) {
                int x = random.nextInt(size.width());
                int y = random.nextInt(size.height());
                g.drawImage(sheet, x, y, x + 24, y + 24, i % 8 * 24, 0, i % 8 * 24 + 24, 24, null);
            }
        };
    }

    private static void label(Graphics2D g) {
        g.fillRect(0, 0, LABEL.width(), LABEL.height());
        g.setColor(Color.ORANGE);
        g.fillRoundRect(3, 3, LABEL.width() - 6, LABEL.height() - 6, 16, 16);
        g.setColor(Color.BLACK);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 18));
        g.drawString("Parcel 3 of 12", 16, 31);
    }

    private void cells(Graphics2D g) {
        g.fillRect(0, 0, size.width(), size.height());
        g.clip(new RoundRectangle2D.Double(8, 8, size.width() - 16, size.height() - 16, 200, 200));
        for (int y = 0; y < size.height(); y += 30) {
            for (int x = 0; x < size.width(); x += 80) {
                Graphics2D cell = (Graphics2D) g.create(x, y, 78, 28);
                cell.setColor(new Color(0xC0C0C0 | (x * 613 + y)));
                cell.fillRect(0, 0, 78, 28);
                cell.setColor(Color.DARK_GRAY);
                cell.drawString(Integer.toString(x * y), 4, 19);
                cell.dispose();
            }
        }
    }

    /** Stretches a picture of some times the frame's size over the image. It is BGR, as a decoded JPEG is. */
    private Consumer<Graphics2D> photo(int times, Object interpolation) {
        BufferedImage photo =
                new BufferedImage(times * frame.width(), times * frame.height(), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D maker = photo.createGraphics();
        maker.setPaint(new GradientPaint(0, 0, Color.BLUE, 170, 90, Color.YELLOW, true));
        maker.fillRect(0, 0, photo.getWidth(), photo.getHeight());
        maker.dispose();
        return g -> {
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation);
            g.drawImage(photo, 0, 0, size.width(), size.height(), null);
        };
    }
}
