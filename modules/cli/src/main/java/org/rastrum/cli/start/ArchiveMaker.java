package org.rastrum.cli.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The process that makes a {@link ClassArchive}: it lists the classes that a rehearsal loads, dumps them, and moves the
 * result into place. The archive is a static one, made without the Vector API's module: a dynamic one crashes JDK 17.
 */
public final class ArchiveMaker {
    /** Each JDK and each build of the command has an archive of its own. */
    private static final int ARCHIVES_KEPT = 4;

    private static final long MOST_MINUTES = 5;

    private ArchiveMaker() {}

    /** Takes the archive's path and the rehearsal's class. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path archive = Path.of(arguments[0]);
        Path cache = folderOf(archive);
        Path work = Files.createTempDirectory(cache, "rastrum-making-");
        try {
            Path list = work.resolve("classes.txt");
            Path made = work.resolve("classes.jsa");
            run(work, "-XX:DumpLoadedClassList=" + list, arguments[1], work.toString());
            Files.write(
                    list,
                    Files.readAllLines(list).stream()
                            .filter(ArchiveMaker::isSafe)
                            .toList());
            run(work, "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + made);
            Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            delete(work);
            tidy(cache.toFile());
        }
    }

    static Path folderOf(Path archive) {
        return Objects.requireNonNull(archive.getParent());
    }

    /** Returns the file that says when an archive was last begun, and by which JDK. */
    static Path noteOf(Path archive) {
        return Path.of(archive + ".begun");
    }

    /** JDK 17 crashes while dumping a lambda whose interface was compiled for Java 5, as picocli's are. */
    private static boolean isSafe(String entry) {
        return !(entry.startsWith("@lambda-proxy") && entry.contains("picocli"));
    }

    private static void run(Path folder, String... arguments) throws IOException, InterruptedException {
        Process process = Jvm.start(Jvm.command(arguments), folder);
        if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IOException("failed: java " + String.join(" ", arguments));
        }
    }

    /** Deletes the oldest archives, and what makers left behind that were killed. */
    private static void tidy(File cache) throws IOException {
        File[] notes = named(cache, "rastrum-[0-9]+\\.jsa\\.begun");
        Arrays.sort(notes, Comparator.comparingLong(File::lastModified).reversed());
        for (int i = ARCHIVES_KEPT; i < notes.length; i++) {
            Files.deleteIfExists(Path.of(notes[i].getPath().replaceFirst("\\.begun$", "")));
            Files.deleteIfExists(notes[i].toPath());
        }
        for (File work : named(cache, "rastrum-making-[0-9]+")) {
            if (System.currentTimeMillis() - work.lastModified() > TimeUnit.MINUTES.toMillis(2 * MOST_MINUTES)) {
                delete(work.toPath());
            }
        }
    }

    private static File[] named(File folder, String pattern) {
        File[] files = folder.listFiles((unused, name) -> name.matches(pattern));
        return files == null ? new File[0] : files;
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
