package org.trackrecord.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.trackrecord.input.Refusal;
import org.trackrecord.tabular.TableFile;
import org.trackrecord.web.Problem;
import org.trackrecord.web.Upload;

/** Feeds a parser damaged files. docs/developing.md says how to run the same parsers under Jazzer. */
public final class Fuzzing {

    private static final List<String> PIECES = List.of(
            "",
            ",",
            ";",
            "\t",
            "\n",
            "\"",
            ":",
            ".",
            "-",
            "+",
            " ",
            "\\",
            "{",
            "}",
            "[",
            "]",
            "<",
            "/>",
            "%",
            "*",
            "¹",
            "null",
            "1e99",
            "1,234",
            "99999999999999999999",
            "\0",
            "é",
            "year",
            "state",
            "value",
            "TOTAL",
            "2019",
            "(million)",
            "PK",
            "id",
            "cost");

    /** What a message must not show: a Java name, or a library's advice. */
    private static final String LEAK =
            "(?s).*(?:Exception|\\bjavax?\\.\\w+\\.|com\\.fasterxml|Feature\\.|StreamRead).*";

    private Fuzzing() {}

    /** Whether the parser read the file. Anything but a result or a clear refusal is thrown. */
    public static boolean reads(byte[] file, Consumer<TableFile> parser) {
        boolean form = file.length > 3 && file[0] == '-' && file[1] == '-' && file[2] == 'b';
        return survives(
                file,
                () -> new Upload(form ? "multipart/form-data; boundary=b" : null, null, null)
                        .read(new ByteArrayInputStream(file), tables -> {
                            parser.accept(tables);
                            return tables.notes().warnings();
                        }));
    }

    public static boolean survives(byte[] input, Runnable parser) {
        try {
            parser.run();
            return true;
        } catch (Refusal refusal) {
            assertThat(Problem.of(refusal).status()).isIn(400, 413, 422);
            if (refusal.detail().matches(LEAK) && !new String(input, StandardCharsets.ISO_8859_1).matches(LEAK)) {
                throw new AssertionError(refusal.detail());
            }
            return false;
        }
    }

    /** Damages a sample in 500 seeded ways, or as many as {@code -Dfuzz.rounds} says, of which some must be read and some refused. */
    public static void damage(String sample, Predicate<byte[]> parser) {
        Random random = new Random(sample.hashCode());
        Set<Boolean> outcomes = new HashSet<>();
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 500); round++) {
            StringBuilder file = new StringBuilder(sample);
            for (int edits = random.nextInt(4); edits >= 0; edits--) {
                int at = random.nextInt(file.length() + 1);
                file.replace(
                        at,
                        at + (random.nextInt(20) == 0 ? 1000 : random.nextInt(6)),
                        PIECES.get(random.nextInt(PIECES.size())));
            }
            try {
                outcomes.add(parser.test(file.toString().getBytes(UTF_8)));
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(file.toString(), e);
            }
        }
        assertThat(outcomes).containsOnly(true, false);
    }
}
