package org.trackrecord.eventstore.kafka;

import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.trackrecord.eventstore.log.Batch;

/**
 * A restore that is killed leaves empty logs, which would pass for those of a new installation. So it first notes that it
 * has begun, and commits the note of its end together with the events. A cluster that was never restored has no such topic.
 */
public final class RestoreNotes {
    public static final String TOPIC = "trackrecord.restores";
    public static final String BEGUN = "begun";
    public static final String FINISHED = "finished";

    private RestoreNotes() {}

    static boolean showAnUnfinishedRestore(KafkaTopics topics) {
        long end = topics.exists(TOPIC) ? topics.end(new TopicPartition(TOPIC, 0), IsolationLevel.READ_COMMITTED) : 0;
        boolean unfinished = false;
        try (KafkaReader reader = new KafkaReader(topics)) {
            for (long offset = 0; offset < end; ) {
                Batch notes = reader.read(TOPIC, 0, offset);
                for (Batch.Item note : notes.items()) {
                    unfinished = BEGUN.equals(note.json());
                }
                offset = notes.next();
            }
        }
        return unfinished;
    }
}
