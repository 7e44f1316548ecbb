package org.trackrecord.assessment.cases;

import java.util.List;
import org.trackrecord.eventstore.view.InCollection;

/** What a reader has been told of, and still has to do. It is in the log, so that no restore or other replica tells it again. */
@InCollection("mail_sent")
public record MailSent(String reader, int revision, List<String> notices) implements Entry {
    @Override
    public String key() {
        return "mail-sent/" + reader;
    }
}
