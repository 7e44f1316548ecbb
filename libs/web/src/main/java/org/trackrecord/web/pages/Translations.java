package org.trackrecord.web.pages;

import java.util.Map;
import org.trackrecord.json.Json;

/** The French of the page frame and the scripts, by its English. A service offers it as {@code assets/fr.json}, which app.js reads too. */
public record Translations(Map<String, String> texts) {

    public static final Translations FRENCH = new Translations(
            Json.<Map<String, String>>resource("assets/fr.json", Json.MAPPER.readerForMapOf(String.class))
                    .orElse(Map.of()));

    /** A text that is not known stays as it is. */
    public String of(String english) {
        return texts.getOrDefault(english, english);
    }
}
