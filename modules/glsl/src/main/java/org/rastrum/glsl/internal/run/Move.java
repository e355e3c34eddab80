package org.rastrum.glsl.internal.run;

/** A copy from one operand to another. */
record Move(boolean isInt, int from, int to) {
    static void runAll(Move[] moves, Machine machine) {
        for (Move move : moves) {
            machine.copy(move.isInt, move.from, move.to);
        }
    }
}
