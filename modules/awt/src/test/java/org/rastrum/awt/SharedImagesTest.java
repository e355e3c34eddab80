package org.rastrum.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

class SharedImagesTest {
    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_INT_ARGB_PRE, BufferedImage.TYPE_INT_RGB})
    void aPassDrawsIntoASubimageAndNowhereElse(int type) {
        BufferedImage parent = new BufferedImage(10, 9, type);
        int untouched = parent.getRGB(0, 0);
        Framebuffer target =
                SharedImages.framebufferOf(parent.getSubimage(1, 1, 8, 8).getSubimage(2, 1, 4, 5));
        try (Renderer renderer = Renderer.create();
                RenderPass pass = renderer.begin(target)) {
            pass.clear(0xFF123456);
        }
        assertThat(target.has(Framebuffer.Option.OPAQUE)).isEqualTo(type == BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < 9; y++) {
            for (int x = 0; x < 10; x++) {
                boolean inside = x >= 3 && x < 7 && y >= 2 && y < 7;
                assertThat(parent.getRGB(x, y)).isEqualTo(inside ? 0xFF123456 : untouched);
            }
        }
    }

    @Test
    void anImageOfAWrappedArraySharesItBothWays() {
        int[] pixels = new int[5 + 7 * 2 + 4];
        Framebuffer framebuffer = Framebuffer.wrap(pixels, 5, 7, 4, 3);
        BufferedImage image = SharedImages.imageOf(framebuffer);
        assertThat(image.getType()).isEqualTo(BufferedImage.TYPE_INT_ARGB_PRE);

        pixels[5 + 7 * 2 + 3] = 0x80800000;
        assertThat(image.getRGB(3, 2)).isEqualTo(0x80FF0000);
        Graphics2D g = image.createGraphics();
        g.setColor(Color.GREEN);
        g.fillRect(1, 1, 1, 1);
        g.dispose();
        assertThat(framebuffer.getPixel(1, 1)).isEqualTo(0xFF00FF00);
        assertThat(SharedImages.framebufferOf(image).getPixel(3, 2)).isEqualTo(0x80800000);
    }

    @Test
    void anImageThatCannotBeSharedIsRefusedWithTheRemedy() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SharedImages.framebufferOf(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB)))
                .withMessageContaining("TYPE_INT_ARGB_PRE");
    }

    @Test
    void aPanelInNoWindowRendersWhenPainted() {
        BufferedImage picture = new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB);
        try (Renderer renderer = Renderer.create()) {
            AppPanel panel = new AppPanel(
                    frame -> {
                        try (RenderPass pass = frame.begin()) {
                            pass.clear(0x80FF0000);
                        }
                    },
                    renderer);
            panel.setSize(30, 20);
            panel.paint(picture.createGraphics());
        }
        assertThat(picture.getRGB(29, 19)).isEqualTo(0xFF800000);
    }
}
