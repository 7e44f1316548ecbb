package org.trackrecord.standalone.process;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trackrecord.standalone.folder.DataFolder;

/** How to start one Java process of an installation. */
public record JavaProgram(String name, int heapMegabytes, List<String> arguments, Map<String, String> environment) {
    private static final long LONGEST_LOG = 10_000_000;

    /**
     * Several JVMs share a small machine: one collector thread each, and heaps that grow only when they must. Without the
     * last, each thread that has read from Kafka would keep a buffer as large as its largest read.
     */
    private static final List<String> FRUGAL = List.of(
            "-XX:+UseSerialGC",
            "-Xms32m",
            "-XX:MetaspaceSize=128m",
            "-XX:+ExitOnOutOfMemoryError",
            "-Djdk.nio.maxCachedBufferSize=65536");

    /** Compiling is a third of the work of a start, and most of what Java compiles then is never called again. */
    private static final List<String> COMPILE_LATER = List.of(
            "-XX:Tier3InvocationThreshold=600",
            "-XX:Tier3MinInvocationThreshold=300",
            "-XX:Tier3CompileThreshold=6000");

    /** Gives back the memory that the compilers have used during a start. Early updates of Java 17 cannot. */
    private static final List<String> TRIM = ifKnown("TrimNativeHeapInterval", 2000);

    /** The optimising compiler slows a start, when several JVMs share few cores. */
    static final List<String> OPTIMISE_NOTHING = List.of("-XX:TieredStopAtLevel=1");

    /** It halves the time to fold a long log, though. These thresholds leave it little to do until then. */
    static final List<String> OPTIMISE_HOT_CODE = List.of(
            "-XX:Tier4InvocationThreshold=200000",
            "-XX:Tier4MinInvocationThreshold=25000",
            "-XX:Tier4CompileThreshold=500000",
            "-XX:Tier4BackEdgeThreshold=1000000");

    /** A service's requests make much garbage. In the 10 MB that a small heap leaves for it, collecting is a fifth of a write. */
    static final List<String> ROOM_FOR_GARBAGE = List.of("-Xms96m", "-XX:NewSize=64m");

    /** A main class of the launcher's own jar. The optimising compiler would cost such a server more than it gains. */
    static JavaProgram server(String name, int heapMegabytes, StoreSecret secret, Class<?> main, String... arguments) {
        List<String> all = new ArrayList<>(OPTIMISE_NOTHING);
        all.addAll(List.of(
                "-cp",
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().toString(),
                main.getName()));
        all.addAll(List.of(arguments));
        return new JavaProgram(name, heapMegabytes, all, secret.environment());
    }

    public Process start(DataFolder folder) throws IOException {
        List<String> options = new ArrayList<>();
        options.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        options.addAll(FRUGAL);
        options.addAll(COMPILE_LATER);
        options.addAll(TRIM);
        options.add("-Xmx" + heapMegabytes + "m");

        options.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(options)
                .redirectErrorStream(true)
                .directory(folder.root().toFile())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log(folder).toFile()));
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static List<String> ifKnown(String option, int value) {
        try {
            ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class).getVMOption(option);
            return List.of("-XX:" + option + "=" + value);
        } catch (IllegalArgumentException unknown) {
            return List.of();
        }
    }

    private Path log(DataFolder folder) throws IOException {
        Files.createDirectories(folder.logs());
        Path log = folder.log(name);
        if (Files.exists(log) && Files.size(log) > LONGEST_LOG) {
            Files.move(log, folder.log(name + ".old"), StandardCopyOption.REPLACE_EXISTING);
        }
        return log;
    }
}
