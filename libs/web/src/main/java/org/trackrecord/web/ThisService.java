package org.trackrecord.web;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** The service that this process runs. */
@Singleton
public final class ThisService {
    private final String name;
    private final @Nullable String notice;

    ThisService(
            @ConfigProperty(name = "trackrecord.service") String name,
            @ConfigProperty(name = "trackrecord.notice") Optional<String> notice) {
        this.name = name;
        this.notice = notice.orElse(null);
    }

    /** As in routes: ingest, assessment or crossing. */
    public String name() {
        return name;
    }

    /** What users must be told about this installation's data, such as that it is a sample. */
    public @Nullable String notice() {
        return notice;
    }

    public void mustBe(String named) {
        if (!name.equals(named)) {
            throw Refusal.notFound(Message.of("no-such-service"));
        }
    }
}
