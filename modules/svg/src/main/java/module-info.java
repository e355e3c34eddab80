import org.jspecify.annotations.NullMarked;

/** Reads and draws SVG. Start at {@code org.rastrum.svg.SvgReader}. */
@NullMarked
module org.rastrum.svg {
    requires transitive org.rastrum.awt;
    requires com.github.weisj.jsvg;
    requires java.logging;

    exports org.rastrum.svg;
}
