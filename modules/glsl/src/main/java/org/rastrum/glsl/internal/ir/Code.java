package org.rastrum.glsl.internal.ir;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.glsl.internal.source.SourceError;

/**
 * One stage of a program.
 *
 * @param size the number of values that were made for it, of which some may be in no block
 * @param shared what all versions of the code have in common
 */
public record Code(Block root, List<Value> outputs, int size, Shared shared) {
    /** The constant arrays that are indexed as the shader runs, and the errors that {@link Op#LACKING} numbers. */
    public record Shared(List<Integer> table, List<SourceError> lacks) {
        public Shared() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }
}
