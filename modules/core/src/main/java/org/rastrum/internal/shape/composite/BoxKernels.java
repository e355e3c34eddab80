package org.rastrum.internal.shape.composite;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.coverage.FlatRuns;

/**
 * Paints a box of a tile, whose first pixel is at {@code at}, straight from where its coverage or colours are: text,
 * icons, panels and the insides of paths need no list of chunks. A source must have room for a vector to start at any
 * element in use.
 */
public interface BoxKernels {
    Twins<BoxKernels> TWINS = new Twins<>(BoxKernels.class, new ScalarBoxKernels(), BoxKernels::drills);

    /** Sets the pixels to one colour. */
    void fill(int color, int[] pixels, int at, int width, int height);

    /** Paints one premultiplied colour through a packed mask, from row {@code top} of the column at {@code first}. */
    void blendMask(int[] mask, int first, int stride, int top, int color, int[] pixels, int at, int width, int height);

    /** Paints one premultiplied colour over some {@link FlatRuns}. */
    void blendRuns(int[] runs, int count, int color, int[] pixels);

    /** Lays premultiplied colours over the pixels. */
    void layOver(int[] colors, int first, int stride, int[] pixels, int at, int width, int height);

    private static List<Drill<BoxKernels>> drills(Random random) {
        int[] mask = Drill.ints(random, Tile.SIZE, -1);
        int[] colors = Drill.ints(random, Tile.SIZE, 0x3F3F3F3F);
        for (int i = 0; i < colors.length; i++) {
            colors[i] |= (random.nextInt(3) + 1) << 30;
        }
        int[] filled = Drill.ints(random, 3 * Tile.SIZE, -1);
        int[] masked = filled.clone();
        int[] overlaid = filled.clone();
        int color = colors[0];
        int[] runs = {FlatRuns.of(3, 19, 255), FlatRuns.of(70, 2, random.nextInt(256))};
        int[] painted = filled.clone();
        return List.of(
                Drill.of(
                        "blendRuns",
                        (k, n) -> {
                            k.blendRuns(runs, n / 8, color, painted);
                            k.blendRuns(runs, n / 16, color | Argb.OPAQUE, painted);
                        },
                        painted),
                Drill.of("fill", (k, n) -> k.fill(color, filled, 3, n * 7 / 8, 2), filled),
                Drill.of("blendMask", (k, n) -> k.blendMask(mask, 1, 20, 3, color, masked, 3, n * 7 / 8, 2), masked),
                Drill.of("layOver", (k, n) -> k.layOver(colors, 1, 20, overlaid, 3, n * 7 / 8, 2), overlaid));
    }
}
