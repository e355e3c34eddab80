package org.rastrum;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The direction of dependencies between the core's packages. Internal ones go by the rest of their name. */
class ArchitectureTest {
    /** What every stage stands on. Each may use those before it. */
    private static final List<String> GROUND = Stream.concat(
                    Stream.of("internal"),
                    under("ground", "kernel", "color", "filter", "schedule", "tile", "bin", "engine").stream())
            .toList();

    /**
     * The way of a triangle, between the data that its stages share and the command that drives them. Each may use
     * those before it.
     */
    private static final List<String> STAGES_3D = under(
            "triangle",
            "texture",
            "lanes",
            "data",
            "vertex",
            "clip",
            "setup",
            "raster",
            "shade",
            "blend",
            "fragment",
            "submit");

    /** The way of a 2D shape, likewise. */
    private static final List<String> STAGES_2D =
            under("shape", "coverage", "outline", "polygon", "analytic", "plot", "composite", "submit");

    /** Exported descriptions of what to draw, which the stages read. */
    private static final List<String> VALUES =
            List.of("org.rastrum.state", "org.rastrum.shader", "org.rastrum.shape", "org.rastrum.paint");

    private static final String FRONT = "org.rastrum";

    /** Exported packages that stand on the front one, as a user's code does. */
    private static final List<String> ON_TOP = List.of("org.rastrum.app", "org.rastrum.display", "org.rastrum.mesh");

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(FRONT);

    @Test
    void everyPackageHasItsPlace() {
        assertThat(CORE.stream()
                        .filter(type -> !type.getSimpleName().equals("package-info"))
                        .map(ArchitectureTest::packageOf)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(GROUND, STAGES_3D, STAGES_2D, VALUES, List.of(FRONT), ON_TOP)
                                .flatMap(List::stream)
                                .toList());
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void theGroundKnowsNothingOfWhatIsDrawn() {
        assertNoUse((user, used) -> GROUND.contains(user) && !isEarlier(used, user, GROUND));
    }

    @Test
    void aStageUsesOnlyEarlierStagesOfItsOwnKind() {
        assertNoUse((user, used) -> isStage(user)
                && isStage(used)
                && !isEarlier(used, user, STAGES_3D)
                && !isEarlier(used, user, STAGES_2D));
    }

    @Test
    void nothingBeneathTheFrontPackageUsesIt() {
        assertNoUse((user, used) -> !ON_TOP.contains(user) && (used.equals(FRONT) || ON_TOP.contains(used)));
    }

    @Test
    void whatStandsOnTopReachesNoStage() {
        assertNoUse((user, used) -> ON_TOP.contains(user) && isStage(used));
    }

    @Test
    void onlyVectorKernelsLinkToTheIncubatorModule() {
        assertThat(dependencies()
                        .filter(use -> use.getTargetClass().getPackageName().equals("jdk.incubator.vector"))
                        .map(use -> use.getOriginClass().getName())
                        .distinct())
                .isNotEmpty()
                .allMatch(name -> name.matches(".*\\.Vector(\\w*Kernels|Shape)(\\$.*)?"));
    }

    /** Asserts that no class uses one in another of the core's packages, where the two packages are as described. */
    private static void assertNoUse(BiPredicate<String, String> forbidden) {
        assertThat(dependencies()
                        .filter(use -> use.getTargetClass().getPackageName().startsWith(FRONT))
                        .filter(use -> {
                            String user = packageOf(use.getOriginClass());
                            String used = packageOf(use.getTargetClass());
                            return !user.equals(used) && forbidden.test(user, used);
                        })
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    private static Stream<Dependency> dependencies() {
        return CORE.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream());
    }

    private static boolean isStage(String name) {
        return STAGES_3D.contains(name) || STAGES_2D.contains(name);
    }

    private static boolean isEarlier(String first, String second, List<String> order) {
        return order.contains(first) && order.indexOf(first) < order.indexOf(second);
    }

    private static String packageOf(JavaClass type) {
        String name = type.getPackageName();
        return name.replaceFirst("^org.rastrum.internal\\.", "").replace("org.rastrum.internal", "internal");
    }

    private static List<String> under(String parent, String... names) {
        return Stream.of(names).map(name -> parent + "." + name).toList();
    }
}
