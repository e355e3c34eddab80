package org.rastrum.internal.ground.bin;

import java.util.Arrays;
import org.rastrum.internal.ground.tile.Tile;

/**
 * What one batch of primitives leaves for the tiles: records in an arena of words, and for each tile a list of entries
 * in submission order. An entry's payload is the offset of a record, or 0. One worker fills a batch and no one changes
 * it afterwards, so there are no locks.
 */
public final class Bins {
    /** An entry takes two words as it is added, and two more once sorted. */
    private static final int WORDS_PER_ENTRY = 4;

    /** Most records have no more words than this, and so lie in one cache line or two. */
    private static final int SHORT_RECORD = 7;

    private static final int MOST_RECORDS_IN_CHUNK = 32;

    private int[] words = new int[256];
    private int wordCount;

    /** For each tile, the next free word of its chunk and the chunk's end. */
    private int[] chunks = new int[0];

    private boolean hasChunks;

    private int[] addedTiles = new int[256];
    private int[] addedPayloads = new int[256];
    private int entryCount;

    /** Pairs of a command's number and its first entry, in the order added. */
    private int[] segments = new int[16];

    private int segmentWords;

    private int[] payloads = new int[0];
    private int[] commands = new int[0];
    private int[] tileEnds = new int[0];

    private int tileCount;
    private int tileColumns;
    private int budgetWords;

    /** Empties the bins, for a surface of the given size in tiles. */
    public void reset(int columns, int rows, int budget) {
        tileColumns = columns;
        tileCount = columns * rows;
        budgetWords = budget;
        claim(words, 0, hasChunks ? 0 : Math.min(wordCount, words.length));
        wordCount = 0;
        hasChunks = false;
        entryCount = 0;
        segmentWords = 0;
    }

    /** Makes the entries that follow belong to the command with this number. */
    public void beginCommand(int command) {
        if (segmentWords == segments.length) {
            segments = Arrays.copyOf(segments, 2 * segmentWords);
        }
        segments[segmentWords++] = command;
        segments[segmentWords++] = entryCount;
    }

    /** Reserves a record of {@code count} words and returns its offset. Call {@link #words} after this, not before. */
    public int reserve(int count) {
        int offset = wordCount;
        wordCount += count;
        if (wordCount > words.length) {
            words = Arrays.copyOf(words, wordCount + wordCount / 2);
        }
        return offset;
    }

    /**
     * As {@link #reserve}, next to other records of the tile that holds a pixel. Each tile fills a chunk of the arena,
     * and chunks grow with the number of entries, so that little of them is left unused.
     */
    public int reserveNear(int x, int y, int count) {
        if (!hasChunks) {
            chunks = chunks.length < 2 * tileCount ? new int[2 * tileCount] : chunks;
            Arrays.fill(chunks, 0, 2 * tileCount, 0);
            hasChunks = true;
        }
        int at = 2 * ((y >> Tile.SHIFT) * tileColumns + (x >> Tile.SHIFT));
        int offset = chunks[at];
        if (offset + count > chunks[at + 1]) {
            offset = reserve(count * Math.min(1 + entryCount / tileCount / 2, MOST_RECORDS_IN_CHUNK));
            chunks[at + 1] = wordCount;
            claim(words, offset, wordCount);
        }
        chunks[at] = offset + count;
        return offset;
    }

    public int[] words() {
        return words;
    }

    public int tileColumns() {
        return tileColumns;
    }

    /** Adds an entry to the list of tile number {@code row * tileColumns + column}. */
    public void add(int tile, int payload) {
        int entry = entryCount++;
        if (entry == addedTiles.length) {
            // Here and in seal(), the array that is tested grows last: the bins outlive an OutOfMemoryError.
            addedPayloads = Arrays.copyOf(addedPayloads, entry + entry / 2);
            addedTiles = Arrays.copyOf(addedTiles, addedPayloads.length);
        }
        addedTiles[entry] = tile;
        addedPayloads[entry] = payload;
    }

    /** Adds an entry to each tile that a box of pixels touches. The box lies on the surface; its ends are included. */
    public void addBox(int left, int top, int right, int bottom, int payload) {
        if (((left ^ right) | (top ^ bottom)) < Tile.SIZE) { // Most boxes lie in one tile.
            add((top >> Tile.SHIFT) * tileColumns + (left >> Tile.SHIFT), payload);
            return;
        }
        for (int row = top >> Tile.SHIFT; row <= bottom >> Tile.SHIFT; row++) {
            for (int column = left >> Tile.SHIFT; column <= right >> Tile.SHIFT; column++) {
                add(row * tileColumns + column, payload);
            }
        }
    }

    /** Tells whether the batch has used up its share of the bin budget. Adding more still works. */
    public boolean isFull() {
        return wordCount + (long) WORDS_PER_ENTRY * entryCount >= budgetWords;
    }

    public int entryCount() {
        return entryCount;
    }

    /** Groups the entries by tile with a counting sort, which keeps each tile's entries in the order added. */
    public void seal() {
        if (tileEnds.length < tileCount) {
            tileEnds = new int[tileCount];
        }
        if (payloads.length < entryCount) {
            commands = new int[addedTiles.length];
            payloads = new int[addedTiles.length];
        }
        claim(payloads, 0, entryCount);
        claim(commands, 0, entryCount);
        int[] next = tileEnds;
        Arrays.fill(next, 0, tileCount, 0);
        for (int entry = 0; entry < entryCount; entry++) {
            next[addedTiles[entry]]++;
        }
        for (int tile = 0, start = 0; tile < tileCount; tile++) {
            int count = next[tile];
            next[tile] = start;
            start += count;
        }
        for (int segment = 0; segment < segmentWords; segment += 2) {
            int command = segments[segment];
            int end = segment + 2 < segmentWords ? segments[segment + 3] : entryCount;
            for (int entry = segments[segment + 1]; entry < end; entry++) {
                int sorted = next[addedTiles[entry]]++;
                payloads[sorted] = addedPayloads[entry];
                commands[sorted] = command;
            }
        }
    }

    /**
     * Takes back cache lines that other cores read in the last frame. The wide stores of a fill ask for many lines at
     * once, where the stores of records would wait for each in turn.
     */
    private static void claim(int[] array, int from, int to) {
        Arrays.fill(array, from, to, 0);
    }

    /** Returns the first sorted entry of a tile. */
    public int start(int tile) {
        return tile == 0 ? 0 : tileEnds[tile - 1];
    }

    public int end(int tile) {
        return tileEnds[tile];
    }

    /** Reads the first words of each of a tile's records, so that the waits for them overlap, and returns the sum. */
    public int readAhead(int tile) {
        int sum = 0;
        for (int entry = start(tile), end = end(tile); entry < end; entry++) {
            int record = payloads[entry];
            sum += words[record] + words[Math.min(record + SHORT_RECORD, words.length) - 1] + commands[entry];
        }
        return sum;
    }

    /** Returns the payload of each sorted entry. */
    public int[] payloads() {
        return payloads;
    }

    /** Returns the number of the command that added each sorted entry. */
    public int[] commands() {
        return commands;
    }
}
