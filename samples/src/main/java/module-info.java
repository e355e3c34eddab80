import org.jspecify.annotations.NullMarked;

/** The samples. They are a module so that the compiler keeps them to Rastrum's public API, and export nothing. */
@NullMarked
module org.rastrum.samples {
    requires java.desktop;
    requires org.rastrum.awt;
    requires org.rastrum.core;
}
