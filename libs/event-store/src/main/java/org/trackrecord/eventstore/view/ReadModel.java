package org.trackrecord.eventstore.view;

import java.util.List;

/** The documents in which a view keeps its current state {@code S}, for its readers. A view itself starts from its log alone. */
public interface ReadModel<S> {
    List<DocumentType<S, ?, ?>> types();

    /** Whether every revision is stored too, for histories. Only for a log of one partition and small events. */
    default boolean keepsRevisions() {
        return false;
    }
}
