package org.trackrecord.standalone.folder;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.trackrecord.standalone.CommandFailure;

/**
 * Where a running installation listens, and the ids of its processes.
 *
 * @param pid the launcher's id
 * @param processes the id of each process that the launcher supervises, by name
 */
public record RunningInstallation(String url, String kafka, String mongodb, long pid, Map<String, Long> processes) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Empty also when the file was left behind by a launcher that was killed. */
    public static Optional<RunningInstallation> in(DataFolder folder) throws IOException {
        try {
            return Optional.of(JSON.readValue(Files.readString(folder.running()), RunningInstallation.class))
                    .filter(running -> ProcessHandle.of(running.pid()).isPresent());
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
    }

    public static RunningInstallation require(DataFolder folder) throws IOException {
        return in(folder)
                .orElseThrow(() -> new CommandFailure("No installation is running in " + folder.root()
                        + ". Start it with 'trackrecord up', or name its folder with --data."));
    }

    public static void erase(DataFolder folder) throws IOException {
        Files.deleteIfExists(folder.running());
        Files.deleteIfExists(folder.kafkaClient());
    }

    public RunningInstallation with(String process, long id) {
        Map<String, Long> all = new TreeMap<>(processes);
        all.put(process, id);
        return new RunningInstallation(url, kafka, mongodb, pid, all);
    }

    public void save(DataFolder folder) throws IOException {
        folder.write(folder.running(), JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this));
    }
}
