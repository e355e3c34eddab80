package org.rastrum.scene.internal.stl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.rastrum.scene.Node;
import org.rastrum.scene.internal.mesh.Origin;
import org.rastrum.scene.internal.polygon.Coordinates;
import org.rastrum.scene.internal.source.ModelSource;
import org.rastrum.scene.internal.text.TextScanner;

/** Text STL: one or more solids, each a list of facets. Line breaks matter only in that they end a solid's name. */
final class TextStl {
    private final ModelSource source;
    private final TextScanner in;
    private final List<Node> solids = new ArrayList<>();
    private final double[] triangle = new double[9];
    private final float[] rounded = new float[9];
    private Coordinates positions = new Coordinates();
    private Origin origin = Origin.ZERO;
    private int triangleCount;

    private TextStl(ModelSource source, TextScanner in) {
        this.source = source;
        this.in = in;
    }

    static List<Node> read(ModelSource source) throws IOException {
        try (TextScanner in = TextScanner.open(source.input())) {
            TextStl reader = new TextStl(source, in);
            while (in.seekWord()) {
                reader.readSolid();
            }
            return reader.solids;
        }
    }

    private void readSolid() throws IOException {
        expect("solid");
        StringJoiner name = new StringJoiner(" ");
        while (in.hasWord()) {
            String word = in.word();
            if (word.equalsIgnoreCase("facet") && in.accept("normal")) { // a file without line breaks
                readFacet();
                break;
            }
            name.add(word);
        }
        while (!acceptEnd("endsolid")) {
            if (in.accept("color")) {
                in.skipLine();
            } else if (in.accept("facet")) {
                readFacet();
            } else {
                throw in.unexpected("'facet' or 'endsolid'");
            }
        }
        in.skipLine();
        if (positions.pointCount() > 0) {
            origin = origin.orNearer(positions.pointCount(), positions::get);
            float[] measured = origin.measure(positions.pointCount(), positions::get);
            solids.add(Facets.solid(name.toString(), measured, null).at(Node.NO_PARENT, origin.transform()));
            positions = new Coordinates();
        }
    }

    private void readFacet() throws IOException {
        // The word "normal" and its numbers, which come in every broken spelling there is.
        for (int skipped = 0; !acceptAcrossLines("outer") && !in.accept("outerloop"); skipped++) {
            if (skipped == 4) {
                throw in.unexpected("'outer loop'");
            }
            in.skipWord();
        }
        acceptAcrossLines("loop");
        // A few writers give a facet four vertices, which make a fan.
        for (int count = 0; count < 3 || !acceptEnd("endloop"); count++) {
            if (!acceptAcrossLines("vertex")) {
                throw in.unexpected(count < 3 ? "'vertex'" : "'endloop'");
            }
            if (count >= 3) {
                System.arraycopy(triangle, 6, triangle, 3, 3);
            }
            for (int axis = 0; axis < 3; axis++) {
                triangle[3 * Math.min(count, 2) + axis] = in.number();
            }
            if (count >= 2) {
                addTriangle();
            }
        }
        if (!acceptEnd("endfacet")) {
            throw in.unexpected("'endfacet'");
        }
    }

    private void addTriangle() throws IOException {
        if (++triangleCount > Facets.MAX_COUNT) {
            throw in.error(Facets.TOO_MANY);
        }
        for (int i = 0; i < rounded.length; i++) {
            rounded[i] = (float) triangle[i];
        }
        if (Facets.isFinite(rounded, 0, source)) {
            for (double coordinate : triangle) {
                positions.add(coordinate);
            }
        }
    }

    private void expect(String keyword) throws IOException {
        if (!acceptAcrossLines(keyword)) {
            throw in.unexpected("'" + keyword + "'");
        }
    }

    /** Accepts "endloop" and its like, also as two words. */
    private boolean acceptEnd(String keyword) throws IOException {
        if (acceptAcrossLines("end")) {
            expect(keyword.substring("end".length()));
            return true;
        }
        return in.accept(keyword);
    }

    private boolean acceptAcrossLines(String keyword) throws IOException {
        if (!in.seekWord()) {
            throw in.error("the file ends before 'endsolid', so it is cut off");
        }
        return in.accept(keyword);
    }
}
