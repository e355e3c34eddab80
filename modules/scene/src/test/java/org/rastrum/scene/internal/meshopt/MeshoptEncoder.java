package org.rastrum.scene.internal.meshopt;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Writes valid streams for tests. Where the format offers a choice it chooses at random, to reach every case. */
public final class MeshoptEncoder {
    private final Random random;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<List<Integer>> edges = new ArrayList<>();
    private final List<Integer> vertices = new ArrayList<>();
    private int next;
    private int last;

    public MeshoptEncoder(long seed) {
        random = new Random(seed);
    }

    public byte[] attributes(byte[] data, int stride, int version) {
        byte[] modes = new byte[stride / 4];
        for (int i = 0; version == 1 && i < modes.length; i++) {
            int mode = random.nextInt(3);
            modes[i] = (byte) (mode == 2 ? 2 | random.nextInt(8) << 4 : mode);
        }
        byte[] deltas = deltas(data, stride, modes);
        out.write(0xA0 + version);
        int count = data.length / stride;
        int block = Math.min(8192 / stride / 16 * 16, 256);
        for (int first = 0; first < count; first += block) {
            int[][] planes = new int[stride][Math.min(block, count - first)];
            for (int i = 0; i < planes[0].length * stride; i++) {
                planes[i % stride][i / stride] = deltas[first * stride + i] & 0xFF;
            }
            writeBlock(planes, version);
        }
        out.writeBytes(new byte[Math.max(0, version == 1 ? 24 - stride - modes.length : 32 - stride)]);
        out.write(data, 0, stride);
        out.write(modes, 0, version * modes.length);
        return out.toByteArray();
    }

    private static byte[] deltas(byte[] data, int stride, byte[] modes) {
        ByteBuffer in = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer deltas = ByteBuffer.allocate(data.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = stride; at < data.length; at = deltas.position()) {
            int mode = modes[at % stride / 4];
            deltas.position(at);
            switch (mode) {
                case 0 -> deltas.put((byte) zigzag((byte) (in.get(at) - in.get(at - stride))));
                case 1 -> deltas.putShort((short) zigzag((short) (in.getShort(at) - in.getShort(at - stride))));
                default -> deltas.putInt(Integer.rotateLeft(in.getInt(at) ^ in.getInt(at - stride), mode >> 4));
            }
        }
        return deltas.array();
    }

    private void writeBlock(int[][] planes, int version) {
        int[] controls = new int[planes.length];
        for (int i = 0; version == 1 && i < planes.length; i++) {
            controls[i] = Arrays.stream(planes[i]).sum() == 0 ? 2 : new int[] {0, 1, 3}[random.nextInt(3)];
        }
        if (version == 1) {
            pack(controls, 2, true);
        }
        for (int i = 0; i < planes.length; i++) {
            if (version == 0) {
                writeGroups(planes[i], 0, 2, 4, 8);
            } else if (controls[i] == 0) {
                writeGroups(planes[i], 0, 1, 2, 4);
            } else if (controls[i] == 1) {
                writeGroups(planes[i], 1, 2, 4, 8);
            } else if (controls[i] == 3) {
                pack(planes[i], 8, true);
            }
        }
    }

    private void writeGroups(int[] plane, int... widths) {
        int[] headers = new int[(plane.length + 15) / 16];
        Arrays.setAll(headers, group -> Arrays.stream(group(plane, group)).sum() == 0 ? 0 : 1 + random.nextInt(3));
        pack(headers, 2, true);
        for (int group = 0; group < headers.length; group++) {
            int bits = widths[headers[group]];
            int most = (1 << bits) - 1;
            pack(Arrays.stream(group(plane, group)).map(v -> Math.min(v, most)).toArray(), bits, bits == 1);
            if (bits != 0 && bits != 8) {
                Arrays.stream(group(plane, group)).filter(v -> v >= most).forEach(out::write);
            }
        }
    }

    private static int[] group(int[] plane, int group) {
        return Arrays.copyOfRange(plane, 16 * group, 16 * group + 16);
    }

    private void pack(int[] values, int bits, boolean lowFirst) {
        byte[] packed = new byte[(values.length * bits + 7) / 8];
        for (int i = 0; bits > 0 && i < values.length; i++) {
            packed[i * bits / 8] |= (byte) (values[i] << (lowFirst ? i * bits % 8 : 8 - bits - i * bits % 8));
        }
        out.writeBytes(packed);
    }

    public byte[] sequence(int... indices) {
        out.write(0xD1);
        int[] baselines = new int[2];
        for (int index : indices) {
            int baseline = random.nextInt(2);
            varint(zigzag(index - baselines[baseline]) << 1 | baseline);
            baselines[baseline] = index;
        }
        out.writeBytes(new byte[4]);
        return out.toByteArray();
    }

    /** Keeps the order of each triangle's corners. */
    public byte[] triangles(int... indices) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        stream.write(0xE1);
        for (int i = 0; i < indices.length; i += 3) {
            int a = indices[i];
            int b = indices[i + 1];
            int c = indices[i + 2];
            int age = edges.indexOf(List.of(a, b));
            if (age >= 0 && age < 15) {
                stream.write(age << 4 | third(c));
            } else {
                stream.write(0xFF);
                out.write(0xFF);
                List.of(a, b, c).forEach(this::explicit);
                vertices.addAll(0, List.of(c, b, a));
                edges.add(0, List.of(b, a));
            }
            edges.addAll(0, List.of(List.of(a, c), List.of(c, b)));
        }
        stream.writeBytes(out.toByteArray());
        stream.writeBytes(new byte[16]);
        return stream.toByteArray();
    }

    private int third(int index) {
        int age = vertices.indexOf(index);
        if (age > 0 && age < 13) {
            return age;
        }
        vertices.add(0, index);
        if (index == next) {
            next++;
            return 0;
        } else if (Math.abs(index - last) == 1) {
            int code = index < last ? 13 : 14;
            last = index;
            return code;
        }
        explicit(index);
        return 15;
    }

    private void explicit(int index) {
        varint(zigzag(index - last));
        last = index;
    }

    private void varint(int value) {
        int rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            out.write(rest | 0x80);
        }
        out.write(rest);
    }

    private static int zigzag(int value) {
        return value << 1 ^ value >> 31;
    }
}
