import org.jspecify.annotations.NullMarked;

/** Rastrum for programs that use AWT or Swing. Start at {@code org.rastrum.awt.RastrumGraphics}. */
@NullMarked
module org.rastrum.awt {
    requires transitive java.desktop;
    requires transitive org.rastrum.core;

    exports org.rastrum.awt;
}
