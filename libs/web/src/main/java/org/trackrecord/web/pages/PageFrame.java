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

    public record LinkGroup(String name, List<Link> links) {}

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

    public boolean seesStudies() {
        return has(Roles.ENGINEER) || has(Roles.VALIDATOR);
    }

    /** Tells apart what people leave typed in one browser. */
    public String userId() {
        return identity().map(who -> new Caller(who).id()).orElse("");
    }

    /** The navigation, which is the same in every service: a group for each job. */
    public List<LinkGroup> navigation() {
        List<Link> targets = new ArrayList<>();
        if (has(Roles.AGENCY) || has(Roles.COMMISSION)) {
            targets.add(link("/to-do", "To do"));
        } else if (has(Roles.AUTHORITY)) {
            identity()
                    .flatMap(who -> new Caller(who).claim("state"))
                    .filter(state -> state.matches("[A-Za-z]{2}"))
                    .ifPresent(state -> targets.add(link("/states/" + state, "What I owe")));
        }
        targets.addAll(List.of(
                link("/", "Europe"),
                link("/cases", "Cases"),
                link("/targets", "Targets"),
                link("/reporting", "Reporting"),
                link("/editions", "Editions")));
        if (has(Roles.AGENCY)) {
            targets.add(link("/data-quality", "Data quality"));
        }
        List<LinkGroup> groups = new ArrayList<>(List.of(new LinkGroup(say("Safety targets"), targets)));
        if (seesStudies()) {
            groups.add(new LinkGroup(say("Level crossings"), List.of(link("/studies", "Studies"))));
        }
        Link api = link("/api-reference", "API");
        groups.add(new LinkGroup(
                say("System"), has(Roles.OPERATOR) ? List.of(link("/operations", "Operations"), api) : List.of(api)));
        return groups;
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
