package org.rastrum.scene.internal.polygon;

import java.util.Arrays;
import org.joml.Vector3d;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.internal.mesh.Origin;

/**
 * Gives a normal to each polygon corner that lacks one: the mean of the normals of the faces that meet there smoothly,
 * weighted by their angles at the corner, so that the way a surface was cut into faces does not show.
 */
final class NormalGenerator {
    /** Where a file states no smoothing, faces that differ by more than 40 degrees meet in a crease. */
    private static final double CREASE_COSINE = StrictMath.cos(StrictMath.toRadians(40));

    /** More faces than this meet only at a pole, an apex or the centre of a fan, where their own normals serve. */
    private static final int MAX_SMOOTHED_FACES = Long.SIZE;

    private final PolygonSoup soup;
    private final float[] faceNormals;

    /** The face of each polygon corner, and NONE for the corners of lines and points. */
    private final int[] cornerFaces;

    // The corners at one place. Each has a bit for every corner that it shares its normal with, itself included.
    private final int[] faces = new int[MAX_SMOOTHED_FACES];
    private final int[] groups = new int[MAX_SMOOTHED_FACES];
    private final int[] positions = new int[MAX_SMOOTHED_FACES];
    private final double[] angles = new double[MAX_SMOOTHED_FACES];
    private final long[] partners = new long[MAX_SMOOTHED_FACES];

    private final Vector3d sum = new Vector3d();
    private final Vector3d incoming = new Vector3d();
    private final Vector3d outgoing = new Vector3d();

    private NormalGenerator(PolygonSoup soup) {
        this.soup = soup;
        faceNormals = new float[3 * soup.faceCount()];
        cornerFaces = new int[soup.cornerPositions.size()];
        for (int face = 0; face < soup.faceCount(); face++) {
            boolean polygon = soup.primitive(face) == Primitive.TRIANGLES;
            Arrays.fill(cornerFaces, soup.faceStart(face), soup.faceEnd(face), polygon ? face : PolygonSoup.NONE);
            sum.set(soup.areaNormal(face, 0), soup.areaNormal(face, 1), soup.areaNormal(face, 2));
            if (sum.normalize().isFinite()) {
                faceNormals[3 * face] = (float) sum.x;
                faceNormals[3 * face + 1] = (float) sum.y;
                faceNormals[3 * face + 2] = (float) sum.z;
            }
        }
    }

    static void fillIn(PolygonSoup soup) {
        // Forget the unusable ones first: an index past the pool's end would come to mean a generated normal.
        boolean needed = false;
        for (int face = 0; face < soup.faceCount(); face++) {
            for (int corner = soup.faceStart(face); corner < soup.faceEnd(face); corner++) {
                if (!soup.hasNormal(corner)) {
                    soup.cornerNormals.set(corner, PolygonSoup.NONE);
                    needed |= soup.primitive(face) == Primitive.TRIANGLES;
                }
            }
        }
        if (needed) {
            new NormalGenerator(soup).generate();
        }
    }

    private void generate() {
        int[] places = weld();
        Buckets cornersAt = new Buckets(
                cornerFaces.length,
                places.length,
                corner -> cornerFaces[corner] == PolygonSoup.NONE ? -1 : places[soup.cornerPositions.get(corner)]);
        for (int place = 0; place < places.length; place++) {
            generateAt(cornersAt, place);
        }
    }

    /** Numbers the distinct places: files repeat a position along texture seams, which must not show as creases. */
    private int[] weld() {
        boolean far = !soup.origin().isZero();
        TripleIndex distinct = new TripleIndex(0);
        int[] places = new int[soup.positionCount()];
        for (int i = 0; i < places.length; i++) {
            places[i] = distinct.indexOf(bits(3 * i, far), bits(3 * i + 1, far), bits(3 * i + 2, far));
        }
        return places;
    }

    /** Where floats are coarse they would merge distinct places, so there the whole double is hashed. */
    private int bits(int index, boolean precise) {
        double value = soup.positions.get(index);
        return !precise && Math.abs(value) < Origin.COARSE
                ? Float.floatToIntBits((float) value + 0f) // the sum turns -0 into 0
                : Double.hashCode(value + 0.0);
    }

    private void generateAt(Buckets cornersAt, int place) {
        int count = cornersAt.size(place);
        int smoothed = count <= MAX_SMOOTHED_FACES ? count : 0;
        for (int i = 0; i < smoothed; i++) {
            meet(i, cornersAt.get(place, i));
        }
        int firstNormal = soup.normalCount();
        // On a smooth surface every corner has the same partners, and so the normal that the first one was given.
        long summedPartners = 0;
        int normal = PolygonSoup.NONE;
        for (int i = 0; i < count; i++) {
            int corner = cornersAt.get(place, i);
            if (soup.cornerNormals.get(corner) != PolygonSoup.NONE) {
                continue;
            }
            long own = i < smoothed ? partners[i] : 0;
            if (own == 0 || own != summedPartners) {
                summedPartners = sumNormals(own) ? own : 0;
                if (summedPartners == 0) {
                    sum.zero();
                    addFaceNormal(cornerFaces[corner], 1);
                }
                normal = shareOrAdd(Math.max(firstNormal, soup.normalCount() - MAX_SMOOTHED_FACES));
            }
            soup.cornerNormals.set(corner, normal);
        }
    }

    /** Enters the next corner of a place, and pairs it with the earlier ones that it meets smoothly. */
    private void meet(int i, int corner) {
        int face = cornerFaces[corner];
        faces[i] = face;
        groups[i] = soup.faceSmoothing.get(face);
        positions[i] = soup.cornerPositions.get(corner);
        angles[i] = angleAt(corner);
        partners[i] = 1L << i;
        for (int j = 0; j < i && groups[i] != PolygonSoup.FLAT; j++) {
            // Within a group, splitting the vertices is how a file marks a crease.
            if (groups[j] == groups[i]
                    && (groups[i] == PolygonSoup.UNSTATED ? isGentle(face, faces[j]) : positions[j] == positions[i])) {
                partners[i] |= 1L << j;
                partners[j] |= 1L << i;
            }
        }
    }

    private boolean isGentle(int face, int other) {
        int a = 3 * face;
        int b = 3 * other;
        return faceNormals[a] * faceNormals[b]
                        + faceNormals[a + 1] * faceNormals[b + 1]
                        + faceNormals[a + 2] * faceNormals[b + 2]
                > CREASE_COSINE;
    }

    /** Sets {@code sum} to the mean normal of a set of corners, and tells whether that has a direction. */
    private boolean sumNormals(long corners) {
        sum.zero();
        for (long rest = corners; rest != 0; rest &= rest - 1) {
            int i = Long.numberOfTrailingZeros(rest);
            addFaceNormal(faces[i], angles[i]);
        }
        return sum.normalize().isFinite();
    }

    private void addFaceNormal(int face, double weight) {
        int at = 3 * face;
        sum.add(weight * faceNormals[at], weight * faceNormals[at + 1], weight * faceNormals[at + 2]);
    }

    private double angleAt(int corner) {
        int start = soup.faceStart(cornerFaces[corner]);
        int end = soup.faceEnd(cornerFaces[corner]);
        edge(corner, corner == start ? end - 1 : corner - 1, incoming);
        edge(corner, corner == end - 1 ? start : corner + 1, outgoing);
        double cosine = incoming.dot(outgoing) / (incoming.length() * outgoing.length());
        return Double.isNaN(cosine) ? 0 : StrictMath.acos(Math.max(-1, Math.min(1, cosine)));
    }

    private void edge(int from, int to, Vector3d edge) {
        Coordinates all = soup.positions;
        int a = 3 * soup.cornerPositions.get(from);
        int b = 3 * soup.cornerPositions.get(to);
        edge.set(all.get(b), all.get(b + 1), all.get(b + 2)).sub(all.get(a), all.get(a + 1), all.get(a + 2));
    }

    /** Returns the index of the normal in {@code sum}. Corners that agree share one, and so can share a vertex. */
    private int shareOrAdd(int firstCandidate) {
        FloatList normals = soup.normals;
        for (int i = firstCandidate; i < soup.normalCount(); i++) {
            if (normals.get(3 * i) == (float) sum.x
                    && normals.get(3 * i + 1) == (float) sum.y
                    && normals.get(3 * i + 2) == (float) sum.z) {
                return i;
            }
        }
        normals.add((float) sum.x, (float) sum.y, (float) sum.z);
        return soup.normalCount() - 1;
    }
}
