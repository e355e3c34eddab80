import org.jspecify.annotations.NullMarked;

/** Models: what they are made of, how they are read from files, and how they are lit and drawn. */
@NullMarked
module org.rastrum.scene {
    requires transitive org.rastrum.core;
    requires com.fasterxml.jackson.core;
    requires drako;
    requires java.desktop;
    requires java.management;
    requires jgltf.impl.v2;
    requires jgltf.model;

    exports org.rastrum.scene;
    exports org.rastrum.scene.io;
    exports org.rastrum.scene.render;
}
