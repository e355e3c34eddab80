package org.rastrum.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules that hold across modules. The core's ArchitectureTest holds the order of its stages. */
class ModulesTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.rastrum");

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(ALL);
    }

    /** Within that module, OpenGlUseTest confines OpenGL to the blit. */
    @Test
    void onlyTheWindowSeesLwjgl() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.rastrum.window")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lwjgl..")
                .check(ALL);
    }

    /** The compiler sees to this between named modules, but the command is not one. */
    @Test
    void theCommandUsesOnlyWhatIsExported() {
        noClasses()
                .that()
                .resideInAPackage("org.rastrum.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.rastrum..internal..")
                .check(ALL);
    }

    @ParameterizedTest
    @EnumSource
    void signaturesShowOnlyTypesThatUsersCanName(Library library) {
        Set<String> exported = library.exportedPackages();
        assertThat(exported).noneMatch(name -> name.contains(".internal"));
        Set<String> readable = new HashSet<>(exported);
        readable.addAll(Library.CORE.exportedPackages());
        readable.add("org.joml");
        ModuleDescriptor base = Object.class.getModule().getDescriptor();
        base.exports().stream()
                .filter(export -> !export.isQualified())
                .forEach(export -> readable.add(export.source()));

        List<JavaClass> api = ALL.stream()
                .filter(type -> exported.contains(type.getPackageName()) && isVisibleType(type))
                .toList();
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : api) {
            for (JavaClass shown : typesShownBy(type)) {
                boolean desktop = (library == Library.AWT || library == Library.SVG)
                        && shown.getPackageName().matches("javax?\\..*");
                if (!shown.isPrimitive()
                        && !(isVisibleType(shown) && (desktop || readable.contains(shown.getPackageName())))) {
                    leaks.add(type.getName() + " shows " + shown.getName());
                }
            }
        }
        assertThat(api).isNotEmpty();
        assertThat(leaks).isEmpty();
    }

    /** Returns the classes in a type's header and its public and protected members, type arguments included. */
    private static Set<JavaClass> typesShownBy(JavaClass type) {
        List<JavaType> shown = new ArrayList<>(type.getInterfaces());
        // Javadoc shows what a class inherits from one that is not public as its own.
        type.getSuperclass().filter(parent -> isVisibleType(parent.toErasure())).ifPresent(shown::add);
        shown.addAll(type.getTypeParameters());
        type.getFields().stream().filter(ModulesTest::isVisible).forEach(field -> shown.add(field.getType()));
        for (JavaCodeUnit method : type.getCodeUnits()) {
            if (isVisible(method)) {
                shown.add(method.getReturnType());
                shown.addAll(method.getParameterTypes());
                shown.addAll(method.getTypeParameters());
                shown.addAll(method.getExceptionTypes());
            }
        }
        Set<JavaClass> classes = new HashSet<>();
        shown.forEach(generic -> classes.addAll(generic.getAllInvolvedRawTypes()));
        return classes;
    }

    private static boolean isVisibleType(JavaClass type) {
        return isVisible(type)
                && type.getEnclosingClass().map(ModulesTest::isVisibleType).orElse(true);
    }

    private static boolean isVisible(HasModifiers element) {
        Set<JavaModifier> modifiers = element.getModifiers();
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }
}
