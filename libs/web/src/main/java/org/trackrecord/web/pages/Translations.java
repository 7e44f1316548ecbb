package org.trackrecord.web.pages;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.trackrecord.json.Json;

/** The French of the page frame and the scripts, by its English. A service offers it as {@code assets/fr.json}, which app.js reads too. */
public record Translations(Map<String, String> texts) {

    public static final Translations FRENCH = load();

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

    /** A text that is not known stays as it is. */
    public String of(String english) {
        return texts.getOrDefault(english, english);
    }
}
