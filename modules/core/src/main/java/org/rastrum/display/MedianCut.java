package org.rastrum.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Heckbert's median cut: put the picture's colours in one box, cut a box in two until there are enough, and take each
 * box's mean. The box and the axis to cut are those with the most squared error, and the cut falls at the mean, so that
 * a large plain background takes one colour instead of half of them.
 */
final class MedianCut {
    /** The distinct colours, which cutting reorders: the number of pixels in the high half, RGB in the low. */
    private final long[] entries;

    private record Box(int from, int to, int meanColor, int widestShift, double widestMean, double error) {}

    private MedianCut(int[] pixels) {
        int[] sorted = Arrays.stream(pixels).map(pixel -> pixel & 0xFFFFFF).toArray();
        Arrays.sort(sorted);
        int distinct = 1;
        for (int i = 1; i < sorted.length; i++) {
            distinct += sorted[i] == sorted[i - 1] ? 0 : 1;
        }
        entries = new long[distinct];
        for (int i = 0, entry = -1; i < sorted.length; i++) {
            if (i == 0 || sorted[i] != sorted[i - 1]) {
                entries[++entry] = sorted[i];
            }
            entries[entry] += 1L << 32;
        }
    }

    static int[] choose(int[] pixels, int size) {
        MedianCut cut = new MedianCut(pixels);
        List<Box> boxes = new ArrayList<>(List.of(cut.measure(0, cut.entries.length)));
        while (boxes.size() < Math.min(size, cut.entries.length)) {
            Box worst =
                    boxes.stream().max(Comparator.comparingDouble(Box::error)).orElseThrow();
            int middle = cut.partition(worst);
            boxes.remove(worst);
            boxes.add(cut.measure(worst.from(), middle));
            boxes.add(cut.measure(middle, worst.to()));
        }
        return boxes.stream().mapToInt(Box::meanColor).sorted().toArray();
    }

    private Box measure(int from, int to) {
        int meanColor = 0;
        int widestShift = 0;
        double widestMean = 0;
        double widestError = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            long count = 0;
            long sum = 0;
            for (int i = from; i < to; i++) {
                count += weight(i);
                sum += weight(i) * channel(i, shift);
            }
            double mean = (double) sum / count;
            double error = 0;
            for (int i = from; i < to; i++) {
                error += weight(i) * (channel(i, shift) - mean) * (channel(i, shift) - mean);
            }
            meanColor |= (int) Math.round(mean) << shift;
            if (error > widestError) {
                widestShift = shift;
                widestMean = mean;
                widestError = error;
            }
        }
        return new Box(from, to, meanColor, widestShift, widestMean, widestError);
    }

    /** Moves the colours below the mean to the front. A box with any error has some on each side. */
    private int partition(Box box) {
        int middle = box.from();
        for (int i = box.from(); i < box.to(); i++) {
            if (channel(i, box.widestShift()) < box.widestMean()) {
                long entry = entries[i];
                entries[i] = entries[middle];
                entries[middle++] = entry;
            }
        }
        return middle;
    }

    private long weight(int entry) {
        return entries[entry] >>> 32;
    }

    private int channel(int entry, int shift) {
        return (int) entries[entry] >> shift & 0xFF;
    }
}
