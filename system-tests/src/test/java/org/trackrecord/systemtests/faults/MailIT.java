package org.trackrecord.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.systemtests.harness.ReplayCalls;
import org.trackrecord.testsupport.Waits;

/** Mail, against a real SMTP server on loopback. */
@Tag("slow")
class MailIT {
    @TempDir
    Path scratch;

    private final Set<MimeMessage> seen = new HashSet<>();
    private GreenMail server;
    private int queries;

    @AfterEach
    void stop() {
        server.stop();
    }

    @Test
    void eachDutyIsMailedOnceThroughAnOutageAKillAReplayAndARestore() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        server = new GreenMail(new ServerSetup(port, "127.0.0.1", "smtp"));
        String backup = scratch.resolve("saved.backup").toString();
        try (Installation demo = mailing(new Installation("--replicas", "2"), port)
                .launch("--demo")
                .awaitHealthy()) {
            // The server is down. Writes go on, and the message waits through a kill.
            demo.asAuthority("HU")
                    .put("/api/mail-addresses", "{\"addresses\": [\"hu@example.org\"]}")
                    .ok();
            demo.as(Role.COMMISSION)
                    .put("/api/mail-addresses", "{\"addresses\": [\"commission@example.org\"]}")
                    .ok();
            await().atMost(Waits.LIMIT).until(() -> logsOf(demo).contains("Mail for HU waits"));
            demo.crash("assessment-1");
            demo.crash("assessment-2");
            server.start();
            assertThat(text(message(1))).contains("Explain the causes of", "/cases/2016-HU-employees");
            demo.awaitHealthy();

            demo.asAuthority("HU")
                    .put("/api/cases/2018-HU-employees/explanation", "{\"text\": \"Track works\"}")
                    .ok();
            assertThat(message(2).getSubject()).contains("Close the case 2018-HU-employees");

            // One import opens several cases, and makes one message.

            demo.as(Role.AGENCY)
                    .post("/api/imports", "state,year,employeesKilled\nHU,2021,9\nHU,2022,9\nHU,2023,9\nHU,2024,9\n")
                    .ok();
            assertThat(text(message(3))).contains("/cases/2025-HU-employees", "/cases/2026-HU-employees");

            ReplayCalls.run(demo, Service.ASSESSMENT, false);
            assertTheNextMessageIsANewQuery(demo, 4);
            await().atMost(Waits.LIMIT)
                    .until(() -> new KafkaTopic(demo.kafkaClient(Map.of()), "trackrecord.cases")
                            .events()
                            .toString()
                            .contains("HU/query/HU-1"));
            assertThat(demo.command("backup", backup).status()).isZero();
        }
        try (Installation restored = mailing(Installation.standalone(), port)) {
            assertThat(restored.command("restore", backup).status()).isZero();
            assertTheNextMessageIsANewQuery(restored.launch().awaitHealthy(), 5);
        }
    }

    private void assertTheNextMessageIsANewQuery(Installation installation, int number) throws Exception {
        installation
                .as(Role.AGENCY)
                .post(
                        "/api/queries",
                        "{\"state\": \"HU\", \"text\": \"Why %d?\\r\\nBcc: x@example.org\", \"due\": \"2099-01-01\"}"
                                .formatted(++queries))
                .ok();
        assertThat(message(number).getSubject()).isEqualTo("TrackRecord: Answer the Agency's query HU-" + queries);
        assertThat(server.getReceivedMessages()).hasSize(number);
    }

    /** The one that has just come, which must be the only new one. */
    private MimeMessage message(int number) {
        await().atMost(Waits.LIMIT).until(() -> server.getReceivedMessages().length >= number);
        List<MimeMessage> fresh = Stream.of(server.getReceivedMessages())
                .filter(message -> !seen.contains(message))
                .toList();
        seen.addAll(fresh);
        assertThat(fresh).hasSize(1);
        return fresh.get(0);
    }

    private static String text(MimeMessage message) throws Exception {
        return message.getContent().toString();
    }

    private static String logsOf(Installation installation) throws IOException {
        try (Stream<Path> files = Files.list(installation.folder().root().resolve("logs"))) {
            StringBuilder text = new StringBuilder();
            for (Path log : files.toList()) {
                text.append(Files.readString(log));
            }
            return text.toString();
        }
    }

    private static Installation mailing(Installation installation, int port) {
        return installation
                .with("QUARKUS_MAILER_HOST", "127.0.0.1")
                .with("QUARKUS_MAILER_PORT", Integer.toString(port))
                // The server offers TLS with a certificate of its own making, which is rightly refused.
                .with("QUARKUS_MAILER_START_TLS", "DISABLED");
    }
}
