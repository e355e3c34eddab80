package org.rastrum.awt.internal.input;

/** The window systems under AWT, whose events differ. */
enum Platform {
    X11,
    WINDOWS,
    MAC;

    static final Platform CURRENT = of(System.getProperty("os.name", ""));

    private static Platform of(String system) {
        if (system.startsWith("Windows")) {
            return WINDOWS;
        }
        return system.startsWith("Mac") ? MAC : X11;
    }
}
