package org.trackrecord.standalone.process;
import org.trackrecord.standalone.folder.RunningInstallation;
import static java.nio.charset.StandardCharsets.UTF_8;
import java.util.Set;
import java.nio.file.StandardCopyOption;
import java.nio.file.Files;
import java.util.List;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.UUID;
import java.util.Map;
import java.nio.file.Path;
import java.util.concurrent.ConcurrentHashMap;
import org.trackrecord.standalone.folder.DataFolder;
import java.nio.file.DirectoryStream;
import java.nio.channels.FileChannel;

/**
 * Java's class-data archives, one for each program, with its classes already parsed and verified. They halve the work of a
 * start. A program that has no archive lists the classes that it loads, and its archive is made from that list. They lie
 * beside the jars, since whoever can write them can run code.
 */
public final class ClassArchives {

    private static final long LONGEST_DUMP_MINUTES = 3;

    private final Path folder;
    private final Map<Path, JavaProgram> missing = new LinkedHashMap<>();
    private final Set<Path> listed = ConcurrentHashMap.newKeySet();
    private final DataFolder data;

    ClassArchives(Path folder, DataFolder data, List<JavaProgram> programs) throws IOException {
        this.folder = folder;
        this.data = data;
        if (Files.isWritable(Files.exists(folder) ? folder : folder.getParent())) {
            for (JavaProgram program : programs) {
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
            return List.of("-XX:SharedArchiveFile=" + archive, "-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0");
        }
        return program.equals(missing.get(archive)) && listed.add(archive)
                ? List.of("-XX:DumpLoadedClassList=" + classList(program))
                : List.of();
    }

    /** Makes the archives from what the programs have loaded so far. One that fails stays empty, and is not tried again. */
    public void makeMissing() throws IOException {
        Files.createDirectories(folder);
        try (FileChannel lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            // Another installation of the same jars may be at it.
            if (lock.tryLock() != null) {
                missing.entrySet().parallelStream().forEach(each -> make(each.getKey(), each.getValue()));
            }
        } finally {
            for (JavaProgram program : missing.values()) {
                Files.deleteIfExists(classList(program));
            }
        }
    }

    private void make(Path archive, JavaProgram program) {
        if (Files.exists(archive)) {
            return;
        }
        try {
            try (DirectoryStream<Path> outdated = Files.newDirectoryStream(folder, program.kind() + "-*")) {
                for (Path file : outdated) {
                    Files.delete(file);
                }
            }
            Path draft = Path.of(archive + ".draft");
            if (dump(program, draft)) {
                Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.createFile(archive);
            }
        } catch (IOException | InterruptedException e) {
            System.out.println("The next start of " + program.kind() + " will be no faster: " + e);
        }
    }

    private boolean dump(JavaProgram program, Path draft) throws IOException, InterruptedException {
        Process dump = program.java(List.of("-Xshare:dump", "-XX:+UseSerialGC", "-XX:SharedClassListFile=" + classList(program), "-XX:SharedArchiveFile=" + draft))
.redirectOutput(folder.resolve(program.kind() + ".log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(dump::destroyForcibly));
        if (!dump.waitFor(LONGEST_DUMP_MINUTES, TimeUnit.MINUTES) || dump.exitValue() > 128) {
            dump.destroyForcibly();
            throw new IOException("its class archive was cut short");
        }
        if (dump.exitValue() != 0) {
            return false;
        }
        // Java does not check an archive's content, so a power cut must not leave half of one.
        try (FileChannel file = FileChannel.open(draft, StandardOpenOption.READ)) {
            file.force(true);
        }
        return true;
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
        return folder.resolve(program.kind() + "-" + UUID.nameUUIDFromBytes(made.toString().getBytes(UTF_8)) + ".jsa");
    }
}
