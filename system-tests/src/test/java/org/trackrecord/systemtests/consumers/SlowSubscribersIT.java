package org.trackrecord.systemtests.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.systemtests.harness.SharedDemo;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Subscriber;
import org.trackrecord.testsupport.Waits;

/** It fills the log with events, which would slow the tests after it. */
@ExtendWith(SharedDemo.class)
@Order(Order.DEFAULT + 1)
@Tag("slow")
class SlowSubscribersIT {
    private static final String STREAM = "/api/assessments/stream";
    private static final int STUCK = 20;
    /** The recent events and the six pages of older ones, which all subscribers share. */
    private static final int SHARED_EVENTS = 4096 + 6 * 1024;

    private static Installation demo;

    @BeforeAll
    static void share(Installation shared) {
        demo = shared;
    }

    @Test
    void subscribersThatNeverReadHoldUpNobodyAndCostNoMemory() throws Exception {
        ApiClient agency = demo.as(Role.AGENCY);
        swing(agency, 4); // Fills the window of recent events, which all subscribers share.

        long before = liveBytes();
        List<Socket> stuck = new ArrayList<>();
        try (Subscriber reader = Subscriber.to(agency, STREAM + "?from=start")) {
            for (int i = 0; i < STUCK; i++) {
                stuck.add(subscribeAndNeverRead());
            }
            swing(agency, 12);
            List<JsonNode> events = KafkaTopic.assessments(demo).events();
            String last = events.get(events.size() - 1).get("id").asText();
            assertThat(reader.through(event -> event.id().equals(last)))
                    .map(Subscriber.Event::json)
                    .isEqualTo(events);

            long backlog = events.stream()
                    .mapToLong(event -> event.toString().length())
                    .sum();
            assertThat(backlog).as("far more than the sockets' buffers hold").isGreaterThan(16_000_000);
            assertThat(demo.assessmentMetric("trackrecord_stream_subscribers")).isEqualTo(STUCK + 1);
            assertThat(liveBytes() - before)
                    .as("less for all of them than one's backlog")
                    .isLessThan(backlog);
            assertThat(liveEvents()).as("64 events for each").isLessThanOrEqualTo(SHARED_EVENTS + STUCK * 64);
        } finally {
            for (Socket socket : stuck) {
                socket.close();
            }
        }
        await().atMost(Waits.LIMIT).until(() -> demo.assessmentMetric("trackrecord_stream_subscribers") == 0);
    }

    /** Narrows and widens the years of a set, which announces over a thousand results each time. */
    private static void swing(ApiClient agency, int times) {
        String path = "/api/reference-sets/2010-2015";
        ObjectNode set = (ObjectNode) agency.get(path).ok();
        for (int i = 0; i < times; i++) {
            set.put("appliesFrom", i % 2 == 0 ? 2100 : 2016);
            Reads.awaitPublished(
                    agency,
                    agency.put(path, set.toString()).ok().get("position").asLong());
        }
    }

    private static Socket subscribeAndNeverRead() throws Exception {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(4096);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), demo.port()));
        String request = "GET %s?from=start HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\n\r\n"
                .formatted(STREAM, demo.tokens().of(Role.VIEWER));
        socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    /** The service's heap, and the buffers that it holds outside it. */
    private static long liveBytes() throws Exception {
        return Long.parseLong(histogramLine("Total")[2])
                + demo.assessmentMetric("jvm_buffer_memory_used_bytes{id=\"direct\"}");
    }

    private static long liveEvents() throws Exception {
        return Long.parseLong(histogramLine("org.trackrecord.assessment.events.StreamEvent")[1]);
    }

    /** A label, a number of objects and their bytes, after a full collection. */
    private static String[] histogramLine(String name) throws Exception {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        return Command.run(new ProcessBuilder(jcmd, "" + demo.processes().pid("assessment-1"), "GC.class_histogram"))
                .out()
                .lines()
                .map(line -> line.strip().split("\\s+"))
                .filter(words -> List.of(words).contains(name))
                .findFirst()
                .orElseThrow();
    }
}
