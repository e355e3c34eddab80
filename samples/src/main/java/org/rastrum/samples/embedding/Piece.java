package org.rastrum.samples.embedding;

import java.util.List;
import org.rastrum.Mesh;
import org.rastrum.mesh.MeshMaker;
import org.rastrum.samples.common.Turns;

/**
 * A turned piece on the board.
 *
 * @param name what the list calls it
 * @param mesh its shape, standing on its square
 * @param rgb its colour
 */
record Piece(String name, Mesh mesh, int rgb) {
    private static final int IVORY = 0xF3E7CF;
    private static final int RED = 0xD1503F;

    static List<Piece> all() {
        return List.of(
                queen("White queen", 0, 0, IVORY),
                rook("White rook", -2, 1, IVORY),
                bishop("White bishop", 2, 2, IVORY),
                pawn("White pawn", -1, 2, IVORY),
                queen("Red queen", -2, -2, RED),
                rook("Red rook", 2, -1, RED),
                bishop("Red bishop", 0, -2, RED),
                pawn("Red pawn", 1, 1, RED));
    }

    @Override
    public String toString() {
        return name;
    }

    private static Piece pawn(String name, int x, int z, int rgb) {
        return new Piece(name, stem(x, z, 0.62).at(x, 0.84, z).sphere(24, 0.2).build(), rgb);
    }

    private static Piece rook(String name, int x, int z, int rgb) {
        MeshMaker maker = stem(x, z, 0.8).lathe(32, 0.2, 0.84, 0.29, 0.92, 0.29, 1.2, 0.2, 1.2, 0.2, 1.08, 0, 1.08);
        return new Piece(name, maker.build(), rgb);
    }

    private static Piece bishop(String name, int x, int z, int rgb) {
        MeshMaker maker =
                stem(x, z, 0.92).lathe(32, 0.185, 1.22, 0, 1.52).at(x, 1.14, z).sphere(24, 0.2);
        return new Piece(name, maker.at(x, 1.52, z).sphere(12, 0.06).build(), rgb);
    }

    private static Piece queen(String name, int x, int z, int rgb) {
        MeshMaker maker = stem(x, z, 1.2).lathe(32, 0.13, 1.26, 0.17, 1.45, 0.28, 1.62, 0.15, 1.6, 0, 1.7);
        return new Piece(name, maker.at(x, 1.75, z).sphere(12, 0.08).build(), rgb);
    }

    private static MeshMaker stem(int x, int z, double height) {
        return new MeshMaker()
                .at(x, 0, z)
                .lathe(32, 0.38, 0, 0.38, 0.1, 0.3, 0.16, 0.3, 0.2)
                .surface(
                        32,
                        8,
                        1,
                        1,
                        (u, v) -> Turns.around(u, 0.11 + 0.19 * (1 - v) * (1 - v) * (1 - v), 0.2 + (height - 0.2) * v))
                .lathe(32, 0.11, height, 0.24, height + 0.02, 0.24, height + 0.06, 0, height + 0.08);
    }
}
