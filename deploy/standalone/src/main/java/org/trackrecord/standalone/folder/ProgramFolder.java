package org.trackrecord.standalone.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.CommandFailure;

/** The folder that holds the trackrecord script: a source tree, or an unpacked archive with prebuilt jars. */
public record ProgramFolder(Path root) {
    public static ProgramFolder locate() {
        return new ProgramFolder(Path.of(System.getProperty("trackrecord.home", "."))
                .toAbsolutePath()
                .normalize());
    }

    /** The services that this copy of TrackRecord comes with. */
    public List<Service> services() {
        return Arrays.stream(Service.values())
                .filter(service -> Files.isDirectory(folder(service)))
                .toList();
    }

    public Path jar(Service service) {
        Path jar = folder(service).resolve(isSourceTree() ? "target/quarkus-app/quarkus-run.jar" : "quarkus-run.jar");
        if (!Files.isRegularFile(jar)) {
            throw new CommandFailure("The " + service.id() + " service is not built: " + jar + " is missing.");
        }
        return jar;
    }

    public Path example(String name) {
        return root.resolve("examples").resolve(name);
    }

    private Path folder(Service service) {
        return root.resolve(service.id() + "-service");
    }

    private boolean isSourceTree() {
        return Files.exists(root.resolve("pom.xml"));
    }
}
