package org.rastrum.scene.internal.polygon;

/** Numbers the distinct triples of ints that it is shown, from 0, in order of first sight. */
final class TripleIndex {
    private final IntList triples = new IntList();

    /**
     * For each small {@code a}, the first triple that began with it. Most positions of a mesh have one normal and one
     * texture coordinate, so this spares most look-ups the hash table's cache miss. An entry counts only if the triple
     * that it names agrees, so the array never needs clearing.
     */
    private final int[] firstWith;

    /** The other triples' numbers plus one: an open-addressed hash table that is at most half full. */
    private int[] slots = new int[16];

    private int hashed;

    /** Makes an index that is quickest for triples whose first member is from 0 to below {@code directRange}. */
    TripleIndex(int directRange) {
        firstWith = new int[directRange];
    }

    int indexOf(int a, int b, int c) {
        if (a >= 0 && a < firstWith.length) {
            int first = firstWith[a];
            if (first >= size() || get(first, 0) != a) {
                firstWith[a] = append(a, b, c);
                return firstWith[a];
            }
            if (holds(first, a, b, c)) {
                return first;
            }
        }
        if (hashed >= slots.length / 2) {
            grow();
        }
        int slot = findSlot(a, b, c);
        if (slots[slot] == 0) {
            slots[slot] = append(a, b, c) + 1;
            hashed++;
        }
        return slots[slot] - 1;
    }

    int size() {
        return triples.size() / 3;
    }

    /** Returns member 0, 1 or 2 of a triple. */
    int get(int index, int member) {
        return triples.get(3 * index + member);
    }

    void clear() {
        triples.clear();
        slots = new int[16];
        hashed = 0;
    }

    private int append(int a, int b, int c) {
        triples.add(a);
        triples.add(b);
        triples.add(c);
        return size() - 1;
    }

    private int findSlot(int a, int b, int c) {
        int mask = slots.length - 1;
        int slot = (int) mix(mix(mix(a) + b) + c) & mask;
        while (slots[slot] != 0 && !holds(slots[slot] - 1, a, b, c)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private static long mix(long value) {
        long product = value * 0x9E3779B97F4A7C15L;
        return product ^ product >>> 32;
    }

    private boolean holds(int index, int a, int b, int c) {
        return get(index, 0) == a && get(index, 1) == b && get(index, 2) == c;
    }

    private void grow() {
        int[] old = slots;
        slots = new int[2 * old.length];
        for (int entry : old) {
            if (entry != 0) {
                slots[findSlot(get(entry - 1, 0), get(entry - 1, 1), get(entry - 1, 2))] = entry;
            }
        }
    }
}
