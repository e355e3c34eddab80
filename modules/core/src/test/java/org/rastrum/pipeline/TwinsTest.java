package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.KernelMode;
import org.rastrum.internal.ground.kernel.Twins;
import org.rastrum.internal.ground.kernel.VectorSupport;

/** Every vector kernel has a drill, and gives the same bits in it as its scalar twin. */
class TwinsTest {
    static Stream<Class<?>> kernelSets() {
        return new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("org.rastrum.internal")
                        .stream()
                        .filter(type ->
                                type.isInterface() && type.getSimpleName().endsWith("Kernels"))
                        .map(JavaClass::reflect);
    }

    @ParameterizedTest
    @MethodSource("kernelSets")
    void twinsGiveTheSameBits(Class<?> type) throws ReflectiveOperationException {
        assumeTrue(
                VectorSupport.obstacle().isEmpty(),
                () -> VectorSupport.obstacle().orElseThrow());
        compare((Twins<?>) type.getField("TWINS").get(null));
    }

    private static <K> void compare(Twins<K> twins) {
        K vector = twins.select(KernelMode.VECTOR, 0);
        Stream<String> kernels = Arrays.stream(vector.getClass().getSuperclass().getDeclaredMethods())
                .filter(method -> !method.isSynthetic() && method.getParameterCount() > 0)
                .map(Method::getName);
        assertThat(twins.drills(new Random(0)).stream().map(Drill::name)).containsAll(kernels.toList());

        for (int seed = 0; seed < 40; seed++) {
            List<Drill<K>> onScalar = twins.drills(new Random(seed));
            List<Drill<K>> onVector = twins.drills(new Random(seed));
            for (int i = 0; i < onScalar.size(); i++) {
                onScalar.get(i).call().accept(twins.select(KernelMode.SCALAR, 0), Drill.LENGTH);
                onVector.get(i).call().accept(vector, Drill.LENGTH);
                assertThat(Objects.deepEquals(
                                onScalar.get(i).outputs().toArray(),
                                onVector.get(i).outputs().toArray()))
                        .as("%s with seed %d", onScalar.get(i).name(), seed)
                        .isTrue();
            }
        }
    }
}
