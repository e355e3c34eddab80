package org.rastrum.scene.internal.sky;

import java.util.Arrays;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Panorama;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/**
 * Surroundings made ready for shading: blurred for each roughness, and summed for matte surfaces. A blur is made when a
 * shader first needs it. Threads may share a sky.
 */
public final class Sky {
    /** Blurs are worked out for each tenth of roughness. At the first, and below it, the source is left sharp. */
    private static final int TENTHS = 10;

    /** The cells a side for each tenth from the second: about one to the half width of its lobe. */
    private static final int[] CELLS = {64, 40, 32, 24, 16, 16, 16, 16, 16};

    /** The steps of roughness from one tenth to the next. So many can be told apart by no eye, and need no blend. */
    private static final int STEPS = 8;

    private final Patches patches;
    private final Irradiance[] irradiance;

    /** By step of roughness. Filled under the lock, and read without it: a blur is safe behind its final field. */
    private final @Nullable Blur[] blurs = new Blur[TENTHS * STEPS + 1];

    /** A table for each channel. */
    private static final class Blur {
        final Table[] tables;

        Blur(Table[] tables) {
            this.tables = tables;
        }
    }

    private static final class Studio {
        static final Sky SKY = new Sky(new Room());
    }

    Sky(Source source) {
        patches = new Patches(source);
        irradiance = new Irradiance[patches.channels];
        for (int channel = 0; channel < irradiance.length; channel++) {
            irradiance[channel] = new Irradiance(patches, channel);
        }
    }

    public static Sky studio() {
        return Studio.SKY;
    }

    public static Sky of(Panorama panorama) {
        return new Sky(new PanoramaSource(panorama));
    }

    /** Returns 1 for grey light, and 3 for red, green and blue. */
    public int channels() {
        return patches.channels;
    }

    public Irradiance irradiance(int channel) {
        return irradiance[channel];
    }

    /** Overwrites {@code x} and {@code z} of a direction with its u and v, and all the others with scratch. */
    public static void locate(Lanes lanes, float[] x, float[] y, float[] z, float[] a, float[] b, float[] c) {
        Octahedron.place(lanes, x, y, z, a, b, c);
    }

    /**
     * Reads the light that surfaces of a roughness from 0 to 1 mirror, into an array for each of the sky's channels. It
     * overwrites {@code u} and {@code v}; {@code a} and {@code b} are scratch.
     */
    public void reflect(
            Fragments fragments, float[] u, float[] v, float[] roughness, float[] a, float[] b, float[][] out) {
        int count = fragments.count();
        // Most materials have one roughness. Then every lane reads one table, and vectors can find the cells.
        if (count > 0 && Arrays.equals(roughness, 0, count - 1, roughness, 1, count)) {
            Table[] tables = blur(step(roughness[0])).tables;
            float[] cells = tables[0].locate(fragments.lanes(), u, v, a, b);
            for (int channel = 0; channel < tables.length; channel++) {
                tables[channel].read(cells, u, v, out[channel], count);
            }
            return;
        }
        for (int channel = 0; channel < channels(); channel++) {
            float[] light = out[channel];
            for (int lane = 0; lane < count; lane++) {
                light[lane] = blur(step(roughness[lane])).tables[channel].at(u[lane], v[lane]);
            }
        }
    }

    private static int step(float roughness) {
        return (int) (roughness * (TENTHS * STEPS) + 0.5f);
    }

    private Blur blur(int step) {
        Blur blur = blurs[step];
        return blur != null ? blur : make(step);
    }

    private synchronized Blur make(int step) {
        Blur blur = blurs[step];
        if (blur == null) {
            int between = step % STEPS;
            if (step < STEPS) {
                blur = make(STEPS);
            } else if (between != 0) {
                blur = mix(make(step - between), make(step - between + STEPS), (float) between / STEPS);
            } else {
                blur = step == STEPS ? sharp() : blurred(step / STEPS);
            }
            blurs[step] = blur;
        }
        return blur;
    }

    private static Blur mix(Blur sharper, Blur softer, float share) {
        Table[] tables = new Table[sharper.tables.length];
        for (int channel = 0; channel < tables.length; channel++) {
            tables[channel] = sharper.tables[channel].towards(softer.tables[channel], share);
        }
        return new Blur(tables);
    }

    private Blur sharp() {
        int cells = patches.cells();
        Table[] tables = newTables(cells);
        for (int channel = 0; channel < tables.length; channel++) {
            for (int row = 0; row <= cells; row++) {
                for (int column = 0; column <= cells; column++) {
                    float above =
                            patches.radiance(column - 1, row - 1, channel) + patches.radiance(column, row - 1, channel);
                    float below = patches.radiance(column - 1, row, channel) + patches.radiance(column, row, channel);
                    tables[channel].set(column, row, (above + below) / 4);
                }
            }
        }
        return new Blur(tables);
    }

    private Blur blurred(int tenth) {
        int cells = CELLS[tenth - 2];
        float alpha = (float) (tenth * tenth) / (TENTHS * TENTHS);
        Table[] tables = newTables(cells);
        Vector3f axis = new Vector3f();
        float[] radiance = new float[tables.length];
        for (int row = 0; row <= cells; row++) {
            for (int column = 0; column <= cells; column++) {
                Octahedron.direction(tables[0].place(column), tables[0].place(row), axis);
                patches.blur(axis, alpha, radiance);
                for (int channel = 0; channel < tables.length; channel++) {
                    tables[channel].set(column, row, radiance[channel]);
                }
            }
        }
        return new Blur(tables);
    }

    private Table[] newTables(int cells) {
        Table[] tables = new Table[channels()];
        for (int channel = 0; channel < tables.length; channel++) {
            tables[channel] = new Table(cells);
        }
        return tables;
    }
}
