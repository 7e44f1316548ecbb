package org.trackrecord.operations;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.trackrecord.eventstore.log.EventTooLarge;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.input.Message;
import org.trackrecord.web.Problem;
import org.trackrecord.web.ProblemMappers;

/** Answers 503 while Kafka or the database is away or the disk is full, and 413 to a write that is too large for its topic. */
@Singleton
public class OutageMapper {
    private final ProblemMappers problems;

    OutageMapper(ProblemMappers problems) {
        this.problems = problems;
    }

    @ServerExceptionMapper
    Response unavailable(StoreUnavailable e) {
        return problems.answer(
                        Problem.of(503, Message.of("store-unavailable").with("cause", String.valueOf(e.getMessage()))))
                .build();
    }

    @ServerExceptionMapper
    Response tooLarge(EventTooLarge e) {
        return problems.answer(
                        Problem.of(413, Message.of("event-too-large").with("cause", String.valueOf(e.getMessage()))))
                .build();
    }
}
