package org.rastrum.app;

import java.util.List;
import org.rastrum.Canvas;
import org.rastrum.shape.LineCap;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/**
 * The strokes of the printable ASCII characters, on a grid 6 wide. Capitals run from y = 0 to the baseline at y = 10,
 * small letters start at 3, and descenders reach 13.
 *
 * <p>A line is the character and then its strokes. A stroke is a run of points, each two hexadecimal digits, x and y.
 * A point after {@code ~} is the control point of a quadratic curve to the point that follows it.
 */
final class Glyphs {
    static final int CAP_HEIGHT = 10;
    static final int FULL_HEIGHT = 13;
    static final int ADVANCE = 9;
    static final int WIDTH = 6;

    private static final double PEN_PER_SIZE = 0.125;

    private static final List<String> STROKES =
            """
            ! 3036 393A
            " 2023 4043
            # 211A 514A 0464 0767
            $ 62~5131~0103~0535~6567~6939~1908 303B
            % 600A 10~0001~0212~2221~2010 58~4849~4A5A~6A69~6858
            & 6A13~0030~5042~4324~0607~0A3A~5A66
            ' 3033
            ( 40~2225~294B
            ) 20~4245~492B
            * 3238 0367 6307
            + 3339 0666
            , 393A2C
            - 1656
            . 393A
            / 501B
            0 30~000406~0A3A~6A6664~6030 4327
            1 12303A 1A5A
            2 02~1030~6063~64460A6A
            3 01~1030~6062~6535~6567~6A3A~1A09 2535
            4 5A500767
            5 601005~1434~6467~6A3A~1A09
            6 50~0006~0A3A~6A67~6434~1406
            7 00602A
            8 35~0502~0030~6062~6535~0507~0A3A~6A67~6535
            9 1A~6A64~6030~0003~0636~5664
            : 3334 393A
            ; 3334 393A2C
            < 630669
            = 0464 0868
            > 036609
            ? 02~1030~6062~6444~3536 393A
            @ 5B3B~0B0705~0131~616468 6444~2426~284868
            A 0A306A 1757
            B 0A0030~6062~6535~6567~6A3A0A 0535
            C 62~6030~000406~0A3A~6A68
            D 0A0020~606466~6A2A0A
            E 60000A6A 0555
            F 60000A 0555
            G 62~6030~000406~0A3A~6A676535
            H 000A 606A 0565
            I 1050 303A 1A5A
            J 206067~6A3A~0A08
            K 000A 6006 246A
            L 000A6A
            M 0A0036606A
            N 0A006A60
            O 30~000406~0A3A~6A6664~6030
            P 0A0030~6063~663606
            Q 30~000406~0A3A~6A6664~6030 386C
            R 0A0030~6063~663606 366A
            S 61~5030~0002~0435~6668~6A3A~1A09
            T 0060 303A
            U 0007~0A3A~6A6760
            V 003A60
            W 001A345A60
            X 006A 600A
            Y 003560 353A
            Z 00600A6A
            [ 50202B5B
            \\ 105B
            ] 10404B1B
            ^ 143054
            _ 0C6C
            ` 2042
            a 14~2333~63666A 6636~0608~0A2A~5A68
            b 000A 05~1333~636667~6A3A~1A08
            c 64~5333~030607~0A3A~5A69
            d 606A 65~5333~030607~0A3A~5A68
            e 0666~6333~030607~0A3A~5A69
            f 6050~20232A 0464
            g 636A~6D3D~2D1C 65~5333~0306~0939~5967
            h 000A 05~1333~63666A
            i 13333A 1A6A 2030
            j 23535A~5D2D1D 4050
            k 101A 6318 376A
            l 103038~3A5A6A
            m 030A 04~1323~33353A 35~3353~63656A
            n 030A 05~1333~63666A
            o 33~030607~0A3A~6A6766~6333
            p 030D 05~1333~636667~6A3A~1A08
            q 636D 65~5333~030607~0A3A~5A68
            r 131A 16~2343~5364
            s 64~5333~0305~0636~6768~6A3A~1A09
            t 2128~2A4A6A 0363
            u 0307~0A3A~5A68 636A
            v 033A63
            w 031A355A63
            x 036A 630A
            y 033A 633A~2D0D
            z 03630A6A
            { 50~3032~3515~3539~3B5B
            | 303C
            } 10~3032~3555~3539~3B1B
            ~ 07~1436~5865
            """.lines().map(line -> line.substring(2)).toList();

    private static final String MISSING = "00606A0A00";

    private Glyphs() {}

    static void stroke(Canvas canvas, CharSequence text, double x, double y, double size) {
        Stroke pen = Stroke.of(size * PEN_PER_SIZE).withCap(LineCap.ROUND).withJoin(LineJoin.ROUND);
        canvas.save();
        try {
            canvas.setStroke(pen);
            canvas.strokePath(path(text, x, y, size));
        } finally {
            canvas.restore();
        }
    }

    static Path path(CharSequence text, double x, double y, double size) {
        double unit = size / CAP_HEIGHT;
        Path path = new Path();
        double left = x;
        for (int i = 0; i < text.length(); left += ADVANCE * unit) {
            int codePoint = Character.codePointAt(text, i);
            appendGlyph(path, strokes(codePoint), left, y - size, unit);
            i += Character.charCount(codePoint);
        }
        return path;
    }

    /** Returns a character's strokes, separated by spaces; a box if the font lacks it. */
    private static String strokes(int codePoint) {
        if (codePoint == ' ') {
            return "";
        }
        return codePoint > ' ' && codePoint <= '~' ? STROKES.get(codePoint - '!') : MISSING;
    }

    private static void appendGlyph(Path path, String strokes, double left, double top, double unit) {
        int i = 0;
        while (i < strokes.length()) {
            char mark = i == 0 ? ' ' : strokes.charAt(i);
            if (i > 0 && (mark == ' ' || mark == '~')) {
                i++;
            }
            double x = left + unit * digit(strokes, i);
            double y = top + unit * digit(strokes, i + 1);
            i += 2;
            if (mark == ' ') {
                path.moveTo(x, y);
            } else if (mark == '~') {
                path.quadTo(x, y, left + unit * digit(strokes, i), top + unit * digit(strokes, i + 1));
                i += 2;
            } else {
                path.lineTo(x, y);
            }
        }
    }

    private static int digit(String strokes, int index) {
        return Character.digit(strokes.charAt(index), 16);
    }
}
