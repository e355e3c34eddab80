package org.rastrum.scene.internal.image;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Panorama;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.internal.source.ModelSource;

/**
 * Decodes Radiance's RGBE format a row at a time, and averages it down as it goes. ImageIO's plug-ins hold the whole
 * picture as floats, which is 1.6 GB for a 16K panorama, or else skip pixels and so lose the sun.
 */
public final class RadianceReader {
    private static final int MOST_KEPT_COLUMNS = 1024;
    private static final int MOST_KEPT_ROWS = 512;
    private static final Pattern RESOLUTION = Pattern.compile("([-+])Y +(\\d{1,9}) +([-+])X +(\\d{1,9})");

    /** A count above this starts a run of one value, and the others start that many values. */
    private static final int RUN = 128;

    /** A value is its mantissa times two to the power of its exponent less this. */
    private static final int EXPONENT_BIAS = 136;

    /** Far above the sun, and low enough that no sum overflows. */
    private static final int MAX_EXPONENT = EXPONENT_BIAS + 64;

    private final DataInputStream in;
    private final Path file;
    private int headerBytes;

    private RadianceReader(InputStream in, Path file) {
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.file = file;
    }

    /** {@code file} names the stream in errors. */
    public static Panorama read(InputStream in, Path file) throws IOException {
        try {
            RadianceReader reader = new RadianceReader(in, file);
            return reader.pixels(reader.header());
        } catch (EOFException e) {
            throw new BadFileException(file, "the file is cut off", e);
        }
    }

    /** Returns the line that gives the size. Like other viewers, this passes over any {@code EXPOSURE}. */
    private Matcher header() throws IOException {
        if (in.read() != '#' || in.read() != '?') {
            throw new BadFileException(file, "not a Radiance HDR picture; convert other panoramas to .hdr");
        }
        while (true) {
            String line = line();
            Matcher size = RESOLUTION.matcher(line);
            if (size.matches()) {
                return size;
            } else if (line.matches("[-+]X +\\d+ +[-+]Y +\\d+")) {
                throw new BadFileException(file, "the picture is stored in columns, and only rows are read");
            } else if (line.startsWith("FORMAT=") && !line.endsWith("32-bit_rle_rgbe")) {
                throw new BadFileException(file, "only RGBE is read, not " + ModelSource.quote(line));
            }
        }
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.readUnsignedByte(); next != '\n'; next = in.readUnsignedByte()) {
            line.append((char) next);
            if (++headerBytes > SceneLimits.MAX_PANORAMA_HEADER_BYTES) {
                throw new BadFileException(file, "the header gives no size");
            }
        }
        return line.toString().strip();
    }

    private Panorama pixels(Matcher size) throws IOException {
        int height = Integer.parseInt(size.group(2));
        int width = Integer.parseInt(size.group(4));
        if (Math.min(width, height) < 1 || Math.max(width, height) > SceneLimits.MAX_PANORAMA_SIDE) {
            throw new BadFileException(
                    file,
                    "it is " + width + "x" + height + " pixels, and a side must be 1 to "
                            + SceneLimits.MAX_PANORAMA_SIDE);
        }
        boolean topFirst = size.group(1).equals("-");
        boolean leftFirst = size.group(3).equals("+");
        int columns = Math.min(width, MOST_KEPT_COLUMNS);
        int rows = Math.min(height, MOST_KEPT_ROWS);
        float[] sums = new float[3 * columns * rows];
        int[] counts = new int[columns * rows];
        byte[] rgbe = new byte[4 * width];
        for (int y = 0; y < height; y++) {
            readRow(rgbe, y);
            int row = (topFirst ? y : height - 1 - y) * rows / height;
            for (int x = 0; x < width; x++) {
                int kept = row * columns + (leftFirst ? x : width - 1 - x) * columns / width;
                int exponent = Math.min(rgbe[4 * x + 3] & 0xFF, MAX_EXPONENT);
                float scale = exponent == 0 ? 0 : Math.scalb(1f, exponent - EXPONENT_BIAS);
                for (int channel = 0; channel < 3; channel++) {
                    sums[3 * kept + channel] += (rgbe[4 * x + channel] & 0xFF) * scale;
                }
                counts[kept]++;
            }
        }
        for (int at = 0; at < sums.length; at++) {
            sums[at] /= counts[at / 3];
        }
        return new Panorama(columns, rows, sums);
    }

    /** A row that starts with 2, 2 and its width holds each channel in runs. Any other holds whole pixels. */
    private void readRow(byte[] rgbe, int y) throws IOException {
        in.readFully(rgbe, 0, 4);
        int width = rgbe.length / 4;
        if (width < 8 || width > Short.MAX_VALUE || rgbe[0] != 2 || rgbe[1] != 2 || rgbe[2] < 0) {
            readPixels(rgbe, y);
            return;
        }
        if ((rgbe[2] << 8 | (rgbe[3] & 0xFF)) != width) {
            throw damaged(y);
        }
        for (int channel = 0; channel < 4; channel++) {
            for (int x = 0; x < width; ) {
                int code = in.readUnsignedByte();
                int end = x + (code > RUN ? code - RUN : code);
                if (end == x || end > width) {
                    throw damaged(y);
                }
                byte repeated = code > RUN ? in.readByte() : 0;
                for (; x < end; x++) {
                    rgbe[4 * x + channel] = code > RUN ? repeated : in.readByte();
                }
            }
        }
    }

    /** The first is already there. Three mantissas of 1 repeat the last pixel, with a byte of the count each time. */
    private void readPixels(byte[] rgbe, int y) throws IOException {
        int shift = 0;
        for (int at = 4; at < rgbe.length; ) {
            in.readFully(rgbe, at, 4);
            if (rgbe[at] != 1 || rgbe[at + 1] != 1 || rgbe[at + 2] != 1) {
                at += 4;
                shift = 0;
                continue;
            }
            long end = at + ((rgbe[at + 3] & 0xFFL) << shift) * 4;
            if (end > rgbe.length || shift > 16) {
                throw damaged(y);
            }
            for (; at < end; at++) {
                rgbe[at] = rgbe[at - 4];
            }
            shift += 8;
        }
    }

    private BadFileException damaged(int y) {
        return new BadFileException(file, "row " + y + " is damaged: its runs do not add up to the width");
    }
}
