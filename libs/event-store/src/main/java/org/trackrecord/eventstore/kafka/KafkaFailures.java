package org.trackrecord.eventstore.kafka;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.CorruptRecordException;
import org.apache.kafka.common.errors.InvalidPidMappingException;
import org.apache.kafka.common.errors.RetriableException;
import org.trackrecord.eventstore.log.StoreUnavailable;

/** Says what a failure of Kafka's client means. The client wraps the cause, often twice. */
public final class KafkaFailures {
    private KafkaFailures() {}

    /** Tells a refusal, which somebody has to mend, from an outage. */
    public static StoreUnavailable unavailable(Throwable failure) {
        Throwable root = causes(failure).reduce(failure, (outer, inner) -> inner);
        boolean refused = has(failure, ApiException.class) && !has(failure, RetriableException.class);
        String why =
                find(failure, ApiException.class).map(Throwable::getMessage).orElse(root.getMessage());
        return new StoreUnavailable((refused ? "Kafka refused: " : "Kafka is not available: ") + why, failure);
    }

    /** For a consumer's poll. The client reports a record that fails its check by bare KafkaExceptions. */
    public static StoreUnavailable ofReading(TopicPartition source, long offset, KafkaException failure) {
        boolean damaged = has(failure, CorruptRecordException.class)
                || has(failure, InvalidRecordException.class)
                || causes(failure).allMatch(cause -> cause.getClass() == KafkaException.class);
        return damaged
                ? new StoreUnavailable(
                        "Stopped at a damaged record: %s partition %d offset %d is no longer as it was written to Kafka's disk"
                                .formatted(source.topic(), source.partition(), offset),
                        failure)
                : unavailable(failure);
    }

    /** For a write that was sent. */
    static StoreUnavailable unconfirmed(Throwable failure) {
        if (has(failure, InvalidPidMappingException.class)) {
            return new StoreUnavailable("Kafka has forgotten the idle transactional id, so it is taken again", failure);
        }
        return has(failure, AuthorizationException.class) || has(failure, AuthenticationException.class)
                ? unavailable(failure)
                : StoreUnavailable.unconfirmed(failure);
    }

    public static boolean has(Throwable failure, Class<? extends Throwable> kind) {
        return find(failure, kind).isPresent();
    }

    private static Optional<Throwable> find(Throwable failure, Class<? extends Throwable> kind) {
        return causes(failure).filter(kind::isInstance).findFirst();
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }
}
