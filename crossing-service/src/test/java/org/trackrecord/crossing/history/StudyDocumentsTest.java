package org.trackrecord.crossing.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackrecord.json.Author;
import org.trackrecord.json.Json;

class StudyDocumentsTest {
    private static final StoredStudies ALL = new StoredStudies(
            Stream.of(
                            saved("old", 1, 10),
                            saved("b", 2, 100),
                            saved("a", 2, 100),
                            saved("new", 3, 100),
                            saved("large", 4, StudyDocuments.MAX_CONTENT_BYTES + 1))
                    .collect(Collectors.toMap(StudyState::id, state -> state)),
            Map.of());

    @Test
    void aDatabaseWithRoomHasTheContentOfEveryStudyThatIsNotTooLarge() {
        assertThat(StudyDocuments.withContent(ALL, Long.MAX_VALUE)).containsOnlyKeys("old", "a", "b", "new");
    }

    @Test
    void aSmallOneHasThoseThatWereChangedLast() {
        assertThat(StudyDocuments.withContent(ALL, 300)).containsOnlyKeys("a", "b", "new");
        assertThat(StudyDocuments.withContent(ALL, 299)).containsOnlyKeys("a", "new");
    }

    private static StudyState saved(String id, int second, int bytes) {
        StudySummary summary = new StudySummary(id, 1, true, 0, 0, 1, 1, id, bytes);
        return StudyState.blank(id)
                .after(
                        new StudyEvent.Revised("author", summary, Json.MAPPER.createObjectNode()),
                        Author.named("author"),
                        Instant.ofEpochSecond(second));
    }
}
