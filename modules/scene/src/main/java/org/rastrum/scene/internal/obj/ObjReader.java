package org.rastrum.scene.internal.obj;

import static org.rastrum.scene.internal.polygon.PolygonSoup.NONE;

import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Model;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.internal.image.TextureFiles;
import org.rastrum.scene.internal.polygon.PolygonSoup;
import org.rastrum.scene.internal.polygon.SoupAssembler;
import org.rastrum.scene.internal.source.ModelSource;
import org.rastrum.scene.internal.text.TextScanner;

/** Reads Wavefront OBJ in one pass. */
public final class ObjReader {
    private static final Set<String> FREE_FORM = Set.of(
            "cstype", "deg", "bmat", "step", "curv", "curv2", "surf", "parm", "trim", "hole", "scrv", "sp", "end",
            "con", "vp");

    /** Statements that make no difference to a picture. */
    private static final Set<String> IGNORED = Set.of(
            "mg",
            "bevel",
            "c_interp",
            "d_interp",
            "lod",
            "shadow_obj",
            "trace_obj",
            "ctech",
            "stech",
            "maplib",
            "usemap");

    private static final int MAX_REPORTED_KEYWORDS = 5;

    private final ModelSource source;
    private final TextScanner in;
    private final PolygonSoup soup;
    private final MaterialLibrary materials;
    private final References positions = new References("vertex");
    private final References texCoords = new References("texture coordinate");
    private final References normals = new References("normal");
    private final Set<String> unknownKeywords = new HashSet<>();
    private String object = "";
    private boolean hasFreeForm;

    private ObjReader(ModelSource source, TextScanner in, TextureFiles textures) {
        this.source = source;
        this.in = in;
        soup = new PolygonSoup(source);
        materials = new MaterialLibrary(source, textures);
    }

    public static Model read(ModelSource source) throws IOException {
        try (TextScanner in = TextScanner.openWithContinuations(source.input());
                TextureFiles textures = new TextureFiles(source)) {
            ObjReader reader = new ObjReader(source, in, textures);
            while (in.nextLine()) {
                reader.readStatement();
            }
            return reader.finish();
        }
    }

    private void readStatement() throws BadFileException {
        if (in.accept("v")) {
            readPosition();
        } else if (in.accept("f") || in.accept("fo")) {
            readFace();
        } else if (in.accept("vn")) {
            soup.addNormal(in.number(), in.number(), in.number());
        } else if (in.accept("vt")) {
            soup.addTexCoord((float) in.number(), in.hasWord() ? (float) in.number() : 0);
        } else if (in.accept("l")) {
            readCorners();
            soup.endFace(Primitive.LINES);
        } else if (in.accept("p")) {
            readCorners();
            soup.endFace(Primitive.POINTS);
        } else if (in.accept("s")) {
            soup.setSmoothing(readSmoothingGroup());
        } else if (in.accept("o")) {
            object = in.rest();
            soup.setObject(object);
        } else if (in.accept("g")) {
            String group = in.rest();
            soup.setObject(object.isEmpty() || group.isEmpty() ? object + group : object + "/" + group);
        } else if (in.accept("usemtl")) {
            soup.setMaterial(in.rest());
        } else if (in.accept("mtllib")) {
            materials.addFiles(in.rest());
        } else {
            skipStatement(in.word().toLowerCase(Locale.ROOT));
        }
    }

    /** After x, y and z may come a weight, which only curves use, or a colour. */
    private void readPosition() throws BadFileException {
        soup.addPosition(in.number(), in.number(), in.number());
        if (in.hasWord()) {
            float red = (float) in.number();
            float green = in.hasWord() ? (float) in.number() : 0;
            if (in.hasWord()) {
                soup.colorPosition(red, green, (float) in.number());
            }
        }
    }

    private void readFace() throws BadFileException {
        int corners = readCorners();
        if (corners >= 3) {
            soup.endFace(Primitive.TRIANGLES);
        } else if (corners == 2 && !in.isLineUnfinished()) { // how older exporters write a loose edge
            source.warn("faces with two vertices are drawn as lines");
            soup.endFace(Primitive.LINES);
        } else {
            throw in.error("a face needs three vertices, and this one has " + corners);
        }
    }

    /** Reads corners of the forms v, v/vt, v//vn and v/vt/vn, and returns their number. */
    private int readCorners() throws BadFileException {
        int count = 0;
        int firstForm = 0;
        for (; in.hasWord(); count++) {
            int position = positions.read(soup.positionCount());
            if (position == NONE) {
                throw in.error("vertex 0 does not exist: OBJ counts from 1");
            }
            int texCoord = NONE;
            int normal = NONE;
            if (in.acceptChar('/') && !in.atWordEnd()) {
                boolean skipsTexCoord = in.acceptChar('/');
                texCoord = skipsTexCoord ? NONE : texCoords.read(soup.texCoordCount());
                if ((skipsTexCoord || in.acceptChar('/')) && !in.atWordEnd()) {
                    normal = normals.read(soup.normalCount());
                }
            }
            if (!in.atWordEnd()) {
                throw in.unexpected("a space after a corner's whole-number indices");
            }
            int form = (texCoord == NONE ? 0 : 1) + (normal == NONE ? 0 : 2);
            firstForm = count == 0 ? form : firstForm;
            if (form < firstForm && in.isLineUnfinished()) {
                throw in.error("a corner has fewer indices than the first");
            }
            soup.addCorner(position, texCoord, normal);
        }
        return count;
    }

    private int readSmoothingGroup() throws BadFileException {
        if (in.hasNumber()) {
            // 3ds Max writes a 32-bit mask, which may not fit an int. Only equality matters.
            long group = (long) in.number();
            return group == 0 ? PolygonSoup.FLAT : 1 + Math.floorMod(group - 1, Integer.MAX_VALUE - 20);
        }
        return in.accept("on") ? 1 : PolygonSoup.FLAT;
    }

    private void skipStatement(String keyword) {
        if (FREE_FORM.contains(keyword)) {
            hasFreeForm |= keyword.equals("curv") || keyword.equals("surf");
        } else if (!IGNORED.contains(keyword)
                && unknownKeywords.size() < MAX_REPORTED_KEYWORDS
                && unknownKeywords.add(keyword)) {
            source.warn("line " + in.lineNumber() + ": skipped the unknown statement " + ModelSource.quote(keyword));
        }
    }

    private Model finish() throws BadFileException {
        positions.check(soup.positionCount());
        texCoords.checkIfAny(soup.texCoordCount());
        normals.checkIfAny(soup.normalCount());
        if (soup.positionCount() == 0) {
            throw source.error("holds no vertices ('v' lines), so it is not an OBJ model");
        }
        if (hasFreeForm) {
            String reason = "free-form curves and surfaces are not supported; export them as polygons";
            if (soup.faceCount() == 0) {
                throw source.error(reason);
            }
            source.warn(reason);
        }
        if (soup.faceCount() == 0) {
            soup.addPointCloud();
        }
        soup.materials().forEach(materials::expect);
        return SoupAssembler.assemble(soup, source, materials::get);
    }

    /** The indices into one pool. A face may precede its vertices, so the highest is checked at the end. */
    private final class References {
        private final String what;
        private int highest;
        private long lineOfHighest;

        References(String what) {
            this.what = what;
        }

        /** Reads an index, which counts up from 1 or back from -1. Some writers put 0 for none. */
        int read(int countSoFar) throws BadFileException {
            int index = in.integer();
            if (index < -countSoFar) {
                throw in.error(what + " " + index + " does not exist: only " + countSoFar + " come before it");
            }
            if (index > highest) {
                highest = index;
                lineOfHighest = in.lineNumber();
            }
            return index < 0 ? countSoFar + index : index - 1;
        }

        void check(int count) throws BadFileException {
            if (highest > count) {
                throw BadFileException.atLine(
                        source.file(), lineOfHighest, what + " " + highest + " does not exist: the file has " + count);
            }
        }

        /** Some exporters write the indices even when told to leave the attribute out. */
        void checkIfAny(int count) throws BadFileException {
            if (count > 0) {
                check(count);
            } else if (highest > 0) {
                source.warn("faces refer to " + what + "s, but the file has none");
            }
        }
    }
}
