package org.trackrecord.eventstore.disk;

import java.util.List;

/** The disk that holds the only copy of the logs. A cluster has none, and keeps these defaults. */
public interface Disk {
    Disk NONE = new Disk() {};

    /** For each partition that has any, the furthest that a replica has recorded. */
    default List<LogEnd> ends(String topic) {
        return List.of();
    }

    /** Returns once it is durable. */
    default void record(String topic, List<LogEnd> ends) {}

    /** Throws a StoreUnavailable while the disk is too full to take a write safely. */
    default void requireRoom() {}
}
