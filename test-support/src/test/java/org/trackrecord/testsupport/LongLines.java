package org.trackrecord.testsupport;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Made-up studies at the limits. */
public final class LongLines {
    private LongLines() {}

    public static ObjectNode ofFiveMegabytes() throws IOException {
        ObjectNode study = (ObjectNode) new ObjectMapper().readTree(of(2000));
        study.withArray("crossings")
                .forEach(crossing -> crossing.withArray("options")
                        .forEach(option -> ((ObjectNode) option).put("name", "x".repeat(66))));
        assertThat(study.toString().length()).isGreaterThan(5_000_000);
        return study;
    }

    /** Each crossing can run at 19 speeds, or close and divert to the next. */
    public static String of(int size) {
        List<String> crossings = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            List<String> options = new ArrayList<>();
            for (int step = 0; step < 19; step++) {
                options.add("{'id': 's%d', 'type': 'keep', 'trainSpeedKmh': %d, 'cost': %d}"
                        .formatted(step, 120 - 5 * step, step * step * (900 + i % 97) * 10));
            }
            options.add("{'id': 'shut', 'type': 'close', 'cost': 500000, 'divertTo': {%s}}"
                    .formatted(i + 1 < size ? "'C" + (i + 1) + "': 1" : ""));
            crossings.add(
                    "{'id': 'C%d', 'family': 'field', 'vehiclesPerDay': %d, 'scores': {'approachSpeed': 1, 'visibility': 1, 'profile': 0}, 'options': %s}"
                            .formatted(i, 10 + i * 37 % 150, options));
        }
        return "{'lengthKm': %d, 'trainsPerDay': 30, 'trainSpeedKmh': 120, 'crossings': %s}"
                .formatted(size * 2, crossings)
                .replace('\'', '"');
    }
}
