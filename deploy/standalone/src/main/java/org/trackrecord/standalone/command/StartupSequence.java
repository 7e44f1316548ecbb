package org.trackrecord.standalone.command;
import org.trackrecord.standalone.process.ClassArchives;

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
import org.trackrecord.standalone.process.Supervisor;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.standalone.signin.SigningKey;
import org.trackrecord.standalone.signin.TokenHolder;

/** Takes the user through a start: waits for the services, loads the demo, and says how to sign in. */
final class StartupSequence {

private static final String DEMO_CHECK = "demo";
private static final String ARCHIVES_CHECK = "class-archives";
    private static final long POLL_MILLIS = 200;
    private static final long REMIND_EVERY_SECONDS = 30;

    private final DataFolder folder;
    private final ClassArchives archives;
    private final Gateway gateway;
    private final DemoLoader demo;
    private final boolean ownKey;
    private final long started = System.nanoTime();

    /** From here on the gateway is not healthy until everything is done. */
StartupSequence(DataFolder folder, Gateway gateway, DemoLoader demo, ClassArchives archives, boolean ownKey) {
 this.ownKey = ownKey; this.folder = folder; this.gateway = gateway; this.demo = demo; this.archives = archives;
 if (demo.isPending()) { gateway.pending(DEMO_CHECK, "The sample is not yet assessed."); }
 if (archives.anyMissing()) { gateway.pending(ARCHIVES_CHECK, "This first start is preparing faster ones."); }
}

void run(String url) throws Exception {
 System.out.println("Starting TrackRecord. The logs are in " + folder.logs());
 awaitServices(url);
 if (demo.isPending()) { progress("loading the sample"); demo.load(); gateway.done(DEMO_CHECK); }
 if (archives.anyMissing()) { progress("preparing faster starts, once for this version"); archives.makeMissing(); gateway.done(ARCHIVES_CHECK); }
 System.out.println(welcome(url));
}

private String welcome(String url) throws IOException {
String ready = "%nTrackRecord is ready at %s (%d s). Ctrl-C stops it.".formatted(url, seconds());
        if (!ownKey) {
            return ready;
        }
        SigningKey key = SigningKey.of(folder);
        String signIn = demo.isWanted()
                ? "Try both jobs:       " + SigningKey.link(url, key.sign(TokenHolder.demoVisitor(Instant.now())))
                : "Sign in as a viewer: " + SigningKey.link(url, key.token(TokenHolder.of(Role.VIEWER)));
        String data = folder.equals(new DataOption().folder()) ? "" : " --data '" + folder.root() + "'";
        String welcome =
                "%s%n%s%nFor another role:    ./trackrecord token ROLE --link%s".formatted(ready, signIn, data);
        return demo.notice() == null ? welcome : "%s%n%n%s".formatted(welcome, demo.notice());
    }

    private void awaitServices(String url) throws InterruptedException {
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
            waiting.removeAll(List.of(DEMO_CHECK, ARCHIVES_CHECK));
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
