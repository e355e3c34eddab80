package org.rastrum.cli;

/**
 * Makes the Vector API available without {@code --add-modules jdk.incubator.vector}. With that flag the JVM prints a
 * warning at every start that nothing can silence, and a command's standard error should hold only its own errors. The
 * JDK loads the module on request as it does for agents, through a method that the jar's manifest opens to us.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Returns whether the module is now present. Without it the renderer uses scalar kernels, and can say why. */
    static boolean load() {
        try {
            if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, NAME);
            }
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
