package org.trackrecord.web;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.Spelling;

/**
 * Keeps a slip in a query from changing what a route does. A parameter that the route lacks is refused if it is a near
 * miss of a real one, or if another route knows it, since its sender counts on it. Any other is ignored, and a write
 * names it in its warnings. Letter case never matters, as in Vert.x.
 */
@Singleton
public class QueryRules {
    static final String DRY_RUN = "dryRun";
    private static final String AS_OF = "asOf";
    static final String IGNORED = QueryRules.class.getName();

    /** Those of this service's API, and those that users bring from the other services. */
    static final Set<String> KNOWN = Stream.concat(
                    Stream.of(DRY_RUN, AS_OF, "state", Audience.LANGUAGE), Contract.queryParameters().stream())
            .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));

    private final Map<Method, List<String>> namesByRoute = new ConcurrentHashMap<>();

    public static boolean writes(Method route) {
        return !route.isAnnotationPresent(GET.class) && !route.isAnnotationPresent(StoresNothing.class);
    }

    @ServerRequestFilter
    public void check(ResourceInfo resource, RoutingContext http) {
        if (http.request().query() == null) {
            return;
        }
        Method route = resource.getResourceMethod();
        List<String> real = namesByRoute.computeIfAbsent(route, QueryRules::queryNames);
        MultiMap query = http.queryParams();
        boolean page = !http.normalizedPath().startsWith("/api/");
        List<Fault> faults = new ArrayList<>();
        List<Fault> ignored = new ArrayList<>();
        for (String name : query.names()) {
            // Pages pass their choices on to each other, but none may show the present as if it were the past.
            if (page && !name.equalsIgnoreCase(AS_OF)) {
                continue;
            }
            Optional<String> meant = Spelling.slipFor(name, real);
            if (meant.filter(name::equalsIgnoreCase).isPresent()) {
                if (writes(route) && query.getAll(name).stream().distinct().count() > 1) {
                    faults.add(Fault.inField(name, Message.of("parameter-twice").with("name", meant.get())));
                }
            } else if (meant.isPresent()) {
                faults.add(Fault.inField(
                        name,
                        Message.of("misspelt-parameter").quoting("name", name).with("meant", meant.get())));
            } else if (KNOWN.contains(name) && !query.getAll(name).stream().allMatch(String::isBlank)) {
                faults.add(Fault.inField(name, Message.of("parameter-not-taken").with("name", name)));
            } else {
                ignored.add(Fault.inField(name, Message.of("parameter-ignored")));
            }
        }
        if (!faults.isEmpty()) {
            throw Refusal.malformed(faults.get(0).what()).with(faults);
        }
        if (!route.isAnnotationPresent(GET.class) && Params.flag(DRY_RUN, query.get(DRY_RUN))) {
            http.put(DRY_RUN, true);
        }
        if (writes(route) && !ignored.isEmpty()) {
            http.put(IGNORED, ignored);
        }
    }

    /** A route that stores nothing is a dry run already. */
    private static List<String> queryNames(Method route) {
        return Stream.concat(
                        RouteParameter.of(route).stream()
                                .filter(RouteParameter::inQuery)
                                .map(RouteParameter::name),
                        Stream.of(DRY_RUN).filter(name -> route.isAnnotationPresent(StoresNothing.class)))
                .toList();
    }
}
