package org.rastrum.awt.internal.state;

import java.awt.Composite;
import java.awt.CompositeContext;
import java.awt.RenderingHints;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.jspecify.annotations.Nullable;
import org.rastrum.awt.internal.image.Alpha;

/** The composite of {@code setXORMode}, for a canvas and, since {@code getComposite} hands it out, for AWT. */
public record XorMode(int rgb) implements Composite, org.rastrum.paint.Composite {
    @Override
    public int combine(int source, int destination) {
        return Alpha.premultiply(flip(Alpha.unpremultiply(source), Alpha.unpremultiply(destination)));
    }

    @Override
    public CompositeContext createContext(ColorModel sourceModel, ColorModel model, @Nullable RenderingHints hints) {
        return new CompositeContext() {
            @Override
            public void compose(Raster source, Raster in, WritableRaster out) {
                for (int y = 0; y < Math.min(source.getHeight(), in.getHeight()); y++) {
                    for (int x = 0; x < Math.min(source.getWidth(), in.getWidth()); x++) {
                        int argb = flip(argbAt(sourceModel, source, x, y), argbAt(model, in, x, y));
                        out.setDataElements(out.getMinX() + x, out.getMinY() + y, model.getDataElements(argb, null));
                    }
                }
            }

            @Override
            public void dispose() {}
        };
    }

    /** Alpha is never flipped, and a source that is less than half opaque does nothing. */
    private int flip(int source, int destination) {
        return source >>> 24 < 128 ? destination : destination ^ ((source ^ rgb) & ~Alpha.OPAQUE);
    }

    private static int argbAt(ColorModel model, Raster raster, int x, int y) {
        return model.getRGB(raster.getDataElements(raster.getMinX() + x, raster.getMinY() + y, null));
    }
}
