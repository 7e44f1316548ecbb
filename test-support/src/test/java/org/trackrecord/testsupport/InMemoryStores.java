package org.trackrecord.testsupport;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.arc.profile.IfBuildProfile;
import io.quarkus.runtime.LaunchMode;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.NewRecord;
import org.trackrecord.eventstore.memory.InMemoryLogStore;
import org.trackrecord.eventstore.memory.InMemoryViewStore;
import org.trackrecord.json.Json;
import org.trackrecord.testsupport.contract.EventCheck;

/** Lets a service run alone, in dev mode and in its own tests. A packaged service has none of this. */
@IfBuildProfile(anyOf = {"dev", "test"})
public final class InMemoryStores {

    /** Starts with the events of a backup, if one is named. In tests, it takes only events that fit the contract. */
    @Produces
    @Singleton
    LogStore logs(@ConfigProperty(name = "trackrecord.backup") Optional<Path> backup) throws IOException {
        LogStore logs = LaunchMode.current() == LaunchMode.TEST
                ? new InMemoryLogStore(record -> EventCheck.assertDescribed(record.topic(), record.json()))
                : new InMemoryLogStore();
        if (backup.isPresent()) {
            try (InputStream lines = new GZIPInputStream(Files.newInputStream(backup.get()))) {
                Json.MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(lines).readAll().stream()
                        .filter(line -> line.has("topic"))
                        .map(line -> new NewRecord(
                                line.get("topic").asText(),
                                line.get("partition").asInt(),
                                line.get("key").asText(),
                                line.get("value").asText()))
                        .forEach(record -> logs.append(List.of(record)));
            }
        }
        return logs;
    }

    @Produces
    @Singleton
    InMemoryViewStore views() {
        return new InMemoryViewStore();
    }
}
