package org.rastrum.scene.internal.shade;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3x2fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.rastrum.scene.TextureMap;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Sampler;

/**
 * The varyings of a program. Its fragment shader claims what it will read while it is being built, and the vertex
 * shader and the mesh then supply exactly that. Each claim returns the number of the first varying.
 */
public final class Layout {
    /** The attribute that holds tangents. */
    public static final int TANGENT = 4;

    private static final int SECOND_UV = 5;
    static final int ABSENT = -1;

    int count;
    int normal = ABSENT;
    int tangent = ABSENT;
    int position = ABSENT;
    int distance = ABSENT;
    int scale = ABSENT;
    int color = ABSENT;
    int alpha = ABSENT;
    Vector4fc colorFactor = new Vector4f(1);
    boolean worldNormal;
    final List<Coordinates> coordinates = new ArrayList<>();

    private final List<Lookup> lookups = new ArrayList<>();

    private record Lookup(Maps.Slot texture, Sampler sampler, int uVarying) {}

    /** A set of texture coordinates under a transform, and the varying that holds its u. */
    record Coordinates(int set, Matrix3x2fc transform, int varying) {}

    /** Returns the attribute that holds a set of texture coordinates. */
    public static int texCoordAttribute(int set) {
        return set == 0 ? Vertices.UV : SECOND_UV + set - 1;
    }

    public boolean readsNormals() {
        return normal != ABSENT;
    }

    public boolean readsTangents() {
        return tangent != ABSENT;
    }

    public boolean readsColors() {
        return color != ABSENT || alpha != ABSENT;
    }

    public boolean readsTexCoords(int set) {
        return coordinates.stream().anyMatch(used -> used.set() == set);
    }

    int claimWorldNormal() {
        worldNormal = true;
        return claimNormal();
    }

    /** In the camera's coordinates, as are the tangent and the position. */
    int claimNormal() {
        normal = normal != ABSENT ? normal : claim(3);
        return normal;
    }

    int claimTangent() {
        tangent = tangent != ABSENT ? tangent : claim(4);
        return tangent;
    }

    int claimPosition() {
        position = claim(3);
        return position;
    }

    /** The distance in front of the camera. */
    int claimDistance() {
        distance = claim(1);
        return distance;
    }

    /** The length in the world of one unit of the geometry. */
    int claimScale() {
        scale = claim(1);
        return scale;
    }

    /** The red, green and blue of the vertex colour times a factor. */
    int claimColor(Vector4fc factor) {
        colorFactor = factor;
        color = claim(3);
        return color;
    }

    int claimAlpha(Vector4fc factor) {
        colorFactor = factor;
        alpha = claim(1);
        return alpha;
    }

    /** Maps that are placed alike share their coordinates. */
    int claimCoordinates(TextureMap map) {
        for (Coordinates used : coordinates) {
            if (used.set() == map.texCoordSet() && used.transform().equals(map.transform())) {
                return used.varying();
            }
        }
        int varying = claim(2);
        coordinates.add(new Coordinates(map.texCoordSet(), map.transform(), varying));
        return varying;
    }

    /** Numbers the different lookups from 0. */
    int lookup(Maps.Slot texture, Sampler sampler, int uVarying) {
        Lookup lookup = new Lookup(texture, sampler, uVarying);
        if (!lookups.contains(lookup)) {
            lookups.add(lookup);
        }
        return lookups.indexOf(lookup);
    }

    private int claim(int varyings) {
        count += varyings;
        return count - varyings;
    }
}
