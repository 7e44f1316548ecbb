package org.trackrecord.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.MediaType;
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
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.Spelling;
import org.trackrecord.json.Json;

/**
 * Keeps a slip in a query from changing what a route does. A parameter that the route lacks is refused if it is a near
 * miss of a real one, or if another route knows it, since its sender counts on it. Any other is ignored, and a write
 * names it in its warnings. Letter case never matters, as in Vert.x.
 */
@Singleton
public class QueryRules {
    private static final String DRY_RUN = "dryRun";
    private static final String AS_OF = "asOf";
    private static final String IGNORED = QueryRules.class.getName();

    private final Map<Method, List<String>> namesByRoute = new ConcurrentHashMap<>();

    /** Those of this service's API, and those that users bring from the other services. */
    private final Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    QueryRules(BeanManager beans) {
        known.addAll(List.of(DRY_RUN, AS_OF, "state", "lang"));
        beans.getBeans(Object.class).stream()
                .map(Bean::getBeanClass)
                .filter(type -> type.isAnnotationPresent(Path.class)
                        && type.getAnnotation(Path.class).value().startsWith("/api"))
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .forEach(route -> known.addAll(queryNames(route)));
    }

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
                    faults.add(Fault.inField(name, meant.get() + " is given more than once, with different values."));
                }
            } else if (meant.isPresent()) {
                faults.add(Fault.inField(
                        name,
                        Faults.quote(name) + " is not a parameter of this route. Did you mean " + meant.get() + "?"));
            } else if (known.contains(name) && !query.getAll(name).stream().allMatch(String::isBlank)) {
                faults.add(Fault.inField(name, "This route does not take " + name + "."));
            } else {
                ignored.add(Fault.inField(name, "is not a parameter of this route, and was ignored"));
            }
        }
        if (!faults.isEmpty()) {
            throw Refusal.malformed(faults.stream().map(Fault::message).collect(Collectors.joining(" ")))
                    .with(faults);
        }
        if (!route.isAnnotationPresent(GET.class) && Params.flag(DRY_RUN, query.get(DRY_RUN))) {
            http.put(DRY_RUN, true);
        }
        if (writes(route) && !ignored.isEmpty()) {
            http.put(IGNORED, ignored);
        }
    }

    /** Says in the answer that it was a dry run, and what was ignored. */
    @ServerResponseFilter
    public void annotate(ContainerResponseContext response, RoutingContext http) {
        List<Fault> ignored = http.get(IGNORED, List.of());
        boolean dryRun = http.get(DRY_RUN, false);
        if ((dryRun || !ignored.isEmpty())
                && response.getStatus() / 100 == 2
                && response.getEntity() instanceof Record answer) {
            ObjectNode json = Json.MAPPER.valueToTree(answer);
            ignored.forEach(fault -> json.withArrayProperty("warnings").addPOJO(fault));
            response.setEntity(
                    Json.write(dryRun ? json.put(DRY_RUN, true) : json),
                    response.getEntityAnnotations(),
                    MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"));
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
