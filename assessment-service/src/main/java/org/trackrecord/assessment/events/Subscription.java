package org.trackrecord.assessment.events;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpServerResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trackrecord.assessment.method.ResultKey;

/**
 * One open stream. It is a cursor, not a queue: the next chunk is fetched only when the socket has taken the last, so a
 * subscriber that never reads holds one chunk and delays nobody. All its work runs on its connection's event loop.
 */
final class Subscription {
    /** Between the places of a cursor, which has one for each feed. */
    static final String SEPARATOR = "~";

    private final List<Feed> feeds;
    private final List<Feed.Place> places;
    private final Context loop;
    private final HttpServerResponse response;
    private final Predicate<ResultKey> wanted;
    private final Promise<Void> ended = Promise.promise();
    private boolean writing;

    /** @param places where it starts in each feed */
    Subscription(
            List<Feed> feeds,
            List<Feed.Place> places,
            Context loop,
            HttpServerResponse response,
            Predicate<ResultKey> wanted) {
        this.feeds = feeds;
        this.places = new ArrayList<>(places);
        this.loop = loop;
        this.response = response;
        this.wanted = wanted;
    }

    static String cursor(List<Feed.Place> places) {
        return places.stream().map(Feed.Place::id).collect(Collectors.joining(SEPARATOR));
    }

    Future<Void> ended() {
        return ended.future();
    }

    /** Closes the connection, if the client has not. */
    void end() {
        if (ended.tryComplete()) {
            loop.runOnContext(ignored -> response.reset());
        }
    }

    boolean follows(Feed feed) {
        return feeds.contains(feed);
    }

    /** Sends whatever is new. */
    void wake() {
        loop.runOnContext(ignored -> pump());
    }

    /** Sends text that is not an event, unless the socket is busy anyway. */
    void say(String text) {
        loop.runOnContext(ignored -> {
            if (!writing) {
                send(Future.succeededFuture(text).compose(response::write));
            }
        });
    }

    private void pump() {
        if (!writing) {
            IntStream.range(0, feeds.size())
                    .filter(index -> feeds.get(index).hasAfter(places.get(index)))
                    .findFirst()
                    .ifPresent(this::sendNextOf);
        }
    }

    private void sendNextOf(int index) {
        Feed feed = feeds.get(index);
        Feed.Place after = places.get(index);
        send(feed.ready(after)
                .map(Future::succeededFuture)
                .orElseGet(() -> loop.executeBlocking(() -> feed.after(after), false))
                .compose(events -> response.write(StreamEvent.join(events, wanted, place -> {
                    places.set(index, place);
                    return cursor(places);
                }))));
    }

    /** After a failure the connection is closed, and the client resumes from the last id that it got. */
    private void send(Future<Void> written) {
        writing = true;
        written.onComplete(sent -> {
            if (sent.failed()) {
                end();
                return;
            }

            writing = false;
            wake();
        });
    }
}
