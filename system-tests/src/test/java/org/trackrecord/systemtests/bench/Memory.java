package org.trackrecord.systemtests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.trackrecord.systemtests.harness.Installation;

/** What all the processes of an installation hold, in MiB, as Linux counts it. */
final class Memory {
    private Memory() {}

    static double resident(Installation installation) throws IOException {
        return sum(installation, "VmRSS:");
    }

    /** Mapped files, such as the jars, are pages that the system can take back at any time. */
    static double residentWithoutFiles(Installation installation) throws IOException {
        return sum(installation, "RssAnon:");
    }

    private static double sum(Installation installation, String field) throws IOException {
        long kilobytes = 0;
        for (long pid : installation.processes().pids().values()) {
            kilobytes += Files.readAllLines(Path.of("/proc", "" + pid, "status")).stream()
                    .filter(line -> line.startsWith(field))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        }
        return kilobytes / 1024.0;
    }
}
