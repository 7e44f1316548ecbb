package org.trackrecord.ingest.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.Params;

/** One accident, to correct, withdraw or restore. It has a form of its own, so that it never mixes with a new one. */
@Path("/reporting/{state}/accidents/{id}")
public class AccidentPage {
    record OneAccident(Accident accident, int revision, boolean withdrawn, boolean mayWrite)
            implements TemplateInstance {}

    private final LedgerStore store;
    private final WriteAccess access;

    AccidentPage(LedgerStore store, WriteAccess access) {
        this.store = store;
        this.access = access;
    }

    @GET
    public TemplateInstance page(String state, String id) {
        String code = StateInput.parameter(state);
        String key = Accident.keyOf(code, Params.id(id));
        Ledger.Filed filed = store.ledger().filed(key).orElseThrow(() -> LedgerStore.notOnRecord(key));
        return new OneAccident((Accident) filed.entry(), filed.revision(), filed.withdrawn(), access.mayWriteFor(code));
    }
}
