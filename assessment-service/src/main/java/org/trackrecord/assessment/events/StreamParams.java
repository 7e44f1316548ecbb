package org.trackrecord.assessment.events;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.web.Params;

/** Where a subscriber starts, and which results it wants. A filter may be repeated, or list its values with commas. */
public record StreamParams(
        @RestHeader("Last-Event-ID") @Nullable String lastEventId,
        @RestQuery @Nullable String from,
        @RestQuery List<String> events,
        @RestQuery List<String> state,
        @RestQuery List<String> category,
        @RestQuery List<String> set) {

    public enum Kind {
        CLASSIFICATIONS,
        RESULTS,
        CASES;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** In the order of a cursor's places. */
    List<Kind> kinds() {
        Set<Kind> asked = values(events, text -> Params.choice("events", text.strip(), Kind.class));
        return asked.isEmpty()
                ? List.of(Kind.CLASSIFICATIONS)
                : asked.stream().sorted().toList();
    }

    Predicate<ResultKey> wanted(AssessorProvider assessors) {
        Set<String> states = values(state, StateInput::parameter);
        Set<Category> categories = values(category, text -> Params.choice("category", text, Category.class));
        Set<String> sets =
                values(set, id -> Requested.set(assessors.now(null), id).id());
        return key -> admits(states, key.state()) && admits(categories, key.category()) && admits(sets, key.set());
    }

    private static <T> Set<T> values(List<String> given, Function<String, T> reader) {
        return given.stream()
                .flatMap(text -> Stream.of(text.split(",")))
                .filter(text -> !text.isBlank())
                .map(reader)
                .collect(Collectors.toSet());
    }

    private static <T> boolean admits(Set<T> only, T value) {
        return only.isEmpty() || only.contains(value);
    }
}
