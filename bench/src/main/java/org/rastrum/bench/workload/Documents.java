package org.rastrum.bench.workload;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;

/** The everyday jobs that mix shapes and text as libraries draw them. */
final class Documents {
    private Documents() {}

    /** A page whose letters are filled as paths, which is how PDF renderers draw text. */
    static Consumer<Graphics2D> outlines(Size size, long seed) {
        Font font = new Font(Font.SERIF, Font.PLAIN, 16);
        Shape[] letters = new Shape[26];
        Arrays.setAll(
                letters,
                i -> font.createGlyphVector(new FontRenderContext(null, true, true), new char[] {(char) ('a' + i)})
                        .getOutline());
        return g -> {
            Random random = new Random(seed);
            g.fillRect(0, 0, size.width(), size.height());
            g.setColor(Color.BLACK);
            for (double y = 30; y < size.height(); y += 25.7) {
                for (double x = 20; x < size.width() - 20; x += 10 + random.nextDouble()) {
                    Shape letter = letters[random.nextInt(letters.length)];
                    g.fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(letter));
                }
            }
        };
    }

    /** Buildings, and roads with casings. */
    static void map(Graphics2D g, Size size, Random random) {
        g.fillRect(0, 0, size.width(), size.height());
        g.setColor(Color.PINK);
        for (int i = 0; i < 2_000; i++) {
            g.fill(walk(random, size, 6, 14, 1.1));
        }
        for (int i = 0; i < 300; i++) {
            Shape road = walk(random, size, 15, 25, 0);
            g.setColor(Color.GRAY);
            g.setStroke(new BasicStroke(6, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(road);
            g.setColor(Color.YELLOW);
            g.setStroke(new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(road);
        }
    }

    /** Series with markers, on a gradient with a dashed grid and labels. */
    static void plot(Graphics2D g, Size size, Random random) {
        g.setPaint(new GradientPaint(0, 0, Color.WHITE, 0, size.height(), Color.CYAN));
        g.fillRect(0, 0, size.width(), size.height());
        g.setColor(Color.GRAY);
        g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {4, 2}, 0));
        for (int y = 40; y < size.height(); y += 60) {
            g.drawLine(50, y, size.width(), y);
            g.drawString(Integer.toString(y), 10, y + 4);
        }
        g.setStroke(new BasicStroke(2));
        for (int series = 1; series <= 6; series++) {
            g.setColor(Color.getHSBColor(series / 6f, 1, 0.7f));
            Path2D line = new Path2D.Double();
            double y = size.height() * series / 7.0;
            line.moveTo(50, y);
            for (int x = 62; x < size.width(); x += 12) {
                y += 8 * random.nextGaussian();
                line.lineTo(x, y);
                g.fill(new Ellipse2D.Double(x - 3, y - 3, 6, 6));
            }
            g.draw(line);
        }
    }

    /** Rows of Swing's controls, in its default look. */
    static Consumer<Graphics2D> form(Size size) {
        JPanel panel = new JPanel(new GridLayout(0, 10, 8, 8));
        for (int i = 0; i < 2 * size.height() / 36; i++) {
            panel.add(new JLabel("Item " + i));
            panel.add(new JTextField("A few words of entry " + i));
            panel.add(new JCheckBox("Sent", i % 3 == 0));
            panel.add(new JSlider(0, 100, i % 100));
            panel.add(new JButton("Remove"));
        }
        panel.setSize(size.width(), size.height());
        layOut(panel);
        return panel::print;
    }

    private static void layOut(Container parent) {
        parent.doLayout();
        for (Component child : parent.getComponents()) {
            if (child instanceof Container container) {
                layOut(container);
            }
        }
    }

    private static Shape walk(Random random, Size size, int steps, double stride, double turn) {
        double x = random.nextDouble() * size.width();
        double y = random.nextDouble() * size.height();
        double heading = random.nextDouble() * 2 * Math.PI;
        Path2D path = new Path2D.Double();
        path.moveTo(x, y);
        for (int i = 0; i < steps; i++) {
            heading += turn + 0.25 * random.nextGaussian();
            x += stride * Math.cos(heading);
            y += stride * Math.sin(heading);
            path.lineTo(x, y);
        }
        return path;
    }
}
