package org.rastrum.scene.internal.meshopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.rastrum.scene.internal.gltf.GltfFile.bytes;
import static org.rastrum.scene.internal.gltf.GltfFile.floatBytes;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MeshoptTest {
    private static byte[] decode(Meshopt mode, byte[] stream, int count, int stride) {
        return mode.decode(ByteBuffer.wrap(stream), count, stride, Filter.NONE).array();
    }

    private static int[] indices(Meshopt mode, byte[] stream, int count) {
        int[] indices = new int[count];
        mode.decode(ByteBuffer.wrap(stream), count, 4, Filter.NONE)
                .asIntBuffer()
                .get(indices);
        return indices;
    }

    private static byte[] shorts(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
        return bytes.array();
    }

    private static byte[] filtered(Filter filter, int stride, byte[] data) {
        ByteBuffer stream = ByteBuffer.wrap(new MeshoptEncoder(1).attributes(data, stride, 1));
        return Meshopt.ATTRIBUTES
                .decode(stream, data.length / stride, stride, filter)
                .array();
    }

    @ParameterizedTest
    @CsvSource({"0,4,1", "0,12,700", "0,256,70", "1,4,1", "1,16,700", "1,40,257", "1,256,70"})
    void attributesComeBackAsTheyWere(int version, int stride, int count) {
        Random random = new Random(stride);
        byte[] data = new byte[count * stride];
        for (int at = stride; at < data.length; at++) {
            data[at] = (byte) (data[at - stride] + random.nextInt(1 << at % stride * 3 % 9));
        }
        for (int seed = 0; seed < 10; seed++) {
            byte[] stream = new MeshoptEncoder(seed).attributes(data, stride, version);
            assertThat(decode(Meshopt.ATTRIBUTES, stream, count, stride)).isEqualTo(data);
        }
    }

    @Test
    void aGroupDecodesAsWorkedByHand() {
        // Two-bit deltas 2, 1, 3, 0, of which the 3 stands for the 200 after the group: +1, -1, +100, 0 from 7.
        byte[] stream = Arrays.copyOf(bytes(0xA0, 1, 0b10_01_11_00, 0, 0, 0, 200, 0, 0, 0), 42);
        stream[38] = 7;
        assertThat(decode(Meshopt.ATTRIBUTES, stream, 4, 4))
                .isEqualTo(bytes(8, 0, 0, 0, 7, 0, 0, 0, 107, 0, 0, 0, 107, 0, 0, 0));
    }

    @Test
    void everyKindOfTriangleCodeDecodesAsWorkedByHand() {
        byte[] stream = Arrays.copyOf(
                bytes(
                        0xE1, 0xF0, 0x10, 0x03, 0x0F, 0x0D, 0x0E, 0xF1, 0xFE, 0xFF, 0xFE, // codes
                        20, 0x1F, 4, 0xF2, 3, 0x80, 0x02, 0x00, // data
                        0x00, 0x20), // table
                35);
        assertThat(indices(Meshopt.TRIANGLES, stream, 30))
                .containsExactly(
                        0, 1, 2, 2, 1, 3, 2, 3, 0, 2, 0, 10, 2, 10, 9, 2, 9, 10, 4, 9, 5, 6, 5, 12, 10, 138, 6, 0, 1,
                        2);
    }

    @Test
    void indicesComeBackAsTheyWere() {
        Random random = new Random(1);
        int[] indices = new int[3000];
        for (int i = 3; i < indices.length; i += 3) {
            boolean joined = random.nextInt(5) > 0;
            indices[i] = joined ? indices[i - 1] : random.nextInt(1 << 24);
            indices[i + 1] = joined ? indices[i - 2] : random.nextInt(300);
            indices[i + 2] = random.nextInt(20);
        }
        assertThat(indices(Meshopt.TRIANGLES, new MeshoptEncoder(1).triangles(indices), indices.length))
                .isEqualTo(indices);
        assertThat(indices(Meshopt.INDICES, new MeshoptEncoder(1).sequence(indices), indices.length))
                .isEqualTo(indices);
        assertThat(decode(Meshopt.INDICES, new MeshoptEncoder(1).sequence(7, 65535, 0), 3, 2))
                .isEqualTo(shorts(7, 65535, 0));
    }

    @Test
    void octahedralVectorsBecomeUnitVectors() {
        // (3, 0, 4) / 7 above the fold, (0, -3, -4) / 7 below it, and the pole.
        assertThat(filtered(Filter.OCTAHEDRAL, 4, bytes(3, 0, 7, -1, 4, -7, 7, 1, 127, 127, 127, 0)))
                .isEqualTo(bytes(76, 0, 102, -1, 0, -76, -102, 1, 0, 0, -127, 0));
        assertThat(filtered(Filter.OCTAHEDRAL, 8, shorts(-219, 0, 511, 5))).isEqualTo(shorts(-19660, 0, 26214, 5));
    }

    @Test
    void quaternionsGetTheirLargestComponentBack() {
        // 434 / 511 / sqrt(2) is 0.600556, which leaves 0.799583.
        assertThat(filtered(Filter.QUATERNION, 8, shorts(0, 0, 0, 511, -434, 0, 0, 508 | 1)))
                .isEqualTo(shorts(0, 0, 0, 32767, 0, 26200, -19678, 0));
    }

    @Test
    void exponentsScaleExactly() {
        assertThat(filtered(Filter.EXPONENTIAL, 12, bytes(3, 0, 0, -1, -5, -1, -1, 10, -1, -1, 127, -23)))
                .isEqualTo(floatBytes(1.5f, -5120, 1 - 0x1p-23f));
    }

    @Test
    void coloursComeFromLumaAndChroma() {
        assertThat(filtered(Filter.COLOR, 4, bytes(150, 50, -20, 255, 5, 0, 5, 0b1010)))
                .isEqualTo(bytes(220, 130, 120, 255, 0, 170, 0, 68));
        assertThat(filtered(Filter.COLOR, 8, shorts(40000, -100, 0, 0x8000))).isEqualTo(shorts(39900, 40000, 40100, 0));
    }

    @ParameterizedTest
    @EnumSource(Meshopt.class)
    void aCutStreamOrAFalseCountIsRefused(Meshopt mode) {
        int[] indices = new Random(1).ints(60, 0, 500).toArray();
        byte[] stream = switch (mode) {
            case ATTRIBUTES -> new MeshoptEncoder(1).attributes(Arrays.copyOf(shorts(indices), 240), 4, 1);
            case TRIANGLES -> new MeshoptEncoder(1).triangles(indices);
            case INDICES -> new MeshoptEncoder(1).sequence(indices);
        };
        for (int length = 0; length < stream.length; length++) {
            byte[] cut = Arrays.copyOf(stream, length);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> decode(mode, cut, 60, 4))
                    .withMessageStartingWith("the meshopt data is damaged");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decode(mode, stream, 499_999_998, 4))
                .withMessageEndingWith("it ends too early");
    }
}
