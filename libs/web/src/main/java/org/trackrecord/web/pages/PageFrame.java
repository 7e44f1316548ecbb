package org.trackrecord.web.pages;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.LanguageHeader;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.web.ThisService;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** What the layout shows around every page, signed in or not. Templates reach it as {@code inject:frame}. */
@Named("frame")
@RequestScoped
public class PageFrame {
    public record Link(String path, String text, boolean current) {}

    private static final String LANGUAGE = "lang";
    private static final String LANGUAGE_COOKIE = "trackrecord-lang";
    private static final Set<String> LANGUAGES = Set.of("en", "fr");

    private final RoutingContext http;
    private final ThisService self;

    PageFrame(RoutingContext http, ThisService self) {
        this.http = http;
        this.self = self;
    }

    /** Each service serves the assets itself, so that its pages work while another is down. */
    public String assets() {
        return "/assets/" + self.name();
    }

    /** Whether this service's pages are in French too. */
    public boolean bilingual() {
        return !Translations.FRENCH.texts().isEmpty();
    }

    /** The language that the switch chose, now or earlier, or else the first of ours that the browser accepts. */
    public String language() {
        String chosen = http.request().getParam(LANGUAGE);
        Cookie earlier = http.request().getCookie(LANGUAGE_COOKIE);
        return Stream.concat(
                        Stream.of(chosen, earlier == null ? null : earlier.getValue()),
                        http.acceptableLanguages().stream()
                                .filter(accepted -> accepted.weight() > 0)
                                .map(LanguageHeader::tag))
                .filter(tag -> bilingual() && tag != null && LANGUAGES.contains(tag))
                .findFirst()
                .orElse("en");
    }

    /** Keeps the switch's choice for the next page. */
    public void rememberLanguage() {
        if (http.request().getParam(LANGUAGE) != null) {
            http.response()
                    .addCookie(Cookie.cookie(LANGUAGE_COOKIE, language())
                            .setPath("/")
                            .setHttpOnly(true)
                            .setSameSite(CookieSameSite.LAX)
                            .setMaxAge(Duration.ofDays(365).toSeconds()));
        }
    }

    /** This page in the other language. */
    public String switched() {
        String query = Objects.requireNonNullElse(http.request().query(), "").replaceAll("(?i)(?:^|&)lang=[^&]*", "");
        return "?" + (query.isEmpty() ? "" : query + "&") + LANGUAGE + "="
                + (language().equals("en") ? "fr" : "en");
    }

    public String say(String english) {
        return language().equals("en") ? english : Translations.FRENCH.of(english);
    }

    public @Nullable String notice() {
        return self.notice();
    }

    /** Null if nobody is signed in. */
    public @Nullable String user() {
        return identity()
                .map(who -> new Caller(who).name() + " ("
                        + who.getRoles().stream().sorted().map(this::say).collect(Collectors.joining(", ")) + ")")
                .orElse(null);
    }

    public boolean has(String role) {
        return identity().filter(who -> who.hasRole(role)).isPresent();
    }

    public List<Link> links() {
        List<Link> links = new ArrayList<>();
        if (identity().isPresent()) {
            links.addAll(List.of(link("/", "Europe"), link("/targets", "Targets"), link("/cases", "Cases")));
            links.add(link("/editions", "Editions"));
            links.add(link("/reporting", "Reporting"));
        }
        if (has(Roles.AGENCY)) {
            links.add(link("/data-quality", "Data quality"));
        }
        if (has(Roles.ENGINEER) || has(Roles.VALIDATOR)) {
            links.add(link("/studies", "Studies"));
        }
        if (has(Roles.OPERATOR)) {
            links.add(link("/operations", "Operations"));
        }
        if (identity().isPresent()) {
            links.add(link("/api-reference", "API"));
        }
        return links;
    }

    private Link link(String path, String text) {
        String here = http.normalizedPath();
        return new Link(path, say(text), here.equals(path) || here.startsWith(path + "/"));
    }

    /** Never starts a sign-in, which the page about a failed one must not do. */
    private Optional<SecurityIdentity> identity() {
        return http.user() instanceof QuarkusHttpUser user
                ? Optional.of(user.getSecurityIdentity()).filter(who -> !who.isAnonymous())
                : Optional.empty();
    }
}
