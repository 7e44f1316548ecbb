package org.trackrecord.assessment.mail;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.CaseStatus;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.MailAddresses;
import org.trackrecord.assessment.cases.MailSent;
import org.trackrecord.assessment.editions.Editions;
import org.trackrecord.assessment.obligations.Duty;
import org.trackrecord.assessment.obligations.Obligations;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.ThreadsAndTime;
import org.trackrecord.eventstore.log.Worker;
import org.trackrecord.json.Author;
import org.trackrecord.web.signin.Roles;

/**
 * Tells each reader what has become theirs to do. It has no queue: it compares what is owed now with what the log says
 * that the reader was told. So an outage loses nothing, and only a crash between sending and recording repeats a message.
 */
@Singleton
public class Mailing {
    private static final Logger LOG = Logger.getLogger(Mailing.class);
    private static final Duration PAUSE = Duration.ofSeconds(5);
    private static final Duration SEND_TIMEOUT = Duration.ofSeconds(30);

    /** The host in application.properties, since Quarkus would take localhost for an unset one. */
    private static final String NO_SERVER = "none";

    private final CaseStore log;
    private final AssessorProvider assessors;
    private final Obligations obligations;
    private final Editions editions;
    private final ReactiveMailer mailer;
    private final Clock clock;
    private final String address;
    private final boolean enabled;

    /** For each reader, what its last letter was decided on. */
    private final Map<String, List<Object>> settled = new HashMap<>();

    private final Set<String> failing = new HashSet<>();

    Mailing(
            CaseStore log,
            AssessorProvider assessors,
            Obligations obligations,
            Editions editions,
            ReactiveMailer mailer,
            Clock clock,
            Config settings) {
        this.log = log;
        this.assessors = assessors;
        this.obligations = obligations;
        this.editions = editions;
        this.mailer = mailer;
        this.clock = clock;
        address = settings.getValue("trackrecord.address", String.class).replaceFirst("/$", "");
        enabled = !settings.getValue("quarkus.mailer.host", String.class).equals(NO_SERVER);
    }

    public boolean enabled() {
        return enabled;
    }

    void start(@Observes StartupEvent started, LogStore logs, ThreadsAndTime runtime) {
        if (enabled) {
            new Worker("mail", runtime, () -> {
                        runtime.sleep(PAUSE);
                        if (logs.elected()) {
                            log.book().all(MailAddresses.class).forEach(this::attempt);
                        }
                    })
                    .start();
        }
    }

    /** One bad address must not hold up the others. */
    private void attempt(MailAddresses reader) {
        try {
            tell(reader);
            failing.remove(reader.reader());
        } catch (RuntimeException e) {
            if (failing.add(reader.reader())) {
                LOG.warnf("Mail for %s waits, and will be tried again: %s", reader.reader(), e);
            }
        }
    }

    private void tell(MailAddresses reader) {
        CaseBook book = log.book();
        long position = assessors.now(null).ledger().position();
        LocalDate today = LocalDate.now(clock);
        List<Object> grounds = List.of(book, position, today);
        if (reader.addresses().isEmpty() || grounds.equals(settled.get(reader.reader()))) {
            return;
        }
        MailSent told = book.mailSent(reader.reader());
        Letter letter = Letter.of(duties(reader.reader(), position), told.notices(), today);
        if (!letter.news().isEmpty()) {
            mailer.send(new Mail()
                            .setTo(reader.addresses())
                            .setSubject(letter.subject())
                            .setText(letter.text(address)))
                    .await()
                    .atMost(SEND_TIMEOUT);
        }
        MailSent next = new MailSent(reader.reader(), told.revision() + 1, letter.notices());
        if (!next.notices().equals(told.notices())) {
            log.revise(
                    next.key(),
                    Author.named("mail"),
                    false,
                    now -> now.mailSent(told.reader()).equals(told) ? List.of(next) : List.of());
        }
        settled.put(reader.reader(), grounds);
    }

    /** With the cases that the position opens, so that an import and its findings make one message. */
    private List<Duty> duties(String reader, long position) {
        AsOfParams when = new AsOfParams();
        when.minPosition = Long.toString(position);
        return switch (reader) {
            case Roles.AGENCY -> editions.tasks(when).stream().map(Duty::of).toList();
            case Roles.COMMISSION ->
                log.all(when).stream()
                        .filter(known -> known.status() == CaseStatus.ANSWERED)
                        .map(Duty::toDecide)
                        .toList();
            default ->
                obligations.of(reader, when).stream()
                        .map(owed -> Duty.of(reader, owed))
                        .toList();
        };
    }
}
