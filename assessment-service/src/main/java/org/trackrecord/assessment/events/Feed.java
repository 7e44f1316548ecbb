package org.trackrecord.assessment.events;

import java.util.List;
import java.util.Optional;

/** One kind of event on the stream, in its own order. */
interface Feed {
    /** A point between two events. The id is what a client gives back, and the number is for the feed itself. */
    record Place(long number, String id) {}

    /** The id of the place before every event. */
    String START = "start";

    /** After the latest event. It blocks. */
    Place end();

    /** Where a subscriber starts who has read a list at this position of the reports. It blocks. */
    Place at(long position);

    /** Empty if this log never had the id. It blocks. */
    Optional<Place> find(String id);

    boolean hasAfter(Place place);

    /** The next events, if they are at hand. */
    default Optional<List<StreamEvent>> ready(Place place) {
        return Optional.empty();
    }

    /** The next events: at least one, and at most {@link StreamEvent#CHUNK}. It blocks. */
    List<StreamEvent> after(Place place);
}
