package org.rastrum.scene.internal.polygon;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.internal.source.ModelSource;

/** Java2D says which points a polygon holds. Each of those must lie in just one triangle, and the others in none. */
class TriangulatorTest {
    private final Random random = new Random(1);
    private ModelSource source;

    @BeforeEach
    void makeSource(@TempDir Path folder) throws IOException {
        source = new ModelSource(Files.writeString(folder.resolve("a"), "a"), List.of());
    }

    @Test
    void stars() throws IOException {
        for (int round = 0; round < 100; round++) {
            float[] xy = new float[2 * (4 + random.nextInt(30))];
            for (int i = 0; i < xy.length; i += 2) {
                double radius = 0.5 + 4.5 * random.nextDouble();
                xy[i] = (float) (5 + radius * Math.cos(2 * Math.PI * i / xy.length));
                xy[i + 1] = (float) (5 + radius * Math.sin(2 * Math.PI * i / xy.length));
            }
            check(xy);
        }
    }

    @Test
    void skylinesWithRepeatedAndCollinearCorners() throws IOException {
        for (int round = 0; round < 200; round++) {
            float[] xy = new float[4 + 4 * 10];
            xy[2] = 10;
            for (int column = 0; column < 10; column++) {
                int height = 1 + 3 * random.nextInt(4);
                System.arraycopy(new float[] {10 - column, height, 9 - column, height}, 0, xy, 4 + 4 * column, 4);
            }
            check(xy);
        }
    }

    @Test
    void holesJoinedToTheOutline() throws IOException {
        check(0, 0, 9, 0, 9, 9, 0, 9, 0, 0, 3, 3, 3, 6, 6, 6, 6, 3, 3, 3);
        check(0, 0, 9, 0, 9, 9, 7, 7, 7, 5, 5, 5, 5, 7, 7, 7, 9, 9, 0, 9, 0, 0, 1, 1, 1, 3, 3, 3, 3, 1, 1, 1);
    }

    @Test
    void aSpiral() throws IOException {
        check(0, 0, 9, 0, 9, 9, 2, 9, 2, 4, 5, 4, 5, 5, 3, 5, 3, 8, 8, 8, 8, 1, 0, 1);
    }

    /** Tries the polygon (a small one from each corner in turn) on a random axis plane and facing either way. */
    private void check(float... xy) throws IOException {
        int count = xy.length / 2;
        int rounds = count > 16 ? 1 : count;
        for (int round = 0, first = random.nextInt(count); round < rounds; round++) {
            PolygonSoup soup = new PolygonSoup(source);
            int axis = random.nextInt(3);
            float mirror = random.nextBoolean() ? 1 : -1;
            int[] ring = new int[count];
            for (int i = 0; i < count; i++) {
                ring[i] = (first + round + i) % count;
                float[] point = {mirror * xy[2 * ring[i]], xy[2 * ring[i] + 1], 7};
                soup.addPosition(point[axis], point[(axis + 1) % 3], point[(axis + 2) % 3]);
                soup.addCorner(i, PolygonSoup.NONE, PolygonSoup.NONE);
            }
            soup.endFace(Primitive.TRIANGLES);
            IntList triangles = new IntList();
            assertThat(new Triangulator(soup).triangulate(0, corner -> triangles.add(ring[corner])))
                    .isTrue();
            checkCoverage(xy, triangles);
        }
    }

    private void checkCoverage(float[] xy, IntList triangles) {
        Path2D outline = new Path2D.Float();
        outline.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            outline.lineTo(xy[i], xy[i + 1]);
        }
        for (int sample = 0; sample < 200; sample++) {
            double x = 10 * random.nextDouble();
            double y = 10 * random.nextDouble();
            int forwards = 0;
            int backwards = 0;
            for (int t = 0; t < triangles.size(); t += 3) {
                double sides = 0;
                for (int i = 0; i < 3; i++) {
                    int a = 2 * triangles.get(t + i);
                    int b = 2 * triangles.get(t + (i + 1) % 3);
                    sides += Math.signum((xy[b] - x) * (y - xy[a + 1]) - (xy[b + 1] - y) * (x - xy[a]));
                }
                forwards += sides == 3 ? 1 : 0;
                backwards += sides == -3 ? 1 : 0;
            }
            assertThat(forwards).isEqualTo(outline.contains(x, y) ? 1 : 0);
            assertThat(backwards).isZero();
        }
    }
}
