package org.rastrum.gdx;

import static com.badlogic.gdx.graphics.GL20.GL_TRIANGLE_STRIP;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.NinePatch;
import com.badlogic.gdx.graphics.g2d.ParticleEmitter;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.utils.DepthShaderProvider;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.glutils.ShapeRenderer;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import com.badlogic.gdx.maps.tiled.tiles.StaticTiledMapTile;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextButton;
import com.badlogic.gdx.scenes.scene2d.utils.NinePatchDrawable;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scenes made of libGDX's own classes. */
final class LibraryScenes {
    static final String FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";

    private LibraryScenes() {}

    /** Lines on whole coordinates, which run between two rows or columns of pixels. */
    static void outlines() {
        ShapeRenderer shapes = new ShapeRenderer();
        // With powers of two, no rounding moves them off the border.
        Gdx.gl.glViewport(0, 0, 256, 256);
        shapes.setProjectionMatrix(shapes.getProjectionMatrix().setToOrtho2D(0, 0, 256, 256));
        for (int i = 0; i < 24; i++) {
            Gdx.gl.glLineWidth(3 - i % 3);
            shapes.begin(ShapeRenderer.ShapeType.Line);
            shapes.setColor(1, i / 24f, 0, 1);
            shapes.rect(4 + 4 * i, 4 + 4 * i, 230 - 8 * i, 220 - 8 * i);
            shapes.end();
        }
    }

    static void widgets() {
        BitmapFont font = new BitmapFont();
        NinePatchDrawable box = new NinePatchDrawable(new NinePatch(new Texture(Scenes.pattern(16, 2)), 4, 4, 4, 4));
        Table rows = new Table();
        for (int i = 0; i < 20; i++) {
            rows.add(new TextButton("Button " + i, new TextButton.TextButtonStyle(box, box, box, font)))
                    .width(260)
                    .pad(2)
                    .row();
        }
        ScrollPane pane = new ScrollPane(rows, new ScrollPane.ScrollPaneStyle(box, box, box, box, box));
        pane.setBounds(30, 20, 200, 170);
        Stage stage = new Stage(new ScreenViewport());
        stage.addActor(pane);
        pane.layout();
        pane.setScrollY(37);
        pane.updateVisualScroll();
        stage.draw();
    }

    static void freeType() {
        FreeTypeFontGenerator.FreeTypeFontParameter style = new FreeTypeFontGenerator.FreeTypeFontParameter();
        style.size = 30;
        style.borderWidth = 2;
        style.incremental = true;
        BitmapFont font = new FreeTypeFontGenerator(Gdx.files.absolute(FONT)).generateFont(style);
        SpriteBatch batch = new SpriteBatch();
        batch.begin();
        font.draw(batch, "FreeType text", 10, 200);
        batch.flush();
        font.draw(batch, "Ещё глифы, größer", 10, 100);
        batch.end();
    }

    static void tiles() {
        TextureRegion[][] regions = TextureRegion.split(new Texture(Scenes.pattern(64, 1)), 16, 16);
        TiledMapTileLayer layer = new TiledMapTileLayer(20, 20, 16, 16);
        for (int i = 0; i < 400; i++) {
            TiledMapTileLayer.Cell cell =
                    new TiledMapTileLayer.Cell().setTile(new StaticTiledMapTile(regions[i * 7 % 4][i / 3 % 4]));
            layer.setCell(i % 20, i / 20, cell.setRotation(i % 4).setFlipHorizontally(i % 3 == 0));
        }
        TiledMap map = new TiledMap();
        map.getLayers().add(layer);
        OrthographicCamera camera = new OrthographicCamera();
        camera.setToOrtho(false, 160, 120);
        OrthogonalTiledMapRenderer renderer = new OrthogonalTiledMapRenderer(map);
        renderer.setView(camera);
        renderer.render();
    }

    static void particles() {
        ParticleEmitter emitter = new ParticleEmitter();
        emitter.setMaxParticleCount(300);
        emitter.setSprites(Array.with(new Sprite(new Texture(Scenes.pattern(16, 3)))));
        emitter.getDuration().setLow(3000);
        emitter.getEmission().setHigh(200);
        emitter.getLife().setHigh(2000);
        emitter.getXScale().setHigh(8, 30);
        emitter.getTransparency().setHigh(0.4f);
        emitter.getVelocity().setHigh(30, 150);
        emitter.getAngle().setHigh(0, 360);
        emitter.getRotation().setHigh(0, 90);
        Stream.of(emitter.getVelocity(), emitter.getAngle(), emitter.getRotation())
                .forEach(value -> value.setActive(true));
        emitter.setPosition(160, 120);
        emitter.start();
        IntStream.range(0, 60).forEach(frame -> emitter.update(1 / 60f));
        SpriteBatch batch = new SpriteBatch();
        batch.begin();
        emitter.draw(batch);
        batch.end();
    }

    static void skinned() {
        Mesh strip = new Mesh(
                true,
                18,
                0,
                VertexAttribute.Position(),
                VertexAttribute.Normal(),
                VertexAttribute.BoneWeight(0),
                VertexAttribute.BoneWeight(1));
        float[] vertices = new float[180];
        for (int i = 0; i < 18; i++) {
            float up = (i >> 1) / 8f;
            System.arraycopy(
                    new float[] {i % 2 - 0.5f, 3 * up - 1, 0, 0, 0, 1, 0, 1 - up, 1, up}, 0, vertices, 10 * i, 10);
        }
        ModelBuilder builder = new ModelBuilder();
        builder.begin();
        builder.part(
                "limb",
                strip.setVertices(vertices),
                GL_TRIANGLE_STRIP,
                0,
                18,
                new Material(ColorAttribute.createDiffuse(Color.CORAL)));
        ModelInstance limb = new ModelInstance(builder.end());
        limb.nodes.first().parts.first().bones = new Matrix4[] {new Matrix4(), new Matrix4().rotate(1, 1, 1, -70)};
        render(
                new ModelBatch(),
                camera(),
                Array.with(limb),
                new Environment().add(new DirectionalLight().set(1, 1, 1, 0, -0.3f, -1)));
    }

    @SuppressWarnings("deprecation") // It is libGDX's only shadow map, and marked so as being experimental.
    static void shadows() {
        ModelBuilder builder = new ModelBuilder();
        Material stone = new Material(
                TextureAttribute.createDiffuse(new Texture(Scenes.pattern(32, 4))),
                ColorAttribute.createSpecular(Color.GRAY));
        long usage = Usage.Position | Usage.Normal | Usage.TextureCoordinates;
        Array<ModelInstance> models = Array.with(
                new ModelInstance(builder.createBox(6, 0.2f, 6, stone, usage), 0, -1, 0),
                new ModelInstance(builder.createSphere(1.5f, 1.5f, 1.5f, 20, 12, stone, usage), 0, 0.5f, 0));
        var sun = new com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight(256, 256, 10, 10, 1, 30);
        sun.set(0.8f, 0.8f, 0.8f, -1, -1.5f, 0.3f);
        Environment environment = new Environment().add(sun);
        environment.set(new ColorAttribute(ColorAttribute.AmbientLight, 0.3f, 0.3f, 0.3f, 1));
        environment.shadowMap = sun;
        sun.begin(Vector3.Zero, camera().direction);
        render(new ModelBatch(new DepthShaderProvider()), sun.getCamera(), models, null);
        sun.end();
        render(new ModelBatch(), camera(), models, environment);
    }

    private static void render(ModelBatch batch, Camera camera, Array<ModelInstance> models, Environment environment) {
        batch.begin(camera);
        batch.render(models, environment);
        batch.end();
    }

    private static Camera camera() {
        PerspectiveCamera camera = new PerspectiveCamera(60, Scenes.WIDTH, Scenes.HEIGHT);
        camera.position.set(1, 2, 5);
        camera.lookAt(0, 0, 0);
        camera.update();
        return camera;
    }
}
