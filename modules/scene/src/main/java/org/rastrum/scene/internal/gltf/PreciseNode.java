package org.rastrum.scene.internal.gltf;

import de.javagl.jgltf.impl.v2.Node;
import org.jspecify.annotations.Nullable;

/** A node whose transform is read as doubles. The schema's floats would round a surveyed place to half a metre. */
final class PreciseNode extends Node {
    double @Nullable [] matrix;
    double @Nullable [] translation;
    double @Nullable [] rotation;
    double @Nullable [] scale;
}
