package org.trackrecord.web.pages;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackrecord.json.Json;

/**
 * The French of the texts that are born in English: those of the page frame, the scripts and the API's answers. A
 * service offers it by having {@code assets/fr.json}, which app.js reads in the same way. In a key, {} stands for any
 * text; in its French, {1} is the first of those.
 */
public final class Translations {

    public static final Translations FRENCH = load();

    private static final int LONGEST = 2000;
    private static final Pattern NUMBERED = Pattern.compile("\\{(\\d)}");

    private final Map<String, String> texts;
    private final Map<Pattern, String> templates = new LinkedHashMap<>();

    private Translations(Map<String, String> texts) {
        this.texts = texts;
        texts.keySet().stream()
                .filter(key -> key.contains("{}"))
                .sorted(Comparator.comparingInt(key -> -key.replace("{}", "").length()))
                .forEach(key -> templates.put(
                        Pattern.compile(
                                Stream.of(key.split("\\{}", -1))
                                        .map(Pattern::quote)
                                        .collect(Collectors.joining("(.*?)")),
                                Pattern.DOTALL),
                        Objects.requireNonNull(texts.get(key))));
    }

    private static Translations load() {
        try (InputStream file = Thread.currentThread().getContextClassLoader().getResourceAsStream("assets/fr.json")) {
            return new Translations(
                    file == null
                            ? Map.of()
                            : Json.MAPPER.readerForMapOf(String.class).readValue(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Map<String, String> texts() {
        return Collections.unmodifiableMap(texts);
    }

    /** A text that is not known stays as it is. */
    public String of(String english) {
        String exact = texts.get(english);
        if (exact != null || english.length() > LONGEST || english.matches("(?s)\"[^\"]*\"")) {
            return exact == null ? english : exact;
        }
        for (Map.Entry<Pattern, String> template : templates.entrySet()) {
            Matcher parts = template.getKey().matcher(english);
            if (parts.matches()) {
                return NUMBERED.matcher(template.getValue())
                        .replaceAll(
                                place -> Matcher.quoteReplacement(of(parts.group(Integer.parseInt(place.group(1))))));
            }
        }
        return english.matches("-?\\d+\\.\\d+") ? english.replace('.', ',') : english;
    }
}
