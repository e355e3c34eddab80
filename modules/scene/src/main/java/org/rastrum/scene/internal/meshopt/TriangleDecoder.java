package org.rastrum.scene.internal.meshopt;

import static org.rastrum.scene.internal.meshopt.Cursor.damaged;
import static org.rastrum.scene.internal.meshopt.Cursor.unzigzag;

import java.nio.ByteBuffer;
import java.util.function.IntConsumer;

/** Decodes the mode for triangle lists: one code a triangle, which mostly names a recent edge and a third vertex. */
final class TriangleDecoder {
    private static final int HEADER = 0xE1;
    private static final int TABLE_BYTES = 16;

    /** Half a code that stands for the lowest vertex not yet used. */
    private static final int NEXT = 0;

    /** Half a code that stands for an index that is spelled out in the data. */
    private static final int EXPLICIT = 0xF;

    private final ByteBuffer stream;
    private final int triangles;
    private final int table;
    private final Cursor data;
    private final Recent edgeStarts = new Recent();
    private final Recent edgeEnds = new Recent();
    private final Recent vertices = new Recent();
    private int next;
    private int last;

    /** Refuses a stream that is too short for {@code count} indices. */
    TriangleDecoder(ByteBuffer stream, int count) {
        this.stream = stream;
        triangles = count / 3;
        table = stream.limit() - TABLE_BYTES;
        data = new Cursor(stream, 0, table);
        if (data.nextByte() != HEADER) {
            throw damaged("it does not start as triangles do");
        }
        data.take(triangles);
    }

    void decodeTo(IntConsumer out) {
        for (int triangle = 0; triangle < triangles; triangle++) {
            int code = stream.get(1 + triangle) & 0xFF;
            if (code < 0xF0) {
                onRecentEdge(code >> 4, code & 0xF, out);
            } else if (code < 0xFE) {
                apart(NEXT, stream.get(table + (code & 0xF)) & 0xFF, out);
            } else {
                int others = data.nextByte();
                if (others == 0) {
                    next = 0;
                }
                apart(code == 0xFE ? NEXT : EXPLICIT, others, out);
            }
        }
        data.expectEnd();
    }

    private void onRecentEdge(int age, int third, IntConsumer out) {
        int a = edgeStarts.get(age);
        int b = edgeEnds.get(age);
        int c = switch (third) {
            case NEXT -> next++;
            case 0xD -> --last;
            case 0xE -> ++last;
            case EXPLICIT -> explicit();
            default -> vertices.get(third);
        };
        if (third == NEXT || third >= 0xD) {
            vertices.push(c);
        }
        emit(a, b, c, out);
    }

    private void apart(int first, int others, IntConsumer out) {
        int second = others >> 4;
        int third = others & 0xF;
        int a = vertex(first);
        int b = vertex(second);
        int c = vertex(third);
        vertices.push(a);
        if (second == NEXT || second == EXPLICIT) {
            vertices.push(b);
        }
        if (third == NEXT || third == EXPLICIT) {
            vertices.push(c);
        }
        pushEdge(b, a);
        emit(a, b, c, out);
    }

    private int vertex(int code) {
        return switch (code) {
            case NEXT -> next++;
            case EXPLICIT -> explicit();
            default -> vertices.get(code - 1);
        };
    }

    private int explicit() {
        last += unzigzag(data.nextVarint());
        return last;
    }

    /** Edges are kept reversed, as a neighbouring triangle runs along them. */
    private void emit(int a, int b, int c, IntConsumer out) {
        pushEdge(c, b);
        pushEdge(a, c);
        out.accept(a);
        out.accept(b);
        out.accept(c);
    }

    private void pushEdge(int start, int end) {
        edgeStarts.push(start);
        edgeEnds.push(end);
    }

    /** The latest sixteen indices. */
    private static final class Recent {
        private final int[] ring = new int[16];
        private int pushed;

        void push(int index) {
            ring[pushed++ % ring.length] = index;
        }

        int get(int age) {
            if (age >= pushed) {
                throw damaged("a triangle refers to one before the first");
            }
            return ring[(pushed - 1 - age) % ring.length];
        }
    }
}
