package org.trackrecord.assessment.events;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.method.TargetsMethod;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Moment;
import org.trackrecord.assessment.results.ResultDifference;
import org.trackrecord.reports.Ledger;

/**
 * The results that differ between the ledger that a subscriber knows and the latest. One that falls behind skips what
 * was overtaken meanwhile, so no topic has to keep these events.
 */
final class ResultFeed implements Feed {
    /** @param removed its set no longer assesses it, so it has left the lists */
    record ResultEvent(@JsonUnwrapped Result result, boolean binding, boolean removed, long position) {}

    /** The way from one position to another, of whose results so many have been sent. */
    private record Stretch(long from, long to, int sent) {}

    private record Changes(Assessor after, Instant time, List<ResultKey> keys) {}

    /** An id ends with the method's version and the time of its submission, so that it fits no other log or method. */
    private static final Pattern ID = Pattern.compile("(\\d{1,18})-(\\d{1,18})/(\\d{1,9})/.*");

    private static final long UNDER_WAY = -1;

    private final AssessorProvider assessors;

    /** Subscribers stand at these, and reading them from the log again would be slow. */
    private final Cache<Long, Assessor> recent =
            Caffeine.newBuilder().maximumSize(8).softValues().build();

    private final Cache<Stretch, Changes> changes =
            Caffeine.newBuilder().maximumSize(4).build();
    private final Cache<Stretch, List<StreamEvent>> chunks =
            Caffeine.newBuilder().maximumSize(16).build();

    ResultFeed(AssessorProvider assessors) {
        this.assessors = assessors;
    }

    @Override
    public Place end() {
        return at(latest());
    }

    @Override
    public Place at(long position) {
        return place(new Stretch(position, position, 0));
    }

    @Override
    public Optional<Place> find(String id) {
        return stretch(id)
                .filter(way -> way.from() <= way.to()
                        && way.to() <= latest()
                        && way.sent() <= changes(way).keys().size())
                .map(this::place)
                .filter(place -> place.id().equals(id));
    }

    @Override
    public boolean hasAfter(Place place) {
        return place.number() < assessors.knownPosition();
    }

    @Override
    public List<StreamEvent> after(Place place) {
        return chunks.get(
                place.number() == UNDER_WAY
                        ? stretch(place.id()).orElseThrow()
                        : new Stretch(place.number(), latest(), 0),
                this::events);
    }

    private List<StreamEvent> events(Stretch way) {
        Changes changed = changes(way);
        int all = changed.keys().size();
        if (all == 0) {
            return List.of(new StreamEvent(at(way.to()), null, ""));
        }
        return IntStream.range(way.sent(), Math.min(all, way.sent() + StreamEvent.CHUNK))
                .mapToObj(index -> {
                    ResultKey key = changed.keys().get(index);
                    Result result = ResultDifference.result(changed.after(), key);
                    ResultEvent event = new ResultEvent(
                            result == null ? Result.withoutLastSteps(key, null, List.of(), List.of()) : result,
                            changed.after().isBinding(key),
                            result == null,
                            way.to());
                    Place named = place(new Stretch(way.from(), way.to(), index + 1));
                    return StreamEvent.of(
                            named,
                            key,
                            "org.trackrecord.assessment.result-changed.v1",
                            "assessments/" + key.path(),
                            changed.time(),
                            event);
                })
                .toList();
    }

    private Changes changes(Stretch way) {
        return changes.get(new Stretch(way.from(), way.to(), 0), any -> {
            Assessor before = assessor(way.from());
            Assessor after = assessor(way.to());
            Instant time = after.ledger()
                    .all()
                    .flatMap(filed -> Stream.ofNullable(filed.filing()))
                    .max(Comparator.comparingLong(Ledger.Filing::position))
                    .map(Ledger.Filing::at)
                    .orElse(Instant.EPOCH);
            return new Changes(
                    after,
                    time,
                    after.possiblyChangedSince(before).stream()
                            .filter(key -> before.isBinding(key) != after.isBinding(key)
                                    || !Objects.equals(
                                            ResultDifference.result(before, key), ResultDifference.result(after, key)))
                            .toList());
        });
    }

    private Place place(Stretch way) {
        Changes changed = changes(way);
        return new Place(
                way.sent() < changed.keys().size() ? UNDER_WAY : way.to(),
                "%d-%d/%d/%d/%d"
                        .formatted(
                                way.from(),
                                way.to(),
                                way.sent(),
                                TargetsMethod.VERSION,
                                changed.time().toEpochMilli()));
    }

    private static Optional<Stretch> stretch(String id) {
        return Optional.of(ID.matcher(id))
                .filter(Matcher::matches)
                .map(parts -> new Stretch(
                        Long.parseLong(parts.group(1)),
                        Long.parseLong(parts.group(2)),
                        Integer.parseInt(parts.group(3))));
    }

    private long latest() {
        Assessor now = assessors.now(null);
        recent.put(now.ledger().position(), now);
        return now.ledger().position();
    }

    private Assessor assessor(long position) {
        return recent.get(position, any -> assessors.at("from", new Moment.AtPosition(position)));
    }
}
