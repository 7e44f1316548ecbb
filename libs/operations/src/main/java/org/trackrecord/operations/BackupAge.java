package org.trackrecord.operations;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.eclipse.microprofile.config.Config;

/** The age of the file that each backup writes. With no such file it is infinite, so that an alert fires. */
@Singleton
final class BackupAge {
    void register(@Observes StartupEvent start, Config config, MeterRegistry meters, Clock clock) {
        config.getOptionalValue("trackrecord.last-backup", String.class)
                .ifPresent(file -> Gauge.builder(
                                "trackrecord.backup.age", () -> secondsSinceWritten(Path.of(file), clock))
                        .baseUnit("seconds")
                        .description("The time since the last backup")
                        .register(meters));
    }

    private static double secondsSinceWritten(Path file, Clock clock) {
        try {
            return Duration.between(Files.getLastModifiedTime(file).toInstant(), clock.instant())
                            .toMillis()
                    / 1000.0;
        } catch (IOException none) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
