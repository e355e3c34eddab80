package org.rastrum.awt;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.GridLayout;
import java.util.Random;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JRadioButton;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.general.DefaultPieDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Real programs that draw through a {@code Graphics2D}. */
final class Clients {
    static final int WIDTH = 520;
    static final int HEIGHT = 380;

    private Clients() {}

    /** Returns a chart with a title, labels and a legend. */
    static JFreeChart chart(String kind) {
        Random random = new Random(5);
        XYSeriesCollection points = new XYSeriesCollection();
        DefaultCategoryDataset bars = new DefaultCategoryDataset();
        DefaultPieDataset<String> slices = new DefaultPieDataset<>();
        for (String name : new String[] {"North", "South", "East"}) {
            XYSeries series = new XYSeries(name);
            for (int i = 0; i < 40; i++) {
                series.add(i, 10 * points.getSeriesCount() + 12 * random.nextDouble());
            }
            points.addSeries(series);
            for (int quarter = 1; quarter <= 4; quarter++) {
                bars.addValue(20 + random.nextInt(80), name, "Q" + quarter);
            }
            slices.setValue(name, 20 + random.nextInt(80));
        }
        return switch (kind) {
            case "line" -> ChartFactory.createXYLineChart("Rainfall", "Day", "Millimetres", points);
            case "scatter" -> ChartFactory.createScatterPlot("Rainfall", "Day", "Millimetres", points);
            case "area" -> ChartFactory.createXYAreaChart("Rainfall", "Day", "Millimetres", points);
            case "bar" -> ChartFactory.createBarChart("Sales", "Quarter", "Units", bars);
            default -> ChartFactory.createPieChart("Share by region", slices);
        };
    }

    /** Returns a form of Swing's usual controls, laid out. */
    static JComponent form() {
        JProgressBar progress = new JProgressBar(0, 100);
        progress.setValue(60);
        progress.setStringPainted(true);
        JButton disabled = new JButton("Cancel");
        disabled.setEnabled(false);
        JPanel fields = new JPanel(new GridLayout(0, 2, 6, 6));
        fields.setBorder(BorderFactory.createTitledBorder("Order"));
        fields.add(new JLabel("<html>Name <u>and</u> <i>address</i>"));
        fields.add(new JTextField("The quick brown fox, 1234567890"));
        fields.add(new JCheckBox("Gift wrap", true));
        fields.add(new JRadioButton("Express delivery", true));
        fields.add(new JComboBox<>(new String[] {"Small", "Large"}));
        fields.add(new JSpinner());
        fields.add(new JSlider());
        fields.add(progress);
        fields.add(new JButton("Submit"));
        fields.add(disabled);
        JTabbedPane tabs = new JTabbedPane();
        tabs.add("Items", new JScrollPane(new JTable(new Object[][] {{"Pens", 12}, {"Ink", 3}}, new Object[] {"A", "B"
        })));
        tabs.add("Notes", new JPanel());
        JPanel lists = new JPanel(new GridLayout(1, 2));
        lists.add(tabs);
        lists.add(new JScrollPane(
                new JTree(), JScrollPane.VERTICAL_SCROLLBAR_ALWAYS, JScrollPane.HORIZONTAL_SCROLLBAR_NEVER));
        JPanel form = new JPanel(new BorderLayout());
        form.add(fields, BorderLayout.NORTH);
        form.add(lists);
        form.setSize(WIDTH, HEIGHT);
        layOut(form);
        return form;
    }

    /** Swing validates only what is in a window. */
    private static void layOut(Component component) {
        component.doLayout();
        if (component instanceof Container container) {
            for (Component child : container.getComponents()) {
                layOut(child);
            }
        }
    }
}
