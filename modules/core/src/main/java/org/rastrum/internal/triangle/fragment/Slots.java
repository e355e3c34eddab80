package org.rastrum.internal.triangle.fragment;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;
import org.rastrum.internal.triangle.shade.Planes;

/** The triangles that a visibility buffer refers to. They are numbered from 1, since 0 stands for none. */
final class Slots {
    /** A tile with more triangles than this is shaded in instalments. */
    private static final int CAPACITY = 1 << 14;

    /** Its sign bit counts a slot into the list of {@link #makePlanes}, which clears the bit to list it only once. */
    private static final int NO_PLANES = -1;

    // For each slot: its triangle's place in "draws", the header of its record, and its planes once it has any.
    final int[] drawNumbers = new int[CAPACITY];
    private final int[] headers = new int[CAPACITY * Primitive.HEADER];
    private final int[] planeOffsets = new int[CAPACITY];

    private final List<Draw> draws = new ArrayList<>();
    private final int[] lackingPlanes = new int[Tile.PIXELS + 1];
    private int next = 1;

    /** Returns the slot that {@link #add} will give out. */
    int next() {
        return next;
    }

    boolean isFull() {
        return next == CAPACITY;
    }

    /** Makes the triangles that follow belong to a draw. */
    @SuppressWarnings("ReferenceEquality")
    void begin(Draw draw) {
        if (draws.isEmpty() || draws.get(draws.size() - 1) != draw) {
            draws.add(draw);
        }
    }

    void add(int[] words, int record) {
        int slot = next++;
        for (int i = 0; i < Primitive.HEADER; i++) {
            headers[slot * Primitive.HEADER + i] = words[record + i];
        }
        drawNumbers[slot] = draws.size() - 1;
        planeOffsets[slot] = NO_PLANES;
    }

    int drawCount() {
        return draws.size();
    }

    Draw draw(int slot) {
        return draws.get(drawNumbers[slot]);
    }

    /** Gives planes to the triangles that show in some runs. They are listed first, without a branch to mispredict. */
    void makePlanes(VisibleRuns runs, Planes planes) {
        int count = 0;
        for (int run = 0; run < runs.count(); run++) {
            int slot = runs.slot(run);
            lackingPlanes[count] = slot;
            count += planeOffsets[slot] >>> 31;
            planeOffsets[slot] &= Integer.MAX_VALUE;
        }
        for (int i = 0; i < count; i++) {
            int slot = lackingPlanes[i];
            planeOffsets[slot] = planes.addTriangle(draw(slot), headers, slot * Primitive.HEADER);
        }
    }

    int planeOffset(int slot) {
        return planeOffsets[slot];
    }

    void clear() {
        draws.clear();
        next = 1;
    }
}
