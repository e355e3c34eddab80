package org.rastrum.bench.workload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.joml.Vector3f;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Image;
import org.rastrum.scene.Part;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.io.ImageFiles;
import org.rastrum.scene.io.ModelFiles;

/** The mesh, the texture and the seed that workloads are made from. */
public record Assets(Geometry model, Image texture, long seed) {
    // System properties carry the choice to every JVM that measures, JMH's too.
    public static final String MESH = "rastrum.bench.mesh";
    public static final String TEXTURE = "rastrum.bench.texture";
    public static final String SEED = "rastrum.bench.seed";

    private static final int TEXTURE_SIDE = 512;

    /** Reads the files that the system properties name, and makes the rest. */
    public static Assets load() throws IOException {
        String mesh = System.getProperty(MESH);
        String texture = System.getProperty(TEXTURE);
        long seed = Long.getLong(SEED, 1);
        return new Assets(
                mesh == null ? Solids.knot(1) : readMesh(Path.of(mesh)),
                texture == null ? bricks(seed) : opaque(ImageFiles.read(Path.of(texture))),
                seed);
    }

    private static Geometry readMesh(Path file) throws IOException {
        List<Geometry> parts = ModelFiles.load(file).nodes().stream()
                .flatMap(node -> node.parts().stream())
                .map(Part::geometry)
                .filter(geometry -> geometry.primitive() == Primitive.TRIANGLES)
                .toList();
        if (parts.isEmpty()) {
            throw new BadFileException(file, "it has no triangles");
        }
        MeshBuilder mesh = new MeshBuilder();
        parts.forEach(part -> mesh.add(part, new Vector3f()));
        return mesh.fit().build();
    }

    private static Image opaque(Image image) {
        int[] texels = image.pixels().clone();
        for (int i = 0; i < texels.length; i++) {
            texels[i] |= 0xFF000000;
        }
        return new Image(image.width(), image.height(), texels);
    }

    private static Image bricks(long seed) {
        Random random = new Random(seed);
        int[] shades = random.ints(64, 0, 48).toArray();
        int[] texels = new int[TEXTURE_SIDE * TEXTURE_SIDE];
        for (int i = 0; i < texels.length; i++) {
            int y = i / TEXTURE_SIDE;
            int x = (i + y / 64 * 64) % TEXTURE_SIDE;
            boolean mortar = x % 128 < 8 || y % 64 < 8;
            int color = mortar ? 0xFFA09888 : 0xFF904830 + 0x010101 * shades[y / 64 * 8 + x / 128];
            texels[i] = color + 0x010101 * random.nextInt(16);
        }
        return new Image(TEXTURE_SIDE, TEXTURE_SIDE, texels);
    }
}
