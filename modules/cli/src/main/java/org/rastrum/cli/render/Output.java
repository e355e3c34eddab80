package org.rastrum.cli.render;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.rastrum.Framebuffer;
import org.rastrum.cli.subject.Subject;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.io.ImageFiles;

/** One of the files that each frame is written to. */
sealed interface Output {
    OutputPattern pattern();

    void write(Subject subject, Framebuffer frame, Path file) throws BadFileException;

    /** The picture in full colour. */
    record Color(OutputPattern pattern, int jpegQuality) implements Output {
        @Override
        public void write(Subject subject, Framebuffer frame, Path file) throws BadFileException {
            ImageFiles.write(frame, file, jpegQuality);
        }
    }

    /** The picture in a display's format. */
    record Display(OutputPattern pattern, DisplayOptions options) implements Output {
        @Override
        public void write(Subject subject, Framebuffer frame, Path file) throws BadFileException {
            ImageFiles.write(options.convert(frame), file);
        }
    }

    /** Distances along the line of sight: as they are, or from white at the near plane to black at the far one. */
    record Depth(OutputPattern pattern) implements Output {
        @Override
        public void write(Subject subject, Framebuffer frame, Path file) throws BadFileException {
            DoubleUnaryOperator distances = subject.distances(frame);
            double near = distances.applyAsDouble(0);
            float[] values = frame.readDepth();
            double far = Double.isFinite(distances.applyAsDouble(1))
                    ? distances.applyAsDouble(1)
                    : distances.applyAsDouble(farthest(values));
            boolean exact = pattern.extension().equals("pfm");
            for (int i = 0; i < values.length; i++) {
                double distance = values[i] == 1 ? Double.POSITIVE_INFINITY : distances.applyAsDouble(values[i]);
                values[i] =
                        (float) (exact ? distance : 1 - (distance - near) / Math.max(far - near, Double.MIN_NORMAL));
            }
            ImageFiles.write(values, frame.width(), frame.height(), file);
        }

        /** Returns the greatest depth that was drawn, which stands in for a far plane at infinity. */
        private static float farthest(float[] depths) {
            float farthest = 0;
            for (float depth : depths) {
                farthest = depth < 1 ? Math.max(farthest, depth) : farthest;
            }
            return farthest;
        }
    }

    /** Object ids: as numbers, or as colours that are easy to tell apart. */
    record Ids(OutputPattern pattern) implements Output {
        /** Odd, so that no two ids share a colour, and 0 stays black. */
        private static final int COLOR_STEP = 0x9E3779;

        @Override
        public void write(Subject subject, Framebuffer frame, Path file) throws BadFileException {
            int[] ids = frame.readObjectIds();
            if (pattern.extension().equals("pfm")) {
                float[] values = new float[ids.length];
                for (int i = 0; i < ids.length; i++) {
                    values[i] = ids[i];
                }
                ImageFiles.write(values, frame.width(), frame.height(), file);
            } else {
                for (int i = 0; i < ids.length; i++) {
                    ids[i] = 0xFF000000 | ids[i] * COLOR_STEP;
                }
                ImageFiles.write(Framebuffer.wrap(ids, 0, frame.width(), frame.width(), frame.height()), file);
            }
        }
    }
}
