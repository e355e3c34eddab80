package org.rastrum.internal.ground.kernel;

import java.util.function.IntSupplier;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The one vector width that every kernel uses. A second width anywhere in the JVM pollutes the type profiles inside the
 * Vector API, and JDK 17 then allocates vectors in kernels that never touched it.
 */
public final class VectorShape implements IntSupplier {
    public static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    public static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

    /** The same bits as {@link #INTS}, for 16-bit products of colour channels. */
    public static final VectorSpecies<Short> SHORTS = INTS.withLanes(short.class);

    public static final int LANES = FLOATS.length();

    /** Reports the number of lanes to code that is compiled without the incubator module. */
    @Override
    public int getAsInt() {
        return LANES;
    }
}
