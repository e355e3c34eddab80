package org.rastrum.awt.internal.image;

import java.awt.color.ColorSpace;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/**
 * The ways to move a run of one row between a raster and ARGB ints. They use the raster's own accessors, because taking
 * an image's array would stop Java2D from caching it in video memory.
 */
enum PixelFormat {
    /** Ints that already are RGB or ARGB. */
    INTS {
        @Override
        void read(ColorModel model, Raster raster, int x, int y, int count, int[] argb) {
            raster.getDataElements(x, y, count, 1, argb);
            if (!model.hasAlpha()) {
                for (int i = 0; i < count; i++) {
                    argb[i] |= Alpha.OPAQUE;
                }
            }
        }

        @Override
        void write(ColorModel model, WritableRaster raster, int x, int y, int count, int[] argb) {
            raster.setDataElements(x, y, count, 1, argb);
        }
    },

    /** A byte for each of red, green, blue and perhaps alpha, which the raster hands over in that order. */
    BYTES {
        @Override
        void read(ColorModel model, Raster raster, int x, int y, int count, int[] argb) {
            int bands = model.getNumComponents();
            byte[] bytes = (byte[]) raster.getDataElements(x, y, count, 1, null);
            for (int i = 0, at = 0; i < count; i++, at += bands) {
                int alpha = bands == 4 ? bytes[at + 3] : 255;
                argb[i] = alpha << 24 | (bytes[at] & 255) << 16 | (bytes[at + 1] & 255) << 8 | (bytes[at + 2] & 255);
            }
        }

        @Override
        void write(ColorModel model, WritableRaster raster, int x, int y, int count, int[] argb) {
            int bands = model.getNumComponents();
            byte[] bytes = new byte[count * bands];
            for (int i = 0, at = 0; i < count; i++, at += bands) {
                bytes[at] = (byte) (argb[i] >> 16);
                bytes[at + 1] = (byte) (argb[i] >> 8);
                bytes[at + 2] = (byte) argb[i];
                if (bands == 4) {
                    bytes[at + 3] = (byte) (argb[i] >> 24);
                }
            }
            raster.setDataElements(x, y, count, 1, bytes);
        }
    },

    /** Grey of 8 or 16 bits. Its colour model calls it linear, but Java2D draws the stored value as sRGB. */
    GRAY {
        @Override
        void read(ColorModel model, Raster raster, int x, int y, int count, int[] argb) {
            int shift = model.getPixelSize() - 8;
            raster.getSamples(x, y, count, 1, 0, argb);
            for (int i = 0; i < count; i++) {
                argb[i] = Alpha.OPAQUE | (argb[i] >> shift) * 0x010101;
            }
        }

        @Override
        void write(ColorModel model, WritableRaster raster, int x, int y, int count, int[] argb) {
            int levelsPerStep = model.getPixelSize() == 8 ? 1 : 257;
            for (int i = 0; i < count; i++) {
                argb[i] = (luma(argb[i]) * levelsPerStep + 128) >> 8;
            }
            raster.setSamples(x, y, count, 1, 0, argb);
        }
    },

    /** Anything else, a pixel at a time through its colour model, which speaks straight alpha. */
    GENERAL {
        @Override
        void read(ColorModel model, Raster raster, int x, int y, int count, int[] argb) {
            Object pixel = null;
            for (int i = 0; i < count; i++) {
                pixel = raster.getDataElements(x + i, y, pixel);
                argb[i] = model.getRGB(pixel);
            }
        }

        @Override
        void write(ColorModel model, WritableRaster raster, int x, int y, int count, int[] argb) {
            Object pixel = null;
            for (int i = 0; i < count; i++) {
                pixel = model.getDataElements(argb[i], pixel);
                raster.setDataElements(x + i, y, pixel);
            }
        }
    };

    /** Returns 256 times a colour's grey, with Java2D's weights. */
    static int luma(int argb) {
        return 77 * ((argb >> 16) & 255) + 150 * ((argb >> 8) & 255) + 29 * (argb & 255);
    }

    static PixelFormat of(ColorModel model) {
        ColorSpace space = model.getColorSpace();
        int type = model.getTransferType();
        if (model instanceof DirectColorModel packed && type == DataBuffer.TYPE_INT && space.isCS_sRGB()) {
            boolean inOrder = packed.getRedMask() == 0xFF0000
                    && packed.getGreenMask() == 0xFF00
                    && packed.getBlueMask() == 0xFF
                    && (packed.getAlphaMask() == 0 || packed.getAlphaMask() == Alpha.OPAQUE);
            return inOrder ? INTS : GENERAL;
        }
        boolean wholeElements = (type == DataBuffer.TYPE_BYTE || type == DataBuffer.TYPE_USHORT)
                && model.getPixelSize() == model.getNumComponents() * DataBuffer.getDataTypeSize(type);
        if (model instanceof ComponentColorModel && wholeElements) {
            if (space.isCS_sRGB() && type == DataBuffer.TYPE_BYTE) {
                return BYTES;
            }
            if (model.getNumComponents() == 1 && space.equals(ColorSpace.getInstance(ColorSpace.CS_GRAY))) {
                return GRAY;
            }
        }
        return GENERAL;
    }

    /** Tells whether the ints that {@link #read} gives and {@link #write} takes are premultiplied. */
    boolean isPremultiplied(ColorModel model) {
        return this != GENERAL && model.isAlphaPremultiplied();
    }

    abstract void read(ColorModel model, Raster raster, int x, int y, int count, int[] argb);

    /** Writes a run, and may change {@code argb} in doing so. */
    abstract void write(ColorModel model, WritableRaster raster, int x, int y, int count, int[] argb);
}
