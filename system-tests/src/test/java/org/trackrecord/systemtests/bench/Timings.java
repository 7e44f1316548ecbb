package org.trackrecord.systemtests.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Takes times and reports them. A benchmark asserts that the work was right, and never how long it took. */
final class Timings {
    private static final Path FILE = Path.of("target", "benchmarks.txt");
    private static boolean begun;

    interface Work {
        void run(int round) throws Exception;
    }

    interface Task {
        void run() throws Exception;
    }

    private Timings() {}

    /** The milliseconds of each measured round. */
    static List<Double> time(int warmUps, int rounds, Work work) throws Exception {
        List<Double> millis = new ArrayList<>();
        for (int round = 0; round < warmUps + rounds; round++) {
            long start = System.nanoTime();
            work.run(round);
            if (round >= warmUps) {
                millis.add((System.nanoTime() - start) / 1e6);
            }
        }
        return millis;
    }

    static double once(Task work) throws Exception {
        return time(0, 1, round -> work.run()).get(0);
    }

    static double median(List<Double> values) {
        return percentile(values, 50);
    }

    static double percentile(List<Double> values, int percent) {
        List<Double> sorted = values.stream().sorted().toList();
        return sorted.get((int) Math.ceil(percent / 100.0 * sorted.size()) - 1);
    }

    static void report(String format, Object... values) throws IOException {
        double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
        String line = String.format(Locale.ROOT, format, values) + String.format(Locale.ROOT, " [load %.1f]%n", load);
        System.out.print(line);
        Files.writeString(
                FILE,
                line,
                StandardOpenOption.CREATE,
                begun ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
        begun = true;
    }
}
