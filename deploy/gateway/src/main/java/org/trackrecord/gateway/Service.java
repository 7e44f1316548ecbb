package org.trackrecord.gateway;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The services, and the paths that each answers. */
public enum Service {
    INGEST(
            "/api/reports /api/imports /api/headings /api/accidents /api/accident-imports /api/accident-declarations /api/reference-sets /api/templates/reports /api/templates/accidents /api/exports /reporting"),
    /** Also answers every path that no other service claims. */
    ASSESSMENT("/api/assessments"),
    CROSSING("/api/evaluations /api/optimisations /api/appraisals /api/uncertainties /api/previews /api/treatments"
            + " /api/variants /api/studies /api/crossing-imports /api/crossings /studies");

    private final Pattern claimed;

    Service(String prefixes) {

        String all = prefixes + " /api/replays/" + id() + " /api/status/" + id() + " /assets/" + id();
        this.claimed = Pattern.compile("(?:" + all.replace(' ', '|') + ")(?:[/.]|\\z)");
    }

    /** The name in routes, logs and commands. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Service> withId(String id) {
        return Arrays.stream(values())
                .filter(service -> service.id().equals(id))
                .findFirst();
    }

    public static Service answering(String path) {
        return Arrays.stream(values())
                .filter(service -> service.claims(path))
                .findFirst()
                .orElse(ASSESSMENT);
    }

    /** A prefix covers what lies under it, and itself with an extension: /api/templates/reports.csv. */
    private boolean claims(String path) {
        return claimed.matcher(path).lookingAt();
    }
}
