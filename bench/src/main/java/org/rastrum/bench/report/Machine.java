package org.rastrum.bench.report;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;

/** Describes the machine and the JVM that this process runs on. */
public final class Machine {
    private static final Path CPU_INFO = Path.of("/proc/cpuinfo");

    private Machine() {}

    /** Returns the report's first table, to which the run's settings can be added. */
    public static Table describe() throws IOException {
        Table table = new Table(
                "Setup",
                "A figure is the median over rounds, with the least and the greatest in brackets. Each round starts a"
                        + " new JVM, and a ratio is taken within a round.",
                "Item",
                "Value");
        table.addRow("Date", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        table.addRow("Processor", processor() + ", " + Runtime.getRuntime().availableProcessors() + " logical cores");
        table.addRow("System", System.getProperty("os.name") + " " + System.getProperty("os.version"));
        table.addRow("Load at the start", Table.format(load()));
        table.addRow("JDK and Java2D", System.getProperty("java.vm.vendor") + " " + Runtime.version());
        return table;
    }

    private static double load() {
        double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
        return load < 0 ? Double.NaN : load;
    }

    private static String processor() throws IOException {
        String architecture = System.getProperty("os.arch");
        if (!Files.isReadable(CPU_INFO)) {
            return architecture;
        }
        try (Stream<String> lines = Files.lines(CPU_INFO)) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip() + " (" + architecture + ")")
                    .findFirst()
                    .orElse(architecture);
        }
    }
}
