package org.rastrum.gdx;

import com.badlogic.gdx.utils.Clipboard;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The system's clipboard in a window, and otherwise one of the application's own. */
final class TextClipboard implements Clipboard {
    private final java.awt.datatransfer.Clipboard clipboard;

    TextClipboard(boolean ofSystem) {
        clipboard = ofSystem
                ? Toolkit.getDefaultToolkit().getSystemClipboard()
                : new java.awt.datatransfer.Clipboard("Rastrum");
    }

    @Override
    public boolean hasContents() {
        return getContents() != null;
    }

    @Override
    public @Nullable String getContents() {
        try {
            return (String) clipboard.getData(DataFlavor.stringFlavor);
        } catch (UnsupportedFlavorException | IOException | IllegalStateException e) {
            // It holds no text, or another program has it open.
            return null;
        }
    }

    @Override
    public void setContents(String text) {
        clipboard.setContents(new StringSelection(text), null);
    }
}
