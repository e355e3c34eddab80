package org.rastrum.scene.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Material;
import org.rastrum.scene.Model;
import org.rastrum.scene.Part;
import org.rastrum.scene.Primitive;

class FramingTest {
    private static Viewpoint frame(float[] points, Camera camera, double aspect) {
        ModelRenderer renderer = new ModelRenderer(
                Model.of(new Part(Geometry.builder(Primitive.POINTS, points).build(), Material.DEFAULT)));
        renderer.setCamera(camera);
        return renderer.viewpoint(aspect);
    }

    /** The largest absolute x or y, and z, of the points in normalized device coordinates. */
    private static double[] spread(float[] points, Viewpoint viewpoint, double aspect) {
        Matrix4d toClip = viewpoint.projectionMatrix(aspect).mul(viewpoint.viewMatrix());
        double[] spread = new double[2];
        for (int at = 0; at < points.length; at += 3) {
            Vector3d p = toClip.transformProject(new Vector3d(points[at], points[at + 1], points[at + 2]))
                    .absolute();
            spread[0] = Math.max(spread[0], Math.max(p.x, p.y));
            spread[1] = Math.max(spread[1], p.z);
        }
        return spread;
    }

    private static float[] cloud(Random random) {
        double size = Math.pow(10, random.nextInt(13) - 6);
        double[] stretch = random.doubles(3, 0.2, 1).toArray();
        float[] points = new float[600];
        for (int i = 0; i < points.length; i++) {
            points[i] = (float) (size * (50 + stretch[i % 3] * random.nextGaussian()));
        }
        return points;
    }

    @ParameterizedTest
    @EnumSource(View.class)
    void aModelOfAnySizeFillsThePicture(View view) {
        Random random = new Random(view.name().hashCode());
        for (UpAxis up : UpAxis.values()) {
            for (Camera camera :
                    new Camera[] {Camera.framing(), Camera.framing().orthographic()}) {
                float[] points = cloud(random);
                double aspect = random.nextDouble(0.3, 3);
                double[] spread =
                        spread(points, frame(points, camera.withView(view).withUp(up), aspect), aspect);
                assertThat(spread[0]).isBetween(0.85, 0.9001);
                assertThat(spread[1]).isLessThan(1);
            }
        }
    }

    @Test
    void aTurntableKeepsItsDistanceAndTheModelInView() {
        float[] points = cloud(new Random(3));
        Camera camera = Camera.framing().withUp(UpAxis.Z);
        Viewpoint first = frame(points, camera.turned(0), 1.5);
        for (int degrees = 0; degrees < 360; degrees += 15) {
            Viewpoint viewpoint = frame(points, camera.turned(degrees), 1.5);
            assertThat(spread(points, viewpoint, 1.5)[0]).isLessThan(0.9001);
            assertThat(viewpoint.eye().z() / first.eye().z()).isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void aFlatModelHasEqualMarginsAboveAndBelow() {
        float[] floor = {-1, 0, -1, 1, 0, -1, 1, 0, 1, -1, 0, 1};
        Viewpoint viewpoint = frame(floor, Camera.framing(), 1);
        Matrix4d toClip = viewpoint.projectionMatrix(1).mul(viewpoint.viewMatrix());
        double top = toClip.transformProject(new Vector3d(-1, 0, -1)).y;
        assertThat(toClip.transformProject(new Vector3d(1, 0, 1)).y).isCloseTo(-top, within(0.005));
    }

    @Test
    void aQuarterTurnShowsTheLeftSide() {
        Camera camera = Camera.framing().withEye(new Vector3d(1, 0, 5)).withTarget(new Vector3d(1, 0, 0));
        assertThat(frame(new float[3], camera.turned(90), 1).eye().distance(-4, 0, 0))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "Y, FRONT, 1, 2",
        "Y, BACK, -1, 2",
        "Y, RIGHT, -3, 2",
        "Y, LEFT, 3, 2",
        "Y, TOP, 1, -3",
        "Y, BOTTOM, 1, 3",
        "Z, FRONT, 1, 3",
        "Z, RIGHT, 2, 3",
        "Z, TOP, 1, 2",
        "X, FRONT, -2, 1"
    })
    void namedViewsShowTheAxesAsADrawingWould(UpAxis up, View view, double right, double upwards) {
        Vector3d seen = frame(new float[3], Camera.framing().withUp(up).withView(view), 1)
                .viewMatrix()
                .transformDirection(new Vector3d(1, 2, 3));
        assertThat(new double[] {seen.x, seen.y}).containsExactly(new double[] {right, upwards}, within(1e-9));
    }

    @Test
    void framesAPointANeedleAndAModelWithInfinities() {
        float[][] models = {{4, 5, 6}, {0, 0, -9, 0, 0, 9}};
        for (float[] points : models) {
            for (Camera camera :
                    new Camera[] {Camera.framing(), Camera.framing().orthographic()}) {
                double[] spread = spread(points, frame(points, camera.withView(View.FRONT), 1), 1);
                assertThat(Math.max(spread[0], spread[1])).isLessThan(1);
            }
        }
        float[] damaged = {0, 0, -9, 0, 0, 9, Float.NaN, 0, 0, 0, Float.POSITIVE_INFINITY, 0};
        assertThat(frame(damaged, Camera.framing(), 1)).isEqualTo(frame(models[1], Camera.framing(), 1));
    }

    @Test
    void namesWhatIsWrongWithACamera() {
        Camera camera = Camera.framing();
        Vector3d point = new Vector3d(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> frame(new float[3], camera.withEye(point).withTarget(point), 1))
                .withMessageContaining("same point");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> frame(new float[3], camera.withNear(2).withFar(1), 1))
                .withMessageContaining("near < far");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> frame(new float[3], Camera.fromModel(0), 1))
                .withMessageContaining("has no cameras");
        assertThatIllegalArgumentException().isThrownBy(() -> camera.withFov(180));
    }
}
