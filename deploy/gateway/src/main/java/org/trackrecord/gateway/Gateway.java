package org.trackrecord.gateway;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.dns.AddressResolverOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.ClientResolverConfig;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientConfig;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one port of an installation: it answers /health itself, and passes everything else to a service. */
public final class Gateway implements AutoCloseable {
    /** The name of the health check that is down while the demo loads. */
    public static final String DEMO_CHECK = "demo";

    /** Each subscriber to a stream holds one connection to a service. */
    private static final int CONNECTIONS_PER_REPLICA = 10_000;

    /** Docker's name server says ten minutes, although a container that is replaced may get another address. */
    private static final int KEEP_ADDRESS_SECONDS = 1;

    private static final long CHECK_EVERY_MILLIS = 1000;
    private static final Pattern ABOUT_A_SERVICE = Pattern.compile("/(openapi|metrics)/([^/]*)");
    private static final Map<String, String> INNER_PATHS = Map.of("openapi", "/q/openapi", "metrics", "/q/metrics");

    private final Vertx vertx;
    private final HttpClient client;
    private final HttpServer server;
    private final ReplicaPool replicas;
    private final Patience patience;
    private volatile boolean demoPending;

    public Gateway(List<Replica> replicas) {
        this(replicas, new AddressResolverOptions(), Patience.USUAL);
    }

    Gateway(List<Replica> replicas, AddressResolverOptions names, Patience patience) {
        this.patience = patience;
        vertx = Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(1)
                .setUseDaemonThread(true)
                .setBlockedThreadCheckInterval(1)
                .setBlockedThreadCheckIntervalUnit(TimeUnit.HOURS)
                .setAddressResolverOptions(names.setCacheMaxTimeToLive(KEEP_ADDRESS_SECONDS))
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
        // The client keeps addresses too, beside the resolver's own cache.
        client = vertx.httpClientBuilder()
                .with(new HttpClientConfig(new HttpClientOptions().setConnectTimeout(2000))
                        .setResolverConfig(
                                new ClientResolverConfig().setMaxKeepAlive(Duration.ofSeconds(KEEP_ADDRESS_SECONDS))))
                .with(new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_REPLICA))
                .build();
        server = vertx.createHttpServer(new HttpServerOptions()
                .setHandle100ContinueAutomatically(true)
                .setHttp2ClearTextEnabled(false)
                .setAcceptBacklog(2048));
        this.replicas = new ReplicaPool(client, replicas, patience);
    }

    /** Returns the port, which the system chooses when given 0. */
    public int listen(String host, int port) {
        vertx.setPeriodic(CHECK_EVERY_MILLIS, tick -> {
            replicas.lookForFrozen();
            if (replicas.offerAChoice()) {
                replicas.check();
            }
        });
        try {
            return server.requestHandler(this::route)
                    .listen(port, host)
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join()
                    .actualPort();
        } catch (CompletionException e) {
            String cause = Objects.requireNonNullElse(e.getCause(), e).getMessage();
            throw new PortInUse("Port " + port + " is not free (" + cause + "). Choose another with --port.", e);
        }
    }

    /** While the demo is pending, the installation is not healthy. */
    public void demoPending(boolean pending) {
        demoPending = pending;
    }

    /** Takes no more connections, and lets the requests under way end, for at most so long. */
    public void drain(Duration longest) {
        server.shutdown(longest).await();
    }

    @Override
    public void close() {
        // First, so that no request finds the client closed.
        server.close().await();
        vertx.close().await();
    }

    private void route(HttpServerRequest request) {
        String path = Objects.requireNonNullElse(request.path(), "");
        String query = request.query() == null ? "" : "?" + request.query();
        Matcher about = ABOUT_A_SERVICE.matcher(path);
        if (path.equals("/health")) {
            replicas.check().onSuccess(checks -> health(request, checks));
        } else if (about.matches()) {
            forward(request, Service.withId(about.group(2)), INNER_PATHS.get(about.group(1)) + query);
        } else {
            forward(request, Optional.of(Service.answering(path)), path + query);
        }
    }

    private void forward(HttpServerRequest request, Optional<Service> service, String uri) {
        List<Replica> candidates = service.map(replicas::of).orElse(List.of());
        if (candidates.isEmpty()) {
            ProblemResponses.notFound(request);
        } else {

            new ForwardedRequest(vertx, client, replicas, patience, request, uri, candidates).forward();
        }
    }

    private void health(HttpServerRequest request, List<JsonObject> ofReplicas) {
        List<JsonObject> checks = new ArrayList<>(ofReplicas);
        if (demoPending) {
            checks.add(JsonObject.of(
                    "name",
                    DEMO_CHECK,
                    "status",
                    "DOWN",
                    "data",
                    JsonObject.of("reason", "The sample is not yet assessed.")));
        }
        boolean up = checks.stream().allMatch(check -> "UP".equals(check.getString("status")));
        request.response()
                .setStatusCode(up ? 200 : 503)
                .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                .end(JsonObject.of("status", up ? "UP" : "DOWN", "checks", new JsonArray(checks))
                        .toBuffer());
    }
}
