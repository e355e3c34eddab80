package org.rastrum.scene.internal.meshopt;

import static org.rastrum.scene.internal.meshopt.Cursor.damaged;
import static org.rastrum.scene.internal.meshopt.Cursor.unzigzag;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Decodes the mode for vertex attributes. Elements come in blocks. A block has one plane for each byte of an element,
 * which holds that byte's change from the element before. Four planes make a channel.
 */
final class AttributeDecoder {
    private static final int VERSION_0 = 0xA0;
    private static final int VERSION_1 = 0xA1;
    private static final int GROUP = 16;
    private static final int MAX_BLOCK_ELEMENTS = 256;
    private static final int MAX_BLOCK_BYTES = 8192;

    /** The bits of each delta in a group, by the group's two header bits. */
    private static final int[] VERSION_0_BITS = {0, 2, 4, 8};

    private static final int[] NARROW_BITS = {0, 1, 2, 4};
    private static final int[] WIDE_BITS = {1, 2, 4, 8};

    private final ByteBuffer stream;
    private final int count;
    private final int stride;
    private final boolean version1;
    private final int blockElements;
    private final Cursor blocks;

    /** For each channel, the latest element's value and the way that its deltas were made. */
    private final int[] previous;

    private final int[] channelModes;
    private final byte[][] planes = new byte[Integer.BYTES][MAX_BLOCK_ELEMENTS];

    /** Refuses a stream that is too short for {@code count} elements, however well they compress. */
    AttributeDecoder(ByteBuffer stream, int count, int stride) {
        this.stream = stream;
        this.count = count;
        this.stride = stride;
        int header = new Cursor(stream, 0, stream.limit()).nextByte();
        if (header != VERSION_0 && header != VERSION_1) {
            throw damaged("it does not start as attributes of version 0 or 1 do");
        }
        version1 = header == VERSION_1;
        blockElements = Math.min(MAX_BLOCK_BYTES / stride & -GROUP, MAX_BLOCK_ELEMENTS);

        int channels = stride / Integer.BYTES;
        int tailBytes = version1 ? stride + channels : stride;
        int blocksEnd = stream.limit() - Math.max(tailBytes, version1 ? 24 : 32);
        if (blocksEnd - 1 < (count + blockElements - 1L) / blockElements * channels) {
            throw damaged("it ends too early");
        }
        blocks = new Cursor(stream, 1, blocksEnd);

        previous = new int[channels];
        channelModes = new int[channels];
        int tail = stream.limit() - tailBytes;
        for (int channel = 0; channel < channels; channel++) {
            previous[channel] = stream.getInt(tail + Integer.BYTES * channel);
            int mode = version1 ? stream.get(tail + stride + channel) & 0xFF : 0;
            if (mode > 1 && (mode & 0xF) != 2) {
                throw damaged("channel mode " + mode + " is unknown");
            }
            channelModes[channel] = mode;
        }
    }

    void decodeTo(ByteBuffer out) {
        for (int first = 0; first < count; first += blockElements) {
            int elements = Math.min(blockElements, count - first);
            int controls = version1 ? blocks.take(previous.length) : 0;
            for (int channel = 0; channel < previous.length; channel++) {
                for (int plane = 0; plane < Integer.BYTES; plane++) {
                    if (version1) {
                        readControlledPlane(stream.get(controls + channel) >> (2 * plane) & 3, planes[plane], elements);
                    } else {
                        readGroups(VERSION_0_BITS, planes[plane], elements);
                    }
                }
                applyDeltas(channel, elements, out, first * stride + Integer.BYTES * channel);
            }
        }
        blocks.expectEnd();
    }

    private void readControlledPlane(int control, byte[] plane, int elements) {
        switch (control) {
            case 0 -> readGroups(NARROW_BITS, plane, elements);
            case 1 -> readGroups(WIDE_BITS, plane, elements);
            case 2 -> Arrays.fill(plane, (byte) 0);
            default -> stream.get(blocks.take(elements), plane, 0, elements);
        }
    }

    private void readGroups(int[] bitsByHeader, byte[] plane, int elements) {
        int groups = (elements + GROUP - 1) / GROUP;
        int headers = blocks.take((groups + 3) / 4);
        for (int group = 0; group < groups; group++) {
            int bits = bitsByHeader[stream.get(headers + group / 4) >> (2 * (group % 4)) & 3];
            switch (bits) {
                case 0 -> Arrays.fill(plane, GROUP * group, GROUP * (group + 1), (byte) 0);
                case Byte.SIZE -> stream.get(blocks.take(GROUP), plane, GROUP * group, GROUP);
                default -> readPackedGroup(bits, plane, GROUP * group);
            }
        }
    }

    /** A delta of all ones stands for a whole byte, which follows the group. */
    private void readPackedGroup(int bits, byte[] plane, int start) {
        int packed = blocks.take(GROUP * bits / Byte.SIZE);
        int sentinel = (1 << bits) - 1;
        for (int i = 0; i < GROUP; i++) {
            int bit = i * bits % Byte.SIZE;
            // Single bits fill a byte from its low end, and wider deltas from its high end.
            int shift = bits == 1 ? bit : Byte.SIZE - bits - bit;
            int delta = stream.get(packed + i * bits / Byte.SIZE) >> shift & sentinel;
            plane[start + i] = (byte) (delta == sentinel ? blocks.nextByte() : delta);
        }
    }

    private void applyDeltas(int channel, int elements, ByteBuffer out, int start) {
        int mode = channelModes[channel];
        int value = previous[channel];
        for (int i = 0; i < elements; i++) {
            int deltas = (planes[0][i] & 0xFF)
                    | (planes[1][i] & 0xFF) << 8
                    | (planes[2][i] & 0xFF) << 16
                    | planes[3][i] << 24;
            value = switch (mode) {
                case 0 -> addFields(value, deltas, Byte.SIZE);
                case 1 -> addFields(value, deltas, Short.SIZE);
                default -> value ^ Integer.rotateRight(deltas, mode >> 4);
            };
            out.putInt(start + i * stride, value);
        }
        previous[channel] = value;
    }

    /** Adds each zigzag delta to the field of {@code bits} bits at the same place, with no carry between fields. */
    private static int addFields(int value, int deltas, int bits) {
        int mask = (1 << bits) - 1;
        int sum = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += bits) {
            sum |= (((value >>> shift) + unzigzag(deltas >>> shift & mask)) & mask) << shift;
        }
        return sum;
    }
}
