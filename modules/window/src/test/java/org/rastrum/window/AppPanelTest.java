package org.rastrum.window;

import java.util.concurrent.FutureTask;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.rastrum.Renderer;
import org.rastrum.app.App;
import org.rastrum.awt.AppPanel;

class AppPanelTest extends HostContract {
    @Override
    void host(App hosted, Renderer with) throws Exception {
        FutureTask<AppPanel> opening = new FutureTask<>(() -> {
            AppPanel panel = new AppPanel(hosted, with);
            JFrame frame = new JFrame(TITLE);
            frame.setUndecorated(true);
            frame.add(panel);
            frame.setSize(WIDTH, HEIGHT);
            frame.setVisible(true);
            return panel;
        });
        SwingUtilities.invokeLater(opening);
        AppPanel panel = opening.get();
        try {
            panel.completion().toCompletableFuture().get();
        } finally {
            SwingUtilities.invokeAndWait(
                    () -> SwingUtilities.getWindowAncestor(panel).dispose());
        }
    }
}
