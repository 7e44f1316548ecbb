package org.trackrecord.input;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts messages into words. Each module has those of its own codes in {@code META-INF/messages/LANGUAGE.properties},
 * where {name} stands for a value. {@code CODE.page} is for people on a page, who know no routes and no field names, and
 * {@code term.LABEL} translates a constant.
 */
public record Wording(String language, boolean onPage) {
    public static final Wording API = new Wording("en", false);
    public static final Wording PAGE = new Wording("en", true);

    /** Any message can have this value: the sheet of a workbook that it is about. */
    public static final String IN_SHEET = "inSheet";

    private static final Pattern VALUE = Pattern.compile("\\{(\\w+)}");
    private static final Map<String, Properties> BUNDLES = new ConcurrentHashMap<>();

    public String of(Message message) {
        String template = find(message.code())
                .or(() -> new Wording("en", onPage).find(message.code()))
                .orElseThrow(() -> new IllegalArgumentException("No bundle has the code " + message.code()));
        String words = VALUE.matcher(template)
                .replaceAll(place -> Matcher.quoteReplacement(words(Objects.requireNonNull(
                        message.values().get(place.group(1)),
                        () -> message.code() + " lacks its value " + place.group(1)))));
        return message.values().get(IN_SHEET) instanceof String sheet
                ? of(Message.of("in-sheet").with("fault", words).quoting("sheet", sheet))
                : words;
    }

    private Optional<String> find(String code) {
        Properties bundle = BUNDLES.computeIfAbsent(language, Wording::load);
        return Optional.ofNullable(bundle.getProperty(onPage ? code + ".page" : code, bundle.getProperty(code)));
    }

    private String words(Object value) {
        if (value instanceof Message message) {
            return of(message);
        }
        if (value instanceof Collection<?> several) {
            return several.stream().map(this::words).collect(Collectors.joining(", "));
        }
        if (value instanceof Double number) {
            return Numbers.inSentence(number, language, onPage);
        }
        if (onPage && value instanceof Enum<?>) {
            return find("term." + value)
                    .orElseGet(() -> value instanceof Worded worded ? worded.words() : value.toString());
        }
        return value.toString();
    }

    private static Properties load(String language) {
        Properties all = new Properties();
        try {
            for (URL bundle : Collections.list(Thread.currentThread()
                    .getContextClassLoader()
                    .getResources("META-INF/messages/" + language + ".properties"))) {
                try (Reader text = new InputStreamReader(bundle.openStream(), StandardCharsets.UTF_8)) {
                    all.load(text);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all;
    }
}
