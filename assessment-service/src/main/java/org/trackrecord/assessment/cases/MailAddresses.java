package org.trackrecord.assessment.cases;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;

/** @param reader agency, commission, or the code of a state for its authority */
@MongoEntity(collection = "mail_addresses")
public record MailAddresses(String reader, int revision, List<String> addresses) implements Entry {
    @Override
    public String key() {
        return "mail-addresses/" + reader;
    }
}
