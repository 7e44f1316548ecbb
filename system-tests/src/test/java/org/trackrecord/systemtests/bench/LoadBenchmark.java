package org.trackrecord.systemtests.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.reports.States;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Subscriber;

/** Clients that write without a pause, each for its own state, on today's code and then on the first release. */
class LoadBenchmark {
    private static final int CLIENTS = 32;
    private static final Duration LENGTH = Duration.ofSeconds(40);
    private static final Duration COLD = Duration.ofSeconds(10);

    @Test
    void writesAlone() throws Exception {
        compare("Writes alone", 0, false);
    }

    @Test
    void eachWriteWithTwoReadsAndAThousandSubscribers() throws Exception {
        compare("Writes with reads and 1,000 subscribers", 1000, true);
    }

    private static void compare(String name, int subscribers, boolean reading) throws Exception {
        double ours = new Run(reading).writesASecond(name + ", today", Builds.today(), subscribers);
        double theirs = new Run(reading).writesASecond(name + ", the release", Builds.release(), subscribers);
        Timings.report("%s: ratio %.1f", name, ours / theirs);
    }

    private static final class Run {
        private final boolean reading;
        private final Queue<Double> writes = new ConcurrentLinkedQueue<>();
        private final AtomicInteger coldWrites = new AtomicInteger();

        Run(boolean reading) {
            this.reading = reading;
        }

        double writesASecond(String name, Path home, int listening) throws Exception {
            ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
            List<Subscriber> subscribers = new ArrayList<>();
            try (Installation demo = Builds.demo(home)) {
                ApiClient agency = demo.launch().awaitHealthy().as(Role.AGENCY);
                Reads.awaitPublished(agency, 3);
                Thread.sleep(Builds.SETTLING.toMillis());
                List<String> earlier = eventIds(demo);
                for (int i = 0; i < listening; i++) {
                    subscribers.add(
                            Subscriber.ofIdsAlone(agency, "/api/assessments/stream", earlier.get(earlier.size() - 1)));
                }
                long start = System.nanoTime();
                long position = 0;
                for (Future<Long> client : threads.invokeAll(IntStream.range(0, CLIENTS)
                        .<Callable<Long>>mapToObj(n -> () -> work(agency, n, start))
                        .toList())) {
                    position = Math.max(position, client.get());
                }
                assertThat(position).as("each write took effect once").isEqualTo(3 + writes.size());
                long last = position;
                double behind = Timings.once(() -> Reads.awaitPublished(agency, last));
                List<String> ids = eventIds(demo).stream().skip(earlier.size()).toList();
                assertThat(ids).isNotEmpty();
                for (Subscriber subscriber : subscribers) {
                    assertThat(subscriber.through(event -> event.id().equals(ids.get(ids.size() - 1))))
                            .map(Subscriber.Event::id)
                            .isEqualTo(ids);
                }
                double rate = (double) writes.size() / LENGTH.toSeconds();
                Timings.report(
                        "%s: %.0f a second, and %.0f in the first 10 s; median %.0f ms, p99 %.0f ms; %,d events, all out %.1f s later; %.0f MiB resident",
                        name,
                        rate,
                        (double) coldWrites.get() / COLD.toSeconds(),
                        Timings.median(List.copyOf(writes)),
                        Timings.percentile(List.copyOf(writes), 99),
                        ids.size(),
                        behind / 1000,
                        Memory.resident(demo));
                return rate;
            } finally {
                subscribers.forEach(Subscriber::close);
                threads.shutdownNow();
            }
        }

        /** The first client's reports change classes each time. The others' change a figure and no class. */
        private long work(ApiClient agency, int client, long start) {
            String state = client == 0 ? "HU" : States.CODES.get(client);
            String path = "/api/reports/" + state + (client == 0 ? "/2016" : "/2009");
            long position = 0;
            for (int round = 0; System.nanoTime() - start < LENGTH.toNanos(); round++) {
                String report = client == 0 ? LatencyBenchmark.swing(round) : "{\"trackKm\": " + (1000 + round) + "}";
                long sent = System.nanoTime();
                position = agency.put(path, report).ok().get("position").asLong();
                writes.add((System.nanoTime() - sent) / 1e6);
                if (System.nanoTime() - start < COLD.toNanos()) {
                    coldWrites.incrementAndGet();
                }
                if (reading) {
                    String results = "/api/assessments?year=2018&state=" + state + "&minPosition=" + position;
                    assertThat(agency.get(results).ok().get("position").asLong())
                            .isGreaterThanOrEqualTo(position);
                    agency.get(path).ok();
                }
            }
            return position;
        }
    }

    private static List<String> eventIds(Installation demo) throws IOException {
        return KafkaTopic.assessments(demo).events().stream()
                .map(event -> event.get("id").asText())
                .toList();
    }
}
