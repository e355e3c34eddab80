package org.rastrum.bench.suite;

import java.io.IOException;
import java.util.Locale;
import org.rastrum.bench.report.Table;

/** The parts of a run, in the order of the report. */
public enum Suite {
    LLVMPIPE,
    AVX2,
    JAVA2D,
    EVERYDAY,
    FILTERS,
    THREADS,
    GROWTH,
    STARTUP,
    ALLOCATION,
    JMH;

    /** Measures. The table is empty if the filter lets nothing through. */
    public Table run(Settings settings) throws IOException {
        return switch (this) {
            case LLVMPIPE -> Races.llvmpipe(settings);
            case AVX2 -> Races.llvmpipeWithAvx2(settings);
            case JAVA2D -> Races.java2d(settings);
            case EVERYDAY -> Races.everyday(settings);
            case FILTERS -> Scaling.filters(settings);
            case THREADS -> Scaling.threads(settings);
            case GROWTH -> Scaling.growth(settings);
            case STARTUP -> JvmStarts.firstFrames(settings);
            case ALLOCATION -> JvmStarts.allocation(settings);
            case JMH -> JmhRun.run(settings);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
