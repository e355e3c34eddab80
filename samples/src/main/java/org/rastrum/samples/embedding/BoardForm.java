package org.rastrum.samples.embedding;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.rastrum.Renderer;
import org.rastrum.app.App;
import org.rastrum.awt.AppPanel;

/** An ordinary Swing form with a live 3D view. Clicking a piece selects it in the list, and the other way round. */
public final class BoardForm {
    private static final int FIRST_SPEED = 12;

    private BoardForm() {}

    /** Returns the form. Call it on Swing's thread. */
    public static JPanel create(Renderer renderer) {
        List<Piece> pieces = Piece.all();
        JList<Piece> list = new JList<>(pieces.toArray(Piece[]::new));
        JSlider speed = new JSlider(0, 90, FIRST_SPEED);
        // A slider asks for 200 pixels, which would leave a narrow window little room for the view.
        speed.setPreferredSize(new Dimension(100, speed.getPreferredSize().height));
        JCheckBox wireframe = new JCheckBox("Wireframe");
        JLabel status = new JLabel();

        BoardView view = new BoardView(pieces, index -> SwingUtilities.invokeLater(() -> select(list, index)));
        AppPanel panel = new AppPanel(view, renderer);
        Runnable update = () -> {
            view.selected = list.getSelectedIndex();
            view.degreesPerSecond = speed.getValue();
            view.wireframe = wireframe.isSelected();
            panel.requestFrame();
            status.setText(list.isSelectionEmpty() ? "Nothing is picked" : describe(list.getSelectedValue()));
        };
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.addListSelectionListener(event -> update.run());
        speed.addChangeListener(event -> update.run());
        wireframe.addItemListener(event -> update.run());
        list.setSelectedIndex(0);

        JPanel settings = new JPanel(new GridLayout(0, 1));
        settings.add(new JLabel("Turning speed"));
        settings.add(speed);
        settings.add(wireframe);
        JPanel side = new JPanel(new BorderLayout(0, 8));
        side.add(new JLabel("Click a piece"), BorderLayout.NORTH);
        side.add(new JScrollPane(list), BorderLayout.CENTER);
        side.add(settings, BorderLayout.SOUTH);
        JPanel form = new JPanel(new BorderLayout(12, 8));
        form.setBorder(BorderFactory.createEmptyBorder(12, 12, 8, 12));
        form.add(side, BorderLayout.WEST);
        form.add(panel, BorderLayout.CENTER);
        form.add(status, BorderLayout.SOUTH);
        return form;
    }

    /** Returns the 3D view without the form, turning. It is an app like any other. */
    public static App viewAlone() {
        BoardView view = new BoardView(Piece.all(), index -> {});
        view.degreesPerSecond = FIRST_SPEED;
        return view;
    }

    private static void select(JList<Piece> list, int index) {
        if (index == BoardView.NOTHING) {
            list.clearSelection();
        } else {
            list.setSelectedIndex(index);
        }
    }

    private static String describe(Piece piece) {
        return piece.name() + ": " + piece.mesh().primitiveCount() + " triangles";
    }
}
