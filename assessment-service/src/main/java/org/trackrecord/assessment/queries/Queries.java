package org.trackrecord.assessment.queries;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.Query;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** The queries that the caller may read: an authority its own state's, and the Agency and the Commission all. */
@Singleton
public class Queries {
    private final CaseStore log;
    private final Caller caller;
    private final WriteAccess access;

    Queries(CaseStore log, Caller caller, WriteAccess access) {
        this.log = log;
        this.caller = caller;
        this.access = access;
    }

    /** The open ones first, by their date. */
    public List<Query> readable() {
        return log.book()
                .all(Query.class)
                .filter(this::mayRead)
                .sorted(Comparator.comparing(Query::status).thenComparing(Query::due))
                .toList();
    }

    Query one(CaseBook book, String id) {
        if (!(book.entries().get("queries/" + id) instanceof Query query)) {
            throw Refusal.notFound(Message.of("no-such-query").quoting("id", id));
        }
        if (!mayRead(query)) {
            access.mustSpeakFor(query.state());
        }
        return query;
    }

    private boolean mayRead(Query query) {
        return caller.has(Roles.AGENCY) || caller.has(Roles.COMMISSION) || access.speaksFor(query.state());
    }
}
