package org.trackrecord.tabular;

import java.util.List;
import java.util.Optional;

/** Holds unread text against the way in which a table was read. It is asked once the whole file has been read. */
public interface TextCheck {

    /** Understands nothing, so all text is quoted. */
    TextCheck NONE = unread -> Optional.empty();

    /** How the text contradicts the reading, in words such as "speaks of a rate". */
    Optional<String> contradiction(UnreadText unread);

    /** Whether all of the text is known to agree with the reading, so that it needs no warning. */
    default boolean understands(UnreadText unread) {
        return false;
    }

    /** For a text that may be about any of several tables: it is enough that it suits one. */
    static TextCheck ofAll(List<TextCheck> tables) {
        return new TextCheck() {
            @Override
            public Optional<String> contradiction(UnreadText unread) {
                return tables.stream()
                                .allMatch(table -> table.contradiction(unread).isPresent())
                        ? tables.get(0).contradiction(unread)
                        : Optional.empty();
            }

            @Override
            public boolean understands(UnreadText unread) {
                return tables.stream().allMatch(table -> table.understands(unread));
            }
        };
    }
}
