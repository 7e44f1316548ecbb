package org.trackrecord.standalone.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A packaged service as a plain class path. Quarkus's own class loader, which {@code java -jar} uses, would keep Java from
 * archiving most of what it loads.
 */
final class ServiceJars {

    /** What quarkus-run.jar would set, and then call. */
    static final List<String> MAIN =
            List.of("-Djava.util.logging.manager=org.jboss.logmanager.LogManager", "io.quarkus.runner.GeneratedMain");

    private ServiceJars() {}

    /** In Quarkus's order: the classes that it has rewritten hide the originals. */
    static List<Path> beside(Path runner) throws IOException {
        Path folder = Objects.requireNonNull(runner.getParent());
        List<Path> jars = new ArrayList<>();
        jars.add(folder.resolve("quarkus/transformed-bytecode.jar"));
        jars.add(folder.resolve("quarkus/generated-bytecode.jar"));
        try (Stream<Path> own = Files.list(folder.resolve("app"))) {
            own.sorted().forEach(jars::add);
        }
        // By the list and not by the folder, which in the archive holds the other services' jars too.
        Files.readAllLines(folder.resolve("quarkus-app-dependencies.txt")).stream()
                .map(ServiceJars::fileName)
                .map(name -> folder.resolve(Files.exists(folder.resolve("lib/boot/" + name)) ? "lib/boot" : "lib/main")
                        .resolve(name))
                // Java tries the jars in turn for each class, and the large ones have most.
                .sorted(Comparator.comparingLong(jar -> -jar.toFile().length()))
                .forEach(jars::add);
        return jars;
    }

    /** From group:artifact:classifier:type:version. */
    private static String fileName(String dependency) {
        String[] parts = dependency.split(":", -1);
        return parts[0] + "." + parts[1] + "-" + parts[4] + (parts[2].isEmpty() ? "" : "-" + parts[2]) + ".jar";
    }
}
