package org.rastrum.scene.internal.ply;

import static org.rastrum.scene.internal.polygon.PolygonSoup.NONE;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Image;
import org.rastrum.scene.Material;
import org.rastrum.scene.Model;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.TextureMap;
import org.rastrum.scene.internal.binary.BinaryScanner;
import org.rastrum.scene.internal.image.TextureFiles;
import org.rastrum.scene.internal.ply.PlyHeader.Element;
import org.rastrum.scene.internal.polygon.PolygonSoup;
import org.rastrum.scene.internal.polygon.SoupAssembler;
import org.rastrum.scene.internal.source.ModelSource;
import org.rastrum.scene.internal.text.TextScanner;

/** Reads PLY meshes and point clouds: the elements vertex, face, tristrips and edge. Others are passed over. */
public final class PlyReader {
    private static final double FIRST_HARMONIC = 0.5 / Math.sqrt(Math.PI);

    private final ModelSource source;
    private final PlyHeader header;
    private final PlyRows rows;
    private final PolygonSoup soup;
    private final Element vertices;

    // The columns of the vertex element. Each array is empty if the file lacks any of its members.
    private final int[] position;
    private final int[] normal;
    private final int[] texCoord;
    private final int[] splatColor;

    private String material = "";

    private PlyReader(ModelSource source, PlyHeader header, PlyRows rows) throws BadFileException {
        this.source = source;
        this.header = header;
        this.rows = rows;
        soup = new PolygonSoup(source);
        List<Element> named = header.elements().stream()
                .filter(element -> element.name().equals("vertex"))
                .toList();
        if (named.size() != 1) {
            throw source.error("the header must have one 'vertex' element, and has " + named.size());
        }
        vertices = named.get(0);
        position = allOrNone(vertices.findNumber("x"), vertices.findNumber("y"), vertices.findNumber("z"));
        if (vertices.findNumber("packed_position") >= 0) {
            throw source.error("holds compressed Gaussian splats, which are not read; export it as plain PLY");
        }
        if (position.length == 0) {
            throw source.error("the 'vertex' element lacks one of the properties x, y and z");
        }
        splatColor =
                allOrNone(vertices.findNumber("f_dc_0"), vertices.findNumber("f_dc_1"), vertices.findNumber("f_dc_2"));
        // Splats have no normals, but their files keep columns of zeros for them.
        normal = splatColor.length > 0
                ? new int[0]
                : allOrNone(
                        vertices.findNumber("nx", "normal_x"),
                        vertices.findNumber("ny", "normal_y"),
                        vertices.findNumber("nz", "normal_z"));
        texCoord = allOrNone(
                vertices.findNumber("s", "u", "texture_u", "texture_s"),
                vertices.findNumber("t", "v", "texture_v", "texture_t"));
    }

    public static Model read(ModelSource source) throws IOException {
        try (TextScanner text = TextScanner.open(source.input())) {
            PlyHeader header = PlyHeader.read(text);
            ByteOrder order = header.byteOrder();
            if (order == null) {
                return new PlyReader(source, header, new PlyRows.Text(text)).readBody();
            }
            try (BinaryScanner binary = new BinaryScanner(source.input(), text.nextLineOffset(), order)) {
                return new PlyReader(source, header, new PlyRows.Binary(binary, source.size())).readBody();
            }
        }
    }

    private Model readBody() throws IOException {
        useTexture(0);
        for (Element element : header.elements()) {
            if (element.count() == 0) {
                continue;
            }
            if (element.properties().isEmpty()) {
                throw source.error("the element " + ModelSource.quote(element.name()) + " has rows but no properties");
            }
            rows.checkFits(element);
            switch (element.name()) {
                case "vertex" -> readVertices();
                case "face" -> readFaces(element);
                case "tristrips" -> readStrips(element);
                case "edge" -> readEdges(element);
                default -> skip(element);
            }
        }
        if (rows.hasMore()) {
            source.warn("ignored what follows the rows that the header declares");
        }
        if (soup.faceCount() == 0) {
            soup.addPointCloud();
        }
        return assemble();
    }

    private Model assemble() throws BadFileException {
        List<String> maps = soup.materials().stream()
                .filter(name -> !name.isEmpty() && soup.texCoordCount() > 0)
                .toList();
        try (TextureFiles textures = new TextureFiles(source)) {
            maps.forEach(name -> textures.expect(name, source.input()));
            return SoupAssembler.assemble(soup, source, name -> {
                Image image = maps.contains(name) ? textures.get(name, source.input()) : null;
                return image == null
                        ? Material.DEFAULT
                        : SoupAssembler.WHITE.toBuilder()
                                .baseColorMap(TextureMap.of(image))
                                .build();
            });
        }
    }

    private void readVertices() throws IOException {
        int[] color = colorColumns(vertices);
        if (splatColor.length > 0) {
            source.warn("Gaussian splats are not drawn; their centres are shown as coloured points");
        }
        for (int row = 0; row < vertices.count(); row++) {
            rows.read(vertices, row);
            soup.addPosition(rows.get(position[0]), rows.get(position[1]), rows.get(position[2]));
            if (color.length > 0) {
                colorLastPosition(vertices, color);
            } else if (splatColor.length > 0) {
                soup.colorPosition(splatColor(0), splatColor(1), splatColor(2));
            }
            if (normal.length > 0) {
                soup.addNormal(rows.get(normal[0]), rows.get(normal[1]), rows.get(normal[2]));
            }
            if (texCoord.length > 0) {
                soup.addTexCoord((float) rows.get(texCoord[0]), (float) rows.get(texCoord[1]));
            }
        }
    }

    private void readFaces(Element faces) throws IOException {
        int indices = indexColumn(faces);
        int textureNumber = faces.findNumber("texnumber");
        // A face's own attributes go after the vertices' in the pools, so those must have been read.
        boolean afterVertices = soup.positionCount() > 0;
        int cornerTexCoords = afterVertices ? faces.findList("texcoord") : -1;
        int[] color = afterVertices && colorColumns(vertices).length == 0 ? colorColumns(faces) : new int[0];
        for (int row = 0; row < faces.count(); row++) {
            rows.read(faces, row);
            int count = rows.length(indices);
            if (textureNumber >= 0) {
                useTexture((int) rows.get(textureNumber));
            }
            boolean ownTexCoords = cornerTexCoords >= 0 && rows.length(cornerTexCoords) == 2 * count;
            for (int i = 0; i < count; i++) {
                int vertex = vertex(rows.get(indices, i));
                int place = vertex;
                if (color.length > 0) {
                    place = soup.copyPosition(vertex);
                    colorLastPosition(faces, color);
                }
                if (ownTexCoords) {
                    soup.addTexCoord(
                            (float) rows.get(cornerTexCoords, 2 * i), (float) rows.get(cornerTexCoords, 2 * i + 1));
                }
                soup.addCorner(
                        place,
                        ownTexCoords ? soup.texCoordCount() - 1 : ifAny(texCoord, vertex),
                        ifAny(normal, vertex));
            }
            if (count > 0) {
                soup.endFace(count == 1 ? Primitive.POINTS : count == 2 ? Primitive.LINES : Primitive.TRIANGLES);
            }
        }
    }

    /** An index of -1 starts another strip. Every second triangle of a strip runs backwards. */
    private void readStrips(Element strips) throws IOException {
        int indices = indexColumn(strips);
        for (int row = 0; row < strips.count(); row++) {
            rows.read(strips, row);
            int length = 0;
            for (int i = 0; i < rows.length(indices); i++) {
                length = rows.get(indices, i) == -1 ? 0 : length + 1;
                if (length >= 3) {
                    addCorner(rows.get(indices, i - 1 - length % 2));
                    addCorner(rows.get(indices, i - 2 + length % 2));
                    addCorner(rows.get(indices, i));
                    soup.endFace(Primitive.TRIANGLES);
                }
            }
        }
    }

    private void readEdges(Element edges) throws IOException {
        int[] ends = allOrNone(edges.findNumber("vertex1"), edges.findNumber("vertex2"));
        for (int row = 0; row < edges.count(); row++) {
            rows.read(edges, row);
            if (ends.length > 0) {
                soup.addCorner(vertex(rows.get(ends[0])), NONE, NONE);
                soup.addCorner(vertex(rows.get(ends[1])), NONE, NONE);
                soup.endFace(Primitive.LINES);
            }
        }
    }

    private void skip(Element element) throws IOException {
        for (int row = 0; row < element.count(); row++) {
            rows.read(element, row);
        }
    }

    private void addCorner(double index) throws BadFileException {
        int vertex = vertex(index);
        soup.addCorner(vertex, ifAny(texCoord, vertex), ifAny(normal, vertex));
    }

    private int vertex(double index) throws BadFileException {
        if (!(index >= 0 && index < vertices.count() && index == Math.rint(index))) {
            throw rows.error("vertex " + PlyRows.format(index) + " does not exist: the file has " + vertices.count()
                    + ", counted from 0");
        }
        return (int) index;
    }

    /** A material is named after its texture. */
    private void useTexture(int number) {
        String name = number >= 0 && number < header.textures().size()
                ? header.textures().get(number)
                : "";
        if (!name.equals(material)) {
            material = name;
            soup.setMaterial(name);
        }
    }

    private void colorLastPosition(Element element, int[] columns) {
        soup.colorPosition(color(element, columns[0]), color(element, columns[1]), color(element, columns[2]));
    }

    private float color(Element element, int column) {
        return element.properties().get(column).type().toColor(rows.get(column));
    }

    /** A splat's colour is a sum of spherical harmonics about mid grey. Only the first is the same from all sides. */
    private float splatColor(int channel) {
        return (float) Math.max(0, Math.min(1, 0.5 + FIRST_HARMONIC * rows.get(splatColor[channel])));
    }

    private int indexColumn(Element element) throws BadFileException {
        int column = element.findList("vertex_indices", "vertex_index");
        if (column < 0) {
            throw source.error("the '" + element.name() + "' element has no list called vertex_indices");
        }
        return column;
    }

    private static int[] colorColumns(Element element) {
        return allOrNone(
                element.findNumber("red", "r", "diffuse_red"),
                element.findNumber("green", "g", "diffuse_green"),
                element.findNumber("blue", "b", "diffuse_blue"));
    }

    private static int[] allOrNone(int... columns) {
        for (int column : columns) {
            if (column < 0) {
                return new int[0];
            }
        }
        return columns;
    }

    private static int ifAny(int[] columns, int vertex) {
        return columns.length > 0 ? vertex : NONE;
    }
}
