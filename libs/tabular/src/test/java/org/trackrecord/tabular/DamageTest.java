package org.trackrecord.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.trackrecord.input.Refusal;

/** Seeded damage to a workbook's parts and to an archive. Anything but a result or a refusal fails. */
@Timeout(300)
public class DamageTest {
    private final Random random = new Random(2009);

    @Test
    void damagedContainersGiveOnlyResultsOrRefusals() throws IOException {
        byte[] text = "name,value\na,1\n".getBytes(UTF_8);
        Set<String> outcomes = new TreeSet<>();
        for (int round = 0; round < 400; round++) {
            outcomes.add(outcome(Samples.workbook(
                    part -> random.nextInt(6) == 0 ? new String(damage(part.getBytes(UTF_8)), UTF_8) : part)));
            outcomes.add(outcome(damage(Samples.workbook(part -> part))));
            outcomes.add(outcome(damage(Samples.gzip(text, 1))));
        }
        assertThat(outcomes).contains("read", "INVALID").isSubsetOf("read", "INVALID", "TOO_LARGE");
    }

    /** For Jazzer, which would hardly get past the zip format: unless the input is an archive, it is a workbook's parts with NULs between. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String text = new String(input, UTF_8);
        Iterator<String> parts = List.of(text.split("\0", -1)).iterator();
        outcome(text.startsWith("<") ? Samples.workbook(part -> parts.hasNext() ? parts.next() : part) : input);
    }

    private byte[] damage(byte[] file) {
        byte[] copy = file.clone();
        copy[random.nextInt(copy.length)] =
                random.nextBoolean() ? (byte) random.nextInt() : copy[random.nextInt(copy.length)];
        return random.nextInt(10) == 0 ? Arrays.copyOf(copy, random.nextInt(copy.length)) : copy;
    }

    private static String outcome(byte[] file) {
        try {
            Samples.read(file, Samples::values);
            return "read";
        } catch (Refusal refusal) {
            return refusal.reason().name();
        }
    }
}
