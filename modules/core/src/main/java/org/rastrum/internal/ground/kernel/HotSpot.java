package org.rastrum.internal.ground.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** What the JVM tells about itself through {@code jdk.management}, which a trimmed runtime may lack. */
final class HotSpot {
    static final long UNKNOWN = -1;

    private static final boolean PRESENT =
            ModuleLayer.boot().findModule("jdk.management").isPresent();

    private HotSpot() {}

    /** Returns the value of a {@code -XX} option, or the empty string if it cannot be read. */
    static String option(String name) {
        return PRESENT ? Beans.option(name) : "";
    }

    /** Returns the bytes that this thread has allocated so far, or {@link #UNKNOWN}. */
    static long allocatedBytes() {
        return PRESENT ? Beans.allocatedBytes() : UNKNOWN;
    }

    /** Linked only where the module is present. */
    private static final class Beans {
        private static final Object THREADS = ManagementFactory.getThreadMXBean();

        static String option(String name) {
            try {
                HotSpotDiagnosticMXBean bean = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
                return bean == null ? "" : bean.getVMOption(name).getValue();
            } catch (IllegalArgumentException noSuchOption) {
                return "";
            }
        }

        static long allocatedBytes() {
            return THREADS instanceof ThreadMXBean bean && bean.isThreadAllocatedMemorySupported()
                    ? bean.getCurrentThreadAllocatedBytes()
                    : UNKNOWN;
        }
    }
}
