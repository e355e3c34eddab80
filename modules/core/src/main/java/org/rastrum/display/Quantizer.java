package org.rastrum.display;

/** The colours of one pixel format: which code is nearest to a colour, and which colour a code shows. */
interface Quantizer {
    /** Returns the code nearest to a colour. A channel may lie outside 0 to 255. */
    int code(int red, int green, int blue);

    /** Returns the RGB that a code shows. */
    int color(int code);

    /** The usual distance between the levels of channel 0 (red), 1 or 2, which sizes the ordered dither. */
    int step(int channel);

    /** Returns the colour to aim for in place of {@code rgb}. */
    default int target(int rgb) {
        return rgb;
    }

    /** Returns the nearest of the levels from 0 to {@code top}, which are spread evenly from 0 to 255. */
    private static int level(int value, int top) {
        return (Math.max(0, Math.min(255, value)) * top + 127) / 255;
    }

    private static int value(int level, int top) {
        return (level * 255 + top / 2) / top;
    }

    /** Red, green and blue fields, with red in the high bits. */
    record Rgb(int outerBits, int greenBits) implements Quantizer {
        @Override
        public int code(int red, int green, int blue) {
            return (level(red, top(0)) << greenBits | level(green, top(1))) << outerBits | level(blue, top(2));
        }

        @Override
        public int color(int code) {
            return value(code >> (greenBits + outerBits), top(0)) << 16
                    | value(code >> outerBits & top(1), top(1)) << 8
                    | value(code & top(2), top(2));
        }

        @Override
        public int step(int channel) {
            return 255 / top(channel);
        }

        private int top(int channel) {
            return (1 << (channel == 1 ? greenBits : outerBits)) - 1;
        }
    }

    /** Levels of brightness from 0 to {@code top}. */
    record Gray(int top) implements Quantizer {
        /** Luma by the weights of Rec. 601, in 16 fractional bits. */
        @Override
        public int target(int rgb) {
            int luma = 19595 * (rgb >> 16 & 0xFF) + 38470 * (rgb >> 8 & 0xFF) + 7471 * (rgb & 0xFF);
            return ((luma + 0x8000) >> 16) * 0x010101;
        }

        @Override
        public int code(int red, int green, int blue) {
            return level(green, top);
        }

        @Override
        public int color(int code) {
            return value(code, top) * 0x010101;
        }

        @Override
        public int step(int channel) {
            return 255 / top;
        }
    }

    /** Indices into a palette. */
    record Mapped(Palette palette, int spacing) implements Quantizer {
        @Override
        public int code(int red, int green, int blue) {
            return palette.nearest(red, green, blue);
        }

        @Override
        public int color(int code) {
            return palette.color(code) & 0xFFFFFF;
        }

        @Override
        public int step(int channel) {
            return spacing;
        }
    }
}
