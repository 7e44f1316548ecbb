package org.trackrecord.operations;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.trackrecord.web.QueryRules;

/** Counts the writes that were refused, by the status code that they got. */
@Singleton
public class RefusedWrites {
    /** Before the refusal of a body that is too large. */
    private static final int FIRST = 1000;

    private static final Set<HttpMethod> WRITING = Set.of(HttpMethod.PUT, HttpMethod.POST, HttpMethod.DELETE);
    private static final String CALCULATES = RefusedWrites.class.getName();

    private final MeterRegistry meters;

    RefusedWrites(MeterRegistry meters) {
        this.meters = meters;
    }

    void register(@Observes Filters filters) {
        filters.register(this::watch, FIRST);
    }

    @ServerResponseFilter
    public void noteCalculation(ResourceInfo resource, RoutingContext http) {
        if (resource.getResourceMethod() != null && !QueryRules.writes(resource.getResourceMethod())) {
            http.put(CALCULATES, true);
        }
    }

    private void watch(RoutingContext http) {
        if (WRITING.contains(http.request().method())) {
            http.addHeadersEndHandler(answered -> {
                int status = http.response().getStatusCode();
                if (status >= 400 && http.get(CALCULATES) == null) {
                    meters.counter("trackrecord.writes.refused", "code", Integer.toString(status))
                            .increment();
                }
            });
        }
        http.next();
    }
}
