package org.trackrecord.systemtests.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Waits;

/**
 * One report that changes a class, from the start of its request to that result's event at a subscriber. It takes turns
 * with its baselines, so that all three meet the same machine. Like theirs, its client blocks in one thread: the JDK's
 * asynchronous one would add its own hand-overs to the time.
 */
class LatencyBenchmark {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int WARM_UPS = 1000;
    private static final int ROUNDS = 300;

    /** Lets the last round's work end, as it does between real reports. */
    private static final long PAUSE_MILLIS = 20;

    private String url;
    private String token;

    @Test
    void oneReportToItsEventBesideTwoBareHops() throws Exception {
        List<Double> ours = new ArrayList<>();
        List<Double> plain = new ArrayList<>();
        List<Double> transactional = new ArrayList<>();
        try (Installation demo = Builds.demo(Builds.today());
                BareKafkaHops hops = new BareKafkaHops(
                        demo.launch().awaitHealthy().kafkaClient(Map.of()), false, WARM_UPS + ROUNDS);
                BareKafkaHops committedHops = new BareKafkaHops(demo.kafkaClient(Map.of()), true, WARM_UPS + ROUNDS)) {
            url = demo.url();
            token = demo.tokens().of(Role.AGENCY);
            Reads.awaitPublished(demo.as(Role.AGENCY), 3);
            Thread.sleep(Builds.SETTLING.toMillis());
            try (var stream = new BufferedReader(
                    new InputStreamReader(open("/api/assessments/stream").getInputStream(), UTF_8))) {
                for (int round = 0; round < WARM_UPS + ROUNDS; round++) {
                    long pause = round < WARM_UPS ? 0 : PAUSE_MILLIS;
                    ours.add(reportToEvent(swing(round), stream));
                    Thread.sleep(pause);
                    plain.add(hops.round());
                    Thread.sleep(pause);
                    transactional.add(committedHops.round());
                    Thread.sleep(pause);
                }
            }
        }
        Timings.report(
                "The first report to its event: %.0f ms; the first two bare hops: %.0f ms", ours.get(0), plain.get(0));
        report(measured(ours), "two bare hops", measured(plain));
        report(measured(ours), "two bare hops, the second a transaction", measured(transactional));
    }

    private double reportToEvent(String report, BufferedReader stream) throws IOException {
        byte[] body = report.getBytes(UTF_8);
        long start = System.nanoTime();
        HttpURLConnection put = open("/api/reports/HU/2016");
        put.setRequestMethod("PUT");
        put.setRequestProperty("Content-Type", "application/json");
        put.setDoOutput(true);
        put.setFixedLengthStreamingMode(body.length);
        try (OutputStream out = put.getOutputStream()) {
            out.write(body);
        }
        String line;
        do {
            line = stream.readLine();
            assertThat(System.nanoTime() - start).as("the wait for the event").isLessThan(Waits.LIMIT.toNanos());
        } while (!(line.startsWith("data:") && line.contains("/2011/2018/HU/employees/")));
        double millis = (System.nanoTime() - start) / 1e6;
        try (InputStream receipt = put.getInputStream()) {
            assertThat(JSON.readTree(line.substring("data:".length())).at("/data/position"))
                    .isEqualTo(JSON.readTree(receipt.readAllBytes()).get("position"));
        }
        return millis;
    }

    private HttpURLConnection open(String path) throws IOException {
        var connection = (HttpURLConnection) URI.create(url + path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestProperty("Authorization", "Bearer " + token);
        connection.setRequestProperty("Accept", "*/*");
        connection.setReadTimeout((int) Waits.LIMIT.toMillis());
        return connection;
    }

    private static List<Double> measured(List<Double> all) {
        return all.subList(WARM_UPS, all.size());
    }

    private static void report(List<Double> ours, String baseline, List<Double> bare) throws IOException {
        Timings.report(
                "Report to event: median %.1f ms, p99 %.1f ms; %s: median %.1f ms, p99 %.1f ms; ratio %.1f",
                Timings.median(ours),
                Timings.percentile(ours, 99),
                baseline,
                Timings.median(bare),
                Timings.percentile(bare, 99),
                Timings.median(ours) / Timings.median(bare));
    }

    /** Hungary's 2016 report, with and without the deaths that fail its 2018 assessment. */
    static String swing(int round) {
        return """
                {"employeesKilled": %d, "employeesSeriouslyInjured": 4, "significantAccidents": 162, "trainKm": 107300000}""".formatted(round % 2);
    }
}
