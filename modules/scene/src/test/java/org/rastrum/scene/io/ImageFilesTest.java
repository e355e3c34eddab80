package org.rastrum.scene.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Framebuffer;
import org.rastrum.display.Dither;
import org.rastrum.display.Palette;
import org.rastrum.display.PixelFormat;
import org.rastrum.scene.BadFileException;

class ImageFilesTest {
    @TempDir
    private Path folder;

    private Path save(BufferedImage image, String format) throws IOException {
        Path file = folder.resolve("misnamed.dat");
        assertThat(ImageIO.write(image, format, file.toFile())).isTrue();
        return file;
    }

    private static Framebuffer row(int... pixels) {
        return Framebuffer.wrap(pixels, 0, pixels.length, pixels.length, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "gif", "tiff"})
    void readsByContent(String format) throws IOException {
        BufferedImage image = new BufferedImage(1, 2, BufferedImage.TYPE_3BYTE_BGR);
        image.setRGB(0, 0, 0x123456);
        assertThat(ImageFiles.read(save(image, format)).pixels()).containsExactly(0xFF123456, 0xFF000000);
    }

    @Test
    void readsTgaFromTheBottomUp() throws IOException {
        byte[] tga = {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 2, 0, 32, 8, 3, 2, 1, -1, 6, 5, 4, 127};
        assertThat(ImageFiles.read(Files.write(folder.resolve("a.tga"), tga)).pixels())
                .containsExactly(0x7F040506, 0xFF010203);
    }

    @ParameterizedTest
    @CsvSource({"png, 8, 0x40", "png, 16, 0x4040", "jpeg, 8, 0x40"})
    void greyIsTakenAsStored(String format, int bits, int sample) throws IOException {
        BufferedImage image =
                new BufferedImage(1, 1, bits == 8 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_USHORT_GRAY);
        image.getRaster().setSample(0, 0, 0, sample);
        assertThat(ImageFiles.read(save(image, format)).pixels()).containsExactly(0xFF404040);
    }

    @ParameterizedTest
    @CsvSource({"60000, a side must be from 1 to 16384", "16000, bytes cannot hold"})
    void aDeclaredSizeIsCheckedBeforeAllocating(int side, String message) throws IOException {
        Path file = save(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png");
        byte[] png = Files.readAllBytes(file);
        ByteBuffer.wrap(png).putInt(16, side).putInt(20, side);
        assertThatThrownBy(() -> ImageFiles.read(Files.write(file, png))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aColourJpegHasThePixelsThatImageIoGives(boolean progressive) throws IOException {
        BufferedImage image = new BufferedImage(37, 21, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 37, 21, new Random(1).ints(37 * 21).toArray(), 0, 37);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam how = writer.getDefaultWriteParam();
        how.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        Path file = folder.resolve("a.jpg");
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), how);
        }
        assertThat(ImageFiles.read(file).pixels())
                .isEqualTo(ImageIO.read(file.toFile()).getRGB(0, 0, 37, 21, null, 0, 37));
    }

    /** A lossless WebP of one colour. Each of its five codes has one symbol, so the pixels take no bits at all. */
    private static byte[] plainWebp(int side, int argb) {
        BitSet bits = new BitSet();
        int at = 0;
        List<int[]> fields = new ArrayList<>(List.of(new int[][] {{0x2F, 8}, {side - 1, 14}, {side - 1, 14}, {1, 7}}));
        for (int symbol : new int[] {argb >> 8, argb >> 16, argb, argb >> 24, 0}) {
            fields.add(new int[] {0b101 | (symbol & 0xFF) << 3, 11});
        }
        for (int[] field : fields) {
            for (int bit = 0; bit < field[1]; bit++) {
                bits.set(at++, (field[0] >> bit & 1) == 1);
            }
        }
        ByteBuffer file = ByteBuffer.allocate(40).order(ByteOrder.LITTLE_ENDIAN);
        file.put("RIFF".getBytes(US_ASCII)).putInt(32).put("WEBPVP8L".getBytes(US_ASCII));
        return file.putInt(20).put(bits.toByteArray()).array();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1024})
    void aPlainWebpIsReadHoweverFewItsBytes(int side) throws IOException {
        int[] pixels = ImageFiles.read(plainWebp(side, 0x80123456)).pixels();
        assertThat(pixels.length).isEqualTo(side * side);
        assertThat(Arrays.stream(pixels).distinct()).containsExactly(0x80123456);
    }

    @Test
    void aCutWebpIsRefused() {
        assertThatThrownBy(() -> ImageFiles.read(Arrays.copyOf(plainWebp(4, -1), 34)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("it ends too early");
    }

    @Test
    void aDamagedImageIsOurOwnError() throws IOException {
        Path file = save(new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB), "png");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 45));
        assertThatThrownBy(() -> ImageFiles.read(file))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("the image is damaged");
    }

    @Test
    void aJpegMayLackItsEndMarkerButNotItsPixels() throws IOException {
        Path file = save(new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB), "jpeg");
        byte[] jpeg = Files.readAllBytes(file);
        assertThat(ImageFiles.read(Files.write(file, Arrays.copyOf(jpeg, jpeg.length - 2)))
                        .pixels())
                .endsWith(0xFF000000);
        assertThatThrownBy(() -> ImageFiles.read(Files.write(file, Arrays.copyOf(jpeg, jpeg.length - 400))))
                .hasMessageContaining("it ends too early");
    }

    @Test
    void pngHoldsAlphaThatIsNotPremultiplied() throws IOException {
        Path file = folder.resolve("a.PNG");
        ImageFiles.write(row(0x80804000, 0, 0xFF123456), file);
        assertThat(ImageIO.read(file.toFile()).getRGB(0, 0, 3, 1, null, 0, 3))
                .containsExactly(0x80FF8000, 0, 0xFF123456);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aWrappedFramebufferIsWrittenWithoutItsSurroundings(int offset) throws IOException {
        Path file = folder.resolve("a.png");
        int[] pixels = {0xFF000001, 0xFF000002, 0xFF000003, 0xFF000004};
        ImageFiles.write(Framebuffer.wrap(pixels, offset, 2, 1, 2), file);
        assertThat(ImageFiles.read(file).pixels()).containsExactly(pixels[offset], pixels[offset + 2]);
    }

    @Test
    void jpegShowsThePictureOverWhite() throws IOException {
        Path file = folder.resolve("a.jpg");
        ImageFiles.write(row(0x80000000), file);
        assertThat(ImageIO.read(file.toFile()).getRGB(0, 0) & 0xFF).isCloseTo(0x7F, within(1));
    }

    @Test
    void displayFormatsUsePngsOwnForms() throws IOException {
        Framebuffer picture = row(0xFF404040, 0xFFFFFFFF);
        checkPng(picture, PixelFormat.MONO, 1, 0, 0xFF000000);
        checkPng(picture, PixelFormat.GRAY8, 8, 0, 0xFF404040);
        checkPng(picture, PixelFormat.RGB565, 8, 2, 0xFF424142);
        checkPng(picture, PixelFormat.indexed(Palette.of(0xFFFFFF, 0x503020, 0xFF0000)), 8, 3, 0xFF503020);
    }

    private void checkPng(Framebuffer picture, PixelFormat format, int bits, int type, int first) throws IOException {
        Path file = folder.resolve("a.png");
        ImageFiles.write(format.convert(picture, Dither.NONE), file);
        assertThat(Arrays.copyOfRange(Files.readAllBytes(file), 24, 26)).containsExactly(bits, type);
        assertThat(ImageFiles.read(file).pixels()).containsExactly(first, 0xFFFFFFFF);
    }

    @Test
    void numbersGoToSixteenBitsOrToFloats() throws IOException {
        float[] values = {0.25f, 7};
        ImageFiles.write(values, 1, 2, folder.resolve("a.png"));
        assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getRaster().getPixels(0, 0, 1, 2, new int[2]))
                .containsExactly(16384, 65535);
        ImageFiles.write(values, 1, 2, folder.resolve("a.pfm"));
        ByteBuffer pfm = ByteBuffer.allocate(20).order(ByteOrder.LITTLE_ENDIAN);
        pfm.put("Pf\n1 2\n-1.0\n".getBytes(US_ASCII)).putFloat(7).putFloat(0.25f);
        assertThat(folder.resolve("a.pfm")).hasBinaryContent(pfm.array());
    }

    @Test
    void aFullDiskLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.png"), "old");
        assertThatThrownBy(() -> SafeOutput.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + ": cannot be written: No space left on device; free some space, or write elsewhere");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.png");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingAFileKeepsItsPermissionsAndLinksToIt() throws IOException {
        Path file = Files.writeString(folder.resolve("a.png"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.png"), file);
        ImageFiles.write(row(0xFF123456), link);
        assertThat(link).isSymbolicLink();
        assertThat(ImageFiles.read(file).pixels()).containsExactly(0xFF123456);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }
}
