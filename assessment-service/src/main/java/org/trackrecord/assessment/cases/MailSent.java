package org.trackrecord.assessment.cases;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;

/** What a reader has been told of, and still has to do. It is in the log, so that no restore or other replica tells it again. */
@MongoEntity(collection = "mail_sent")
public record MailSent(String reader, int revision, List<String> notices) implements Entry {
    @Override
    public String key() {
        return "mail-sent/" + reader;
    }
}
