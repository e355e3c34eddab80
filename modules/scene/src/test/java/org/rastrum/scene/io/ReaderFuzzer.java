package org.rastrum.scene.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.Part;
import org.rastrum.scene.internal.gltf.CompressedFiles;
import org.rastrum.scene.render.ModelRenderer;

/**
 * The Jazzer target for the readers and decoders, which {@code modules/scene/fuzz} runs. Any input must give a model or
 * a panorama that can be drawn, or a {@link BadFileException} of one line.
 */
public final class ReaderFuzzer {
    /** The format whose bytes are fuzzed. */
    enum Reader {
        OBJ,
        MTL,
        STL,
        PLY,
        GLTF,
        MESHOPT,
        HDR;

        List<byte[]> seeds() {
            return switch (this) {
                case OBJ ->
                    List.of(
                            Samples.OBJ.getBytes(UTF_8),
                            Samples.OBJ.getBytes(UTF_16),
                            "v 0 0 0\r\nv 1,5 0 0\rv 0 1 \\\n nan\nv 0 1 1\nf 1 2 4 3\nf 2 1 4".getBytes(UTF_8));
                case MTL -> List.of(Samples.MTL.getBytes(UTF_8), Samples.MTL.getBytes(UTF_16));
                case STL ->
                    List.of(
                            Samples.STL.getBytes(UTF_8),
                            Samples.binaryStl("solid", 0x801F),
                            Samples.binaryStl("COLOR=abcd", 0x001F));
                case PLY ->
                    List.of(
                            Samples.PLY.getBytes(UTF_8),
                            Samples.PLY_EXTRAS.getBytes(UTF_8),
                            Samples.binaryPly(ByteOrder.LITTLE_ENDIAN, "\n"),
                            Samples.binaryPly(ByteOrder.BIG_ENDIAN, "\r\n"));
                case GLTF -> List.of(Samples.gltf().getBytes(UTF_8));
                case MESHOPT -> List.of(CompressedFiles.meshopt(0), CompressedFiles.meshopt(1));
                case HDR -> List.of(PanoramaFilesTest.sample());
            };
        }
    }

    private static ReaderFuzzer running;

    private final Reader reader;
    private final Path input;
    private final Path model;

    /** Lays out the sample's other files in {@code folder}. */
    ReaderFuzzer(Reader reader, Path folder) throws IOException {
        this.reader = reader;
        Files.createDirectories(folder);
        writeCompanions(folder);
        input = folder.resolve("sample." + reader.name().toLowerCase(Locale.ROOT));
        model = reader == Reader.MTL ? Files.writeString(folder.resolve("sample.obj"), Samples.OBJ) : input;
    }

    static void writeCompanions(Path folder) throws IOException {
        Files.writeString(folder.resolve("sample.mtl"), Samples.MTL);
        BufferedImage texture = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        texture.setRGB(1, 0, 0x808080);
        ImageIO.write(texture, "png", folder.resolve("sample.png").toFile());
    }

    /** Returns whether the data made a model. */
    boolean check(byte[] data) throws IOException {
        Files.write(input, data);
        try {
            switch (reader) {
                case HDR -> requireFinite(PanoramaFiles.read(input).radiance());
                // Its floats are kept as they are, and the pipeline drops what is not finite.
                case GLTF, MESHOPT ->
                    require(
                            Double.isFinite(new ModelRenderer(ModelFiles.load(model))
                                    .bounds()
                                    .radius()),
                            "no bounds");
                default -> checkDrawable(ModelFiles.load(model));
            }
            return true;
        } catch (BadFileException e) {
            require(e.getMessage().lines().count() == 1, "a message of several lines");
            return false;
        }
    }

    private static void checkDrawable(Model model) {
        require(!model.nodes().isEmpty(), "an empty model");
        for (Node node : model.nodes()) {
            for (Part part : node.parts()) {
                requireFinite(part.geometry().positions());
                requireFinite(part.geometry().normals());
                requireFinite(part.geometry().texCoords(0));
                requireFinite(part.geometry().colors());
            }
        }
    }

    private static void requireFinite(float[] values) {
        for (int i = 0; values != null && i < values.length; i++) {
            require(Float.isFinite(values[i]), "an attribute that is not finite");
        }
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new AssertionError(fault);
        }
    }

    /** Takes the reader's name and a working folder, and puts the seeds in that folder's corpus. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        Reader reader = Reader.valueOf(arguments[0].toUpperCase(Locale.ROOT));
        Path work = Path.of(arguments[1]);
        running = new ReaderFuzzer(reader, work.resolve("model"));
        List<byte[]> seeds = reader.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(work.resolve("corpus").resolve("seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        running.check(data);
    }
}
