package org.trackrecord.gateway;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.httpproxy.Body;
import io.vertx.httpproxy.ProxyRequest;
import io.vertx.httpproxy.ProxyResponse;
import java.util.Iterator;
import java.util.List;

/** One request on its way through the gateway, to the first replica that takes it. */
final class ForwardedRequest {
    private static final long SMALL_BODY = 64 * 1024;
    private static final long CONTINUE_WAIT_MILLIS = 1000;

    private final Vertx vertx;
    private final HttpClient client;
    private final ReplicaPool pool;
    private final Patience patience;
    private final HttpServerRequest request;
    private final ProxyRequest proxied;
    private final PausedRequestBody body;
    private final long length;
    private final String service;
    private final Iterator<Replica> candidates;
    private boolean timedOut;

    ForwardedRequest(
            Vertx vertx,
            HttpClient client,
            ReplicaPool pool,
            Patience patience,
            HttpServerRequest request,
            String uri,
            List<Replica> replicas) {
        this.vertx = vertx;
        this.client = client;
        this.pool = pool;
        this.patience = patience;
        this.request = request;
        service = replicas.get(0).service().id();
        candidates = replicas.iterator();
        proxied = ProxyRequest.reverseProxy(request).setURI(uri);
        if (request.authority() != null) {
            proxied.setAuthority(request.authority());
        }
        proxied.headers().remove(HttpHeaders.EXPECT);
        boolean chunked = request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
        length = chunked ? -1 : Math.max(0, proxied.getBody().length());
        body = new PausedRequestBody(request.pause());
        proxied.setBody(length == 0 ? null : Body.body(body, length));
    }

    void forward() {
        if (!candidates.hasNext()) {
            refuse(timedOut ? "did not answer in time." : "is not running. It may be starting: try again shortly.");
            return;
        }
        Replica replica = candidates.next();
        client.request(request.method(), replica.port(), replica.host(), proxied.getURI())
                .onSuccess(outbound -> send(replica, outbound))
                .onFailure(down -> forward());
    }

    private void send(Replica replica, HttpClientRequest outbound) {
        if (request.response().closed()) {
            outbound.reset();
            return;
        }
        // A lost connection also fails the answer or its body, and is dealt with there.
        outbound.exceptionHandler(lost -> {});
        Runnable giveUp = () -> {
            timedOut = true;
            outbound.reset();
        };
        Runnable unwatch = pool.watch(replica, giveUp);
        // An upload may take as long as it likes. A timer that finds one under way waits another round.
        long timer = vertx.setPeriodic(patience.answer().toMillis(), late -> {
            if (length == 0 || body.isDelivered()) {
                giveUp.run();
            }
        });
        Future<ProxyResponse> answer = length < 0 || length > SMALL_BODY ? askFirst(outbound) : sendAtOnce(outbound);
        answer.andThen(started -> vertx.cancelTimer(timer))
                .onFailure(lost -> retryOrRefuse())
                .compose(response -> relay(response, outbound))
                .onComplete(ended -> unwatch.run());
    }

    private Future<ProxyResponse> sendAtOnce(HttpClientRequest outbound) {
        Future<ProxyResponse> answer = proxied.send(outbound);
        body.release();
        return answer;
    }

    /**
     * A service that refuses a large body closes its connection, and writing to that would lose the refusal. So the
     * body waits until the service asks for it, or has said nothing for a while.
     */
    private Future<ProxyResponse> askFirst(HttpClientRequest outbound) {
        long timer = vertx.setTimer(CONTINUE_WAIT_MILLIS, silent -> body.release());
        outbound.putHeader(HttpHeaders.EXPECT, HttpHeaders.CONTINUE).continueHandler(asked -> body.release());
        Future<ProxyResponse> answer = proxied.send(outbound);
        outbound.writeHead();
        return answer.andThen(answered -> vertx.cancelTimer(timer));
    }

    private Future<Void> relay(ProxyResponse response, HttpClientRequest outbound) {
        Future<Void> relayed = response.send().onComplete(sent -> {
            if (length != 0 && !body.isDelivered()) {
                body.discard();
                outbound.connection().close();
            }
        });
        // An answer that waits for a slow client would never notice that the client has gone.
        if (!request.response().ended()) {
            request.response().closeHandler(gone -> {
                if (!request.response().ended()) {
                    outbound.reset();
                }
            });
        }
        return relayed;
    }

    private void retryOrRefuse() {
        boolean onlyReads =
                request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
        if (onlyReads && length == 0 && !request.response().closed()) {
            forward();
        } else {
            refuse("did not answer. The request may still have taken effect.");
        }
    }

    private void refuse(String what) {
        body.discard();
        if (request.response().closed()) {
            return;
        }
        String detail = "The " + service + " service " + what;
        if (timedOut) {
            ProblemResponses.timedOut(request, detail);
        } else {
            ProblemResponses.unavailable(request, detail);
        }
    }
}
