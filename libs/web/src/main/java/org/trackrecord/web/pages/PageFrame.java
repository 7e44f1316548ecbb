package org.trackrecord.web.pages;

import static org.trackrecord.web.Audience.LANGUAGE;
import static org.trackrecord.web.Audience.LANGUAGE_COOKIE;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.web.Audience;
import org.trackrecord.web.ThisService;
import org.trackrecord.web.signin.Caller;

/** What the layout shows around every page, signed in or not. Templates reach it as {@code inject:frame}. */
@Named("frame")
@RequestScoped
public class PageFrame {
    public record Link(String path, String text, boolean current) {}

    public record LinkGroup(String name, List<Link> links) {}

    /** A path of this site. Two slashes, or a slash and a backslash, would lead to another. */
    private static final Pattern OWN_PATH = Pattern.compile("/(?![/\\\\])[!-~]*");

    private final RoutingContext http;
    private final ThisService self;
    private final Audience audience;

    PageFrame(RoutingContext http, ThisService self, Audience audience) {
        this.http = http;
        this.self = self;
        this.audience = audience;
    }

    /** Each service serves the assets itself, so that its pages work while another is down. */
    public String assets() {
        return "/assets/" + self.name();
    }

    public boolean bilingual() {
        return audience.bilingual();
    }

    public String language() {
        return audience.language();
    }

    public String purpose() {
        return say(Menu.GIVEN.purpose());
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

    /** Tells apart what people leave typed in one browser. */
    public String userId() {
        return identity().map(who -> new Caller(who).id()).orElse("");
    }

    public List<LinkGroup> navigation() {
        return Menu.GIVEN.groups().stream()
                .map(group -> new LinkGroup(
                        say(group.name()),
                        offered(group)
                                .map(entry -> link(entry.path(), entry.text()))
                                .toList()))
                .filter(group -> !group.links().isEmpty())
                .toList();
    }

    /** Where the caller's work is. One who has work in several places starts where all are offered. */
    public String home() {
        List<String> homes = Menu.GIVEN.groups().stream()
                .flatMap(this::offered)
                .filter(Menu.Entry::home)
                .map(Menu.Entry::path)
                .toList();
        return homes.size() == 1 ? homes.get(0) : "/";
    }

    /** The page that was asked for before signing in; empty if there was none. */
    public String afterSignIn() {
        String wanted = http.normalizedPath().equals("/sign-in")
                ? http.request().getParam("next", "")
                : http.request().uri();
        return OWN_PATH.matcher(wanted).matches() && !wanted.equals("/") ? wanted : "";
    }

    private Stream<Menu.Entry> offered(Menu.Group group) {
        Optional<String> state = identity().flatMap(who -> new Caller(who).claim("state"));
        return group.entries().stream()
                .filter(entry ->
                        entry.roles().isEmpty() || entry.roles().stream().anyMatch(this::has))
                .flatMap(entry -> entry.forState(state).stream());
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
