package org.trackrecord.assessment.mail;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.MailAddresses;
import org.trackrecord.assessment.cases.MailSent;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Flattened;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

@Path("/api/mail-addresses")
@Tag(name = "Obligations")
@RolesAllowed({Roles.AUTHORITY, Roles.AGENCY, Roles.COMMISSION})
public class MailResource {
    /** @param sending false while the installation has no mail server */
    public record StoredAddresses(@Flattened MailAddresses stored, boolean sending) {}

    private final CaseStore log;
    private final Mailing mailing;
    private final Caller caller;
    private final WriteAccess access;

    MailResource(CaseStore log, Mailing mailing, Caller caller, WriteAccess access) {
        this.log = log;
        this.mailing = mailing;
        this.caller = caller;
        this.access = access;
    }

    @GET
    @Operation(
            operationId = "readMailAddresses",
            summary = "Where mail for your role goes, or for an authority that of its state")
    public RestResponse<StoredAddresses> read() {
        return answer(log.book());
    }

    @PUT
    @Operation(operationId = "writeMailAddresses", summary = "Replace those addresses. With none, no mail is sent")
    @RequestBody(ref = "Addresses")
    public RestResponse<StoredAddresses> write(@BeanParam Preconditions conditions, InputStream body) {
        MailAddresses blank = blank();
        JsonBody input = Bodies.checked(body);
        input.faults().check();
        List<String> addresses = input.field("addresses").elements().stream()
                .flatMap(address -> address.text().stream())
                .distinct()
                .toList();
        return answer(log.revise(blank.key(), caller.author(), conditions.dryRun(), book -> {
            MailAddresses known = book.latest(MailAddresses.class, blank);
            if (known.addresses().equals(addresses)) {
                return List.of();
            }
            conditions.check(known.revision(), known.revision() > 0);
            MailAddresses next = new MailAddresses(blank.reader(), known.revision() + 1, addresses);
            MailSent told = book.mailSent(blank.reader());
            // Whoever is new has heard of nothing yet.
            return told.notices().isEmpty() || known.addresses().containsAll(addresses)
                    ? List.of(next)
                    : List.of(next, new MailSent(blank.reader(), told.revision() + 1, List.of()));
        }));
    }

    private RestResponse<StoredAddresses> answer(CaseBook book) {
        MailAddresses stored = book.latest(MailAddresses.class, blank());
        return Etags.live(new StoredAddresses(stored, mailing.enabled()), stored.revision());
    }

    private MailAddresses blank() {
        String reader = Stream.of(Roles.AGENCY, Roles.COMMISSION)
                .filter(caller::has)
                .findFirst()
                .or(access::state)
                .orElseThrow(() -> Refusal.forbidden(Message.of("token-names-no-state")));
        return new MailAddresses(reader, 0, List.of());
    }
}
