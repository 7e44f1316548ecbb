package org.trackrecord.web;

import io.vertx.core.http.Cookie;
import io.vertx.ext.web.LanguageHeader;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.trackrecord.input.Wording;

/** Whom an answer is for: a program or a person on a page, and in which language. */
@Singleton
public final class Audience {
    /** Only our own pages' scripts can set it. */
    public static final String PAGE_HEADER = "X-TrackRecord-Page";

    public static final String LANGUAGE = "lang";
    public static final String LANGUAGE_COOKIE = "trackrecord-lang";

    private final RoutingContext http;
    private final List<String> languages;

    Audience(
            RoutingContext http,
            @ConfigProperty(name = "trackrecord.languages", defaultValue = "en") List<String> languages) {
        this.http = http;
        this.languages = languages;
    }

    /** Some libraries ask for HTML by default. With a token of their own, they are programs all the same. */
    static boolean wantsPage(RoutingContext http) {
        String accepted = String.valueOf(http.request().getHeader("Accept"));
        boolean program = http.request().path().startsWith("/api/")
                && http.request().headers().contains("Authorization")
                && http.request().cookieCount() == 0;
        return accepted.contains(program ? "application/xhtml+xml" : "text/html");
    }

    public Wording wording() {
        return new Wording(
                language(), wantsPage(http) || "1".equals(http.request().getHeader(PAGE_HEADER)));
    }

    public boolean bilingual() {
        return languages.size() > 1;
    }

    /** The language that the switch chose, now or earlier, or else the first of this service's that the browser accepts. */
    public String language() {
        Cookie earlier = http.request().getCookie(LANGUAGE_COOKIE);
        return Stream.concat(
                        Stream.of(http.request().getParam(LANGUAGE), earlier == null ? null : earlier.getValue()),
                        http.acceptableLanguages().stream()
                                .filter(accepted -> accepted.weight() > 0)
                                .map(LanguageHeader::tag))
                .filter(tag -> tag != null && languages.contains(tag))
                .findFirst()
                .orElse("en");
    }
}
