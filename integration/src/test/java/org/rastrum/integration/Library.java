package org.rastrum.integration;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The named modules that users depend on. The libGDX back end has no name, as libGDX has none. */
enum Library {
    CORE,
    SCENE,
    AWT,
    WINDOW,
    GLSL,
    GL,
    SVG;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    Path target() {
        return Path.of("../modules", id(), "target");
    }

    ModuleDescriptor descriptor() {
        return ModuleFinder.of(target().resolve("classes"))
                .find("org.rastrum." + id())
                .orElseThrow()
                .descriptor();
    }

    Set<String> exportedPackages() {
        return descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
    }
}
