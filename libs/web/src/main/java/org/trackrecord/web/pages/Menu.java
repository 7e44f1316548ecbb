package org.trackrecord.web.pages;

import java.util.List;
import java.util.Optional;
import org.trackrecord.json.Json;

/** The navigation of the whole product, which each service gives as its resource {@code menu.json}. */
record Menu(String purpose, List<Group> groups) {
    static final Menu GIVEN =
            Json.<Menu>resource("menu.json", Json.MAPPER.readerFor(Menu.class)).orElseThrow();

    record Group(String name, List<Entry> entries) {}

    /**
     * @param path may hold {state}, for that of the caller's token
     * @param roles none for every role
     * @param home whether those roles start here
     */
    record Entry(String path, String text, List<String> roles, boolean home) {
        Optional<Entry> forState(Optional<String> state) {
            return path.contains("{state}")
                    ? state.filter(code -> code.matches("[A-Za-z]{2}"))
                            .map(code -> new Entry(path.replace("{state}", code), text, roles, home))
                    : Optional.of(this);
        }
    }
}
