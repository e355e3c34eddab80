package example;

import java.util.Arrays;
import org.rastrum.Antialias;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

/** Runs the programs that are named, and then says how the vector kernels fare on this JVM. */
public final class Main {
    private Main() {}

    public static void main(String[] programs) throws ReflectiveOperationException {
        for (String name : programs) {
            Class.forName("example." + name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        }
        try {
            System.out.println("same pixels: " + Arrays.equals(draw(Kernels.VECTOR), draw(Kernels.SCALAR)));
        } catch (UnsupportedOperationException e) {
            System.out.println(e.getMessage());
        }
    }

    private static int[] draw(Kernels kernels) {
        Framebuffer target = new Framebuffer(64, 64);
        try (Renderer renderer = Renderer.builder().kernels(kernels).build();
                RenderPass pass = renderer.begin(target)) {
            pass.clear(0xFF204060);
            pass.canvas().setColor(0x80FF8000);
            pass.canvas().setAntialias(Antialias.AREA);
            pass.canvas().fillCircle(30, 30, 25);
        }
        return target.pixels();
    }
}
