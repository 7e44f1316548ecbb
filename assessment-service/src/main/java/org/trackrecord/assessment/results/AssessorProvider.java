package org.trackrecord.assessment.results;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.eventstore.log.Checkpoint;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.eventstore.view.EventStore;
import org.trackrecord.eventstore.view.Snapshot;
import org.trackrecord.eventstore.view.View;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.documents.LedgerDocuments;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.events.LedgerFoldRules;
import org.trackrecord.web.Params;

/**
 * Gives a read the method over the ledger that it asks for. Results are a pure function of the ledger and are
 * computed when read, so none is ever stale.
 */
@Startup
@Singleton
public class AssessorProvider {
    /** How long a read waits for {@code minPosition}. */
    public static final Duration MIN_POSITION_TIMEOUT = Duration.ofSeconds(30);

    private final View<LedgerEvent, Ledger> view;
    private final PastLedgers past;
    private final Cache<Moment, Assessor> earlier =
            Caffeine.newBuilder().maximumSize(8).softValues().build();
    private Assessor latest = Assessor.of(Ledger.EMPTY);

    AssessorProvider(EventStore events) {
        this.view = events.startView(
                "reports", new LedgerFoldRules(), LedgerDocuments.with(List.of(ResultDocuments.type())));
        this.past = new PastLedgers(view);
    }

    public Assessor at(AsOfParams when) {
        Assessor now = now(when.minPosition);
        return when.moment().map(moment -> at("asOf", moment)).orElse(now);
    }

    /** The method over the latest ledger, once that has reached a position, if one is given. */
    public Assessor now(@Nullable String minPosition) {
        Params.optionalNumber("minPosition", minPosition).ifPresent(this::awaitPosition);
        return over(view.current().state());
    }

    /** The method over the ledger as it stood at a moment, which the named parameter gave. */
    public Assessor at(String parameter, Moment moment) {
        Snapshot<Ledger> now = covering(parameter, moment);
        return reaches(moment, now) ? over(now.state()) : earlier.get(moment, m -> Assessor.of(past.at(m)));
    }

    /** This replica's position, which may be behind another's. It does not block. */
    public long knownPosition() {
        return view.snapshot().position();
    }

    /** The listener must not block. */
    public void onChange(Runnable listener) {
        view.onChange(listener);
    }

    PastLedgers past() {
        return past;
    }

    /** A snapshot that holds everything up to a moment. */
    private Snapshot<Ledger> covering(String parameter, Moment moment) {
        Snapshot<Ledger> now = view.snapshot();
        if (!reaches(moment, now) || moment.equals(new Moment.AtPosition(now.position()))) {
            return now;
        }
        now = view.latest();
        if (moment instanceof Moment.AtPosition at && at.position() > now.position()) {
            throw Refusal.badParameter(parameter, Message.of("past-the-end").with("position", now.position()));
        }
        return now;
    }

    private static boolean reaches(Moment moment, Snapshot<Ledger> snapshot) {
        Checkpoint end = snapshot.checkpoints().get(0);
        return moment.includes(end.position(), Instant.ofEpochMilli(end.time()));
    }

    private void awaitPosition(long position) {
        try {
            view.await(now -> now.position() >= position, MIN_POSITION_TIMEOUT);
        } catch (StoreUnavailable e) {
            throw new StoreUnavailable(
                    "Position %d was not reached within %d s. %s"
                            .formatted(position, MIN_POSITION_TIMEOUT.toSeconds(), e.getMessage()),
                    e);
        }
    }

    private synchronized Assessor over(Ledger ledger) {
        if (!latest.ledger().equals(ledger)) {
            latest = latest.next(ledger);
        }
        return latest;
    }
}
