package org.trackrecord.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackrecord.testsupport.Reads;

/** Every code that the source uses has its words in one bundle, and no bundle has words that nothing uses. */
class MessagesTest {
    private static final Pattern USED = Pattern.compile("Message\\.of\\(\\s*\"([^\"]+)\"");
    private static final Pattern FINDING = Pattern.compile("([A-Z_]+)\\(Fact\\.\\w+\\.class");
    private static final Pattern VALUE = Pattern.compile("\\{\\w+}");

    @Test
    void theEnglishBundlesHaveExactlyTheCodesThatTheSourceUses() throws IOException {
        Set<String> used = new TreeSet<>();
        for (Path source : files(".*/src/main/java/.*\\.java")) {
            String text = Files.readString(source);
            USED.matcher(text).results().forEach(found -> used.add(found.group(1)));
            FINDING.matcher(text)
                    .results()
                    .forEach(found ->
                            used.add(found.group(1).toLowerCase(Locale.ROOT).replace('_', '-')));
        }

        assertThat(words("en").keySet())
                .filteredOn(code -> !code.contains("."))
                .containsExactlyInAnyOrderElementsOf(used);
    }

    @Test
    void aTranslationOrAPagesWordsNeedNoValueThatTheCodeLacks() throws IOException {
        Map<String, String> english = words("en");
        for (Map<String, String> bundle : List.of(english, words("fr"))) {
            bundle.forEach((key, text) -> {
                if (!key.startsWith("term.")) {
                    assertThat(valuesIn(english.get(key.replace(".page", ""))))
                            .as(key)
                            .containsAll(valuesIn(text));
                }
            });
        }
    }

    private static List<String> valuesIn(String text) {
        return VALUE.matcher(text).results().map(MatchResult::group).toList();
    }

    private static Map<String, String> words(String language) throws IOException {
        Map<String, String> all = new TreeMap<>();
        for (Path file : files(".*/src/main/resources/META-INF/messages/" + language + "\\.properties")) {
            Properties bundle = new Properties();
            bundle.load(new StringReader(Files.readString(file)));
            bundle.forEach((code, text) -> assertThat(all.put((String) code, (String) text))
                    .as("other words for %s", code)
                    .isNull());
        }
        return all;
    }

    /** A release that a test has built lies under target. */
    private static List<Path> files(String pattern) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> modules = Files.find(
                Reads.HOME,
                3,
                (path, attributes) -> path.endsWith("src")
                        && !Reads.HOME.relativize(path).toString().matches(".*(target|node_modules).*"))) {
            for (Path sources : modules.toList()) {
                try (Stream<Path> files = Files.walk(sources)) {
                    files.filter(file -> file.toString().matches(pattern)).forEach(found::add);
                }
            }
        }
        return found;
    }
}
