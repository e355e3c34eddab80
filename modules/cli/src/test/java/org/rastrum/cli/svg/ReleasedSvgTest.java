package org.rastrum.cli.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastrum.Antialias;
import org.rastrum.scene.BadFileException;

class ReleasedSvgTest {
    @Test
    void aProgramForTheFirstReleaseStillDraws(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.svg"), "<svg width='4' height='2'><rect width='4' height='2' fill='red'/></svg>");
        SvgDrawing drawing = SvgReader.read(file);
        BufferedImage image = new BufferedImage(4, 2, BufferedImage.TYPE_INT_ARGB);
        drawing.draw(image.createGraphics(), 4, 2, Antialias.AREA, OptionalDouble.empty());
        assertThat(drawing.width()).isEqualTo(4);
        assertThat(image.getRGB(1, 1)).isEqualTo(0xFFFF0000);
        assertThatThrownBy(() -> SvgReader.read(folder.resolve("b.svg")))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("b.svg");
    }
}
