package org.trackrecord.gateway;

import io.vertx.core.Future;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeoutException;

/** The processes behind the gateway, and which of them were ready when last asked. Used on one event loop. */
final class ReplicaPool {
    private static final long READINESS_TIMEOUT_MILLIS = 3000;

    private final HttpClient client;
    private final Patience patience;
    private final List<Replica> all;
    private final Set<Replica> ready = new HashSet<>();
    private final Map<Service, Integer> turns = new EnumMap<>(Service.class);

    /** For each replica, what gives up each request that it is answering. */
    private final Map<Replica, Set<Runnable>> underWay = new HashMap<>();

    private final Set<Replica> beingAsked = new HashSet<>();

    ReplicaPool(HttpClient client, List<Replica> all, Patience patience) {
        this.patience = patience;
        this.client = client;
        this.all = all;
    }

    boolean offerAChoice() {
        return all.stream().anyMatch(replica -> replica.number() > 1);
    }

    /** In the order in which to try them: the ready ones in turn, then the others, which may be back by now. */
    List<Replica> of(Service service) {
        List<Replica> order = new ArrayList<>(
                all.stream().filter(replica -> replica.service() == service).toList());
        Collections.rotate(order, turns.merge(service, 1, Integer::sum));
        order.sort(Comparator.comparing(replica -> !ready.contains(replica)));
        return order;
    }

    /** Each replica's readiness, as a MicroProfile Health check that holds the replica's own checks. */
    Future<List<JsonObject>> check() {
        return Future.all(all.stream().map(this::check).toList()).map(checks -> checks.list());
    }

    /** Calls back if the replica freezes, unless the answer is run first. */
    Runnable watch(Replica replica, Runnable whenFrozen) {
        Set<Runnable> requests = underWay.computeIfAbsent(replica, any -> new HashSet<>());
        requests.add(whenFrozen);
        return () -> requests.remove(whenFrozen);
    }

    /** A slow answer may be a long calculation. So a replica counts as frozen only if it answers no trivial request either. */
    void lookForFrozen() {
        underWay.forEach((replica, requests) -> {
            if (!requests.isEmpty() && beingAsked.add(replica)) {
                client.request(probe(
                                replica, "/q/health/live", patience.silence().toMillis()))
                        .compose(HttpClientRequest::send)
                        .onComplete(answer -> {
                            beingAsked.remove(replica);
                            if (answer.cause() instanceof TimeoutException) {
                                ready.remove(replica);
                                List.copyOf(requests).forEach(Runnable::run);
                            }
                        });
            }
        });
    }

    private static RequestOptions probe(Replica replica, String path, long timeoutMillis) {
        return new RequestOptions()
                .setHost(replica.host())
                .setPort(replica.port())
                .setURI(path)
                .setTimeout(timeoutMillis);
    }

    private Future<JsonObject> check(Replica replica) {
        return client.request(probe(replica, "/q/health/ready", READINESS_TIMEOUT_MILLIS))
                .compose(HttpClientRequest::send)
                .compose(response -> response.body()
                        .map(body -> note(replica, response.statusCode() == 200)
                                .put("checks", body.toJsonObject().getJsonArray("checks", new JsonArray()))))
                .otherwise(failure -> note(replica, false).put("data", JsonObject.of("reason", "It does not answer.")));
    }

    private JsonObject note(Replica replica, boolean up) {
        if (up) {
            ready.add(replica);
        } else {
            ready.remove(replica);
        }
        return JsonObject.of("name", replica.name(), "status", up ? "UP" : "DOWN");
    }
}
