package org.rastrum.cli.render;

import java.io.Console;
import java.io.PrintWriter;

/** A one-line bar that is redrawn in place. It needs no more of a terminal than a carriage return. */
final class ProgressBar {
    private static final int CELLS = 24;
    private static final int LINE_WIDTH = 78;

    private final PrintWriter out;
    private final boolean visible;
    private final long start = System.nanoTime();
    private int drawnLength;

    ProgressBar(PrintWriter out, boolean visible) {
        this.out = out;
        this.visible = visible;
    }

    /** Whether a person is watching. On Java 22 to 24 there is a console even when the output is redirected. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is asked too, where it exists
    static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    /** Shows the share of the work that is done, from 0 to 1, and what is being worked on. */
    void show(double done, String label) {
        if (!visible) {
            return;
        }
        int filled = (int) (done * CELLS);
        long secondsLeft = done == 0 ? 0 : Math.round((System.nanoTime() - start) / 1e9 * (1 - done) / done);
        String line = "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (100 * done) + "% "
                + (secondsLeft > 0 ? secondsLeft + " s left, " : "")
                + label.replaceAll("\\p{Cc}", "?");
        draw(line.substring(0, Math.min(line.length(), LINE_WIDTH)));
    }

    /** Frees the line for a message, or for the shell's prompt. */
    void erase() {
        if (drawnLength > 0) {
            draw("");
            out.print('\r');
            out.flush();
        }
    }

    private void draw(String line) {
        out.print('\r' + line + " ".repeat(Math.max(0, drawnLength - line.length())));
        out.flush();
        drawnLength = line.length();
    }
}
