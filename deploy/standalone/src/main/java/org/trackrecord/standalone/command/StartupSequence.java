package org.trackrecord.standalone.command;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Gateway;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.standalone.signin.SigningKey;
import org.trackrecord.standalone.signin.TokenHolder;

/** Takes the user through a start: waits for the services, loads the demo, and says how to sign in. */
final class StartupSequence {
    private static final long POLL_MILLIS = 200;
    private static final long REMIND_EVERY_SECONDS = 30;

    private final DataFolder folder;
    private final String url;
    private final Gateway gateway;
    private final DemoLoader demo;
    private final boolean ownKey;
    private final long started = System.nanoTime();

    StartupSequence(DataFolder folder, String url, Gateway gateway, DemoLoader demo, boolean ownKey) {
        this.ownKey = ownKey;
        this.folder = folder;
        this.url = url;
        this.gateway = gateway;
        this.demo = demo;
    }

    void run() throws Exception {
        System.out.println("Starting TrackRecord. The logs are in " + folder.logs());
        awaitServices();
        if (demo.isPending()) {
            progress("loading the sample");
            demo.load();
            gateway.demoPending(false);
        }
        System.out.println(welcome());
    }

    private String welcome() throws IOException {
        String ready = "%nTrackRecord is ready at %s (%d s). Ctrl-C stops it.".formatted(url, seconds());
        if (!ownKey) {
            return ready;
        }
        SigningKey key = SigningKey.of(folder);
        String signIn = demo.isWanted()
                ? "Try both jobs:       " + SigningKey.link(url, key.sign(TokenHolder.demoVisitor(Instant.now())))
                : "Sign in as a viewer: " + SigningKey.link(url, key.token(TokenHolder.of(Role.VIEWER)));
        String data = folder.equals(new DataOption().folder()) ? "" : " " + folder.asOption();
        String welcome =
                "%s%n%s%nFor another role:    ./trackrecord token ROLE --link%s".formatted(ready, signIn, data);
        return demo.notice() == null ? welcome : "%s%n%n%s".formatted(welcome, demo.notice());
    }

    private void awaitServices() throws InterruptedException {
        Set<String> announced = new HashSet<>();
        long reminder = REMIND_EVERY_SECONDS;
        while (true) {
            List<String> waiting = new ArrayList<>();
            for (JsonNode check : ApiClient.at(url).get("/health").json().path("checks")) {
                String name = check.path("name").asText();
                if (!check.path("status").asText().equals("UP")) {
                    waiting.add(name);
                } else if (announced.add(name)) {
                    progress(name + " is ready");
                }
            }
            waiting.remove(Gateway.DEMO_CHECK);
            if (waiting.isEmpty()) {
                return;
            }
            if (seconds() >= reminder) {
                progress("still waiting for " + String.join(", ", waiting) + ": " + url + "/health says why");
                reminder += REMIND_EVERY_SECONDS;
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    private void progress(String news) {
        System.out.printf("%4d s  %s%n", seconds(), news);
    }

    private long seconds() {
        return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started);
    }
}
