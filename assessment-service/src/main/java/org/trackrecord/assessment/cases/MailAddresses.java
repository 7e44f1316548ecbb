package org.trackrecord.assessment.cases;

import java.util.List;
import org.trackrecord.eventstore.view.InCollection;

/** @param reader agency, commission, or the code of a state for its authority */
@InCollection("mail_addresses")
public record MailAddresses(String reader, int revision, List<String> addresses) implements Entry {
    @Override
    public String key() {
        return "mail-addresses/" + reader;
    }
}
