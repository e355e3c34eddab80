package org.rastrum.samples.embedding;

import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.app.App;
import org.rastrum.app.Frame;
import org.rastrum.app.InputEvent;
import org.rastrum.mesh.MeshMaker;
import org.rastrum.samples.common.Matrices;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.VertexShader;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;

/** The 3D view. Each piece is drawn with its own id, so a click needs no ray: it reads the id under the pointer. */
final class BoardView implements App {
    static final int NOTHING = -1;

    private static final RenderState SOLID = RenderState.DEFAULT.withCull(Cull.BACK);

    // Swing's thread writes these, and the app's thread reads them.
    volatile int selected = NOTHING;
    volatile int degreesPerSecond;
    volatile boolean wireframe;

    private final List<Piece> pieces;
    private final IntConsumer onPick;
    private final Mesh lightSquares = squares(0);
    private final Mesh darkSquares = squares(1);
    private @Nullable Framebuffer shown;
    private double turns = 0.06;

    /** The listener is told the index of the piece that was clicked, or {@link #NOTHING}, on the app's thread. */
    BoardView(List<Piece> pieces, IntConsumer onPick) {
        this.pieces = pieces;
        this.onPick = onPick;
    }

    @Override
    public Set<Framebuffer.Option> framebufferOptions() {
        return Set.of(Framebuffer.Option.OBJECT_IDS, Framebuffer.Option.MULTISAMPLE);
    }

    @Override
    public boolean isAnimating() {
        return degreesPerSecond != 0;
    }

    @Override
    public void handle(InputEvent event) {
        if (event instanceof InputEvent.MousePressed click && shown != null) {
            int x = (int) Math.floor(click.x());
            int y = (int) Math.floor(click.y());
            // The panel may have grown since that frame.
            if (x >= 0 && y >= 0 && x < shown.width() && y < shown.height()) {
                onPick.accept(shown.getObjectId(x, y) - 1);
            }
        }
    }

    @Override
    public void render(Frame frame) {
        turns += frame.step() * degreesPerSecond / 360;
        // A narrow view zooms out, to keep the board's corners.
        float zoom = Math.min(1, frame.aspect() / 1.2f);
        Matrix4f camera = Matrices.perspective(32, frame.aspect(), 1, 30)
                .scale(zoom, zoom, 1)
                .lookAt(0, 5.4f, 9.4f, 0, 0, 0, 0, 1, 0);
        VertexShader placed = Shaders.transformWithNormals(camera, Matrices.turnY(turns));
        Vector3f light = new Vector3f(-2, 3, 2.5f);

        try (RenderPass pass = frame.begin()) {
            pass.clear(0xFF232A36);
            pass.setState(SOLID);
            pass.setObjectId(0);
            pass.draw(lightSquares, placed, Shaders.diffuse(0xC5D0DC, light, 0.4f));
            pass.draw(darkSquares, placed, Shaders.diffuse(0x5E7590, light, 0.4f));
            pass.setState(SOLID.withWireframe(wireframe));
            pass.setLineAntialias(Antialias.CONE);
            for (int i = 0; i < pieces.size(); i++) {
                Piece piece = pieces.get(i);
                pass.setObjectId(i + 1);
                pass.draw(piece.mesh(), placed, Shaders.diffuse(i == selected ? 0xFFC928 : piece.rgb(), light, 0.4f));
            }
        }
        shown = frame.target();
    }

    private static Mesh squares(int parity) {
        MeshMaker maker = new MeshMaker();
        for (int square = parity; square < 25; square += 2) {
            int row = square / 5;
            maker.at(square % 5 - 2, -0.1, row - 2).box(1, 0.2, 1);
        }
        return maker.build();
    }
}
