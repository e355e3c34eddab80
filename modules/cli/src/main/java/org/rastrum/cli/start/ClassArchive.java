package org.rastrum.cli.start;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The class-data archive in the user's cache folder, from which the JVM maps its classes already parsed and verified.
 * The launcher names the file, and the JVM ignores one that is damaged or of another JDK. This class notices that, and
 * has an {@link ArchiveMaker} replace it after the command has ended.
 */
public final class ClassArchive {
    /** So long after one try, the same JDK is not tried again: the maker may be at work, or unable to. */
    private static final long PATIENCE_MILLIS = 10 * 60 * 1000;

    private static final String NICE = "/usr/bin/nice";

    private ClassArchive() {}

    /**
     * Starts to make the archive if this JVM could not use it. It never fails, and does not wait.
     *
     * @param rehearsal a main class that loads what the command loads, given a folder to work in
     */
    public static void renewIfUnused(String rehearsal) {
        String name = System.getProperty("rastrum.archive", "");
        if (name.isEmpty()) {
            return;
        }
        try {
            Path archive = Path.of(name).toAbsolutePath();
            boolean used = Files.exists(archive)
                    && System.getProperty("java.vm.info", "").contains("sharing");
            if (!used && claim(archive)) {
                List<String> command = new ArrayList<>(Files.isExecutable(Path.of(NICE)) ? List.of(NICE) : List.of());
                command.addAll(Jvm.command(ArchiveMaker.class.getName(), archive.toString(), rehearsal));
                Jvm.start(command, ArchiveMaker.folderOf(archive));
            }
        } catch (IOException | RuntimeException e) {
            // Without the archive the command only starts more slowly.
        }
    }

    /** Notes this try in a file beside the archive. Of several commands that end at once, one gets true. */
    private static boolean claim(Path archive) throws IOException {
        Files.createDirectories(ArchiveMaker.folderOf(archive));
        Path note = ArchiveMaker.noteOf(archive);
        byte[] jdk = (System.getProperty("java.home") + " " + Runtime.version()).getBytes(StandardCharsets.UTF_8);
        try (RandomAccessFile file = new RandomAccessFile(note.toFile(), "rw");
                FileLock lock = file.getChannel().tryLock()) {
            byte[] last = new byte[jdk.length];
            long age = System.currentTimeMillis() - note.toFile().lastModified();
            if (lock == null || (file.read(last) > 0 && Arrays.equals(last, jdk) && Math.abs(age) < PATIENCE_MILLIS)) {
                return false;
            }
            file.setLength(0);
            file.write(jdk);
            return true;
        }
    }
}
