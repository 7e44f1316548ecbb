package org.trackrecord.standalone.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.trackrecord.standalone.folder.DataFolder;

/**
 * Java's class-data archives, one for each program, with its classes already parsed and verified. They halve the work of a
 * start. A program that has no archive lists the classes that it loads, and its archive is made from that list. They lie
 * beside the jars, since whoever can write them can run code.
 */
public final class ClassArchives {

    private static final int FIRST_SIGNAL_STATUS = 128;

    /** The trackrecord script looks for this one's archive. */
    private static final JavaProgram LAUNCHER =
            new JavaProgram("launcher", 0, JavaProgram.ownClassPath(), List.of(), Map.of());

    private final Path folder;
    private final Map<Path, JavaProgram> missing = new LinkedHashMap<>();
    private final Set<Path> listed = ConcurrentHashMap.newKeySet();
    private final DataFolder data;

    ClassArchives(Path folder, DataFolder data, List<JavaProgram> programs) throws IOException {
        this.folder = folder;
        this.data = data;
        boolean wanted = !"never".equals(System.getenv("TRACKRECORD_CLASS_ARCHIVES"));
        if (wanted && Files.isWritable(Files.exists(folder) ? folder : folder.getParent())) {
            for (JavaProgram program :
                    Stream.concat(programs.stream(), Stream.of(LAUNCHER)).toList()) {
                if (!Files.exists(archive(program))) {
                    missing.putIfAbsent(archive(program), program);
                }
            }
        }
    }

    public boolean anyMissing() {
        return !missing.isEmpty();
    }

    /** The options with which a program uses its archive, or prepares it. */
    List<String> options(JavaProgram program) throws IOException {
        Path archive = archive(program);
        if (Files.exists(archive) && Files.size(archive) > 0) {
            return List.of(
                    "-XX:SharedArchiveFile=" + archive,
                    "-XX:+UnlockDiagnosticVMOptions",
                    "-XX:ArchiveRelocationMode=0");
        }
        return program.equals(missing.get(archive)) && listed.add(archive)
                ? List.of("-XX:DumpLoadedClassList=" + classList(program))
                : List.of();
    }

    /**
     * Makes the archives from what the programs have loaded so far.
     *
     * @return false if another installation of the same jars is at it
     */
    public boolean makeMissing() throws IOException, InterruptedException {
        Files.createDirectories(folder);
        try (FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                return false;
            }
            Files.write(classList(LAUNCHER), LoadedClasses.names());
            for (Map.Entry<Path, JavaProgram> each : missing.entrySet()) {
                if (!Files.exists(each.getKey())) {
                    make(each.getKey(), each.getValue());
                }
            }
            return true;
        }
    }

    private void make(Path archive, JavaProgram program) throws IOException, InterruptedException {
        try (DirectoryStream<Path> outdated = Files.newDirectoryStream(folder, program.kind() + "-*")) {
            for (Path file : outdated) {
                Files.delete(file);
            }
        }
        // The program is still adding to its list, and half a line would fail the whole.
        String loaded = Files.readString(classList(program), ISO_8859_1);
        Path classes = Files.writeString(
                Path.of(archive + ".classes"), loaded.substring(0, loaded.lastIndexOf('\n') + 1), ISO_8859_1);
        Path draft = Path.of(archive + ".draft");
        Path log = Path.of(archive + ".log");
        if (!dump(program, classes, draft, log)) {
            // An empty archive is not used, and keeps every later start from failing in the same way.
            Files.createFile(archive);
            throw new IOException("Java made no class-data archive for " + program.kind() + ". The cause is in " + log);
        }
        // Java does not check an archive's content, so a power cut must not leave half of one.
        try (FileChannel file = FileChannel.open(draft, StandardOpenOption.READ)) {
            file.force(true);
        }
        Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        Files.delete(classes);
        Files.delete(log);
    }

    private static boolean dump(JavaProgram program, Path classes, Path draft, Path log)
            throws IOException, InterruptedException {
        ProcessBuilder java = program.java(List.of(
                "-Xshare:dump",
                "-XX:+UseSerialGC",
                "-XX:SharedClassListFile=" + classes,
                "-XX:SharedArchiveFile=" + draft));
        // It gets only the time that the installation leaves.
        java.command().addAll(0, List.of("nice", "-n", "19"));
        Process dump = java.redirectOutput(log.toFile()).start();
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(dump::destroyForcibly));
        } catch (IllegalStateException stopping) {
            dump.destroyForcibly();
        }
        int status = dump.waitFor();
        if (status >= FIRST_SIGNAL_STATUS) {
            throw new IOException("The next start will make the class-data archives that are missing.");
        }
        return status == 0;
    }

    private Path classList(JavaProgram program) {
        return data.logs().resolve(program.kind() + ".classes");
    }

    /** Its name changes with Java and with any jar. */
    private Path archive(JavaProgram program) throws IOException {
        StringBuilder made = new StringBuilder(System.getProperty("java.home") + System.getProperty("java.vm.version"));
        for (Path jar : program.classPath()) {
            made.append(jar).append(Files.size(jar)).append(Files.getLastModifiedTime(jar));
        }
        return folder.resolve(
                program.kind() + "-" + UUID.nameUUIDFromBytes(made.toString().getBytes(UTF_8)) + ".jsa");
    }
}
