package org.trackrecord.web;

import io.quarkus.arc.Arc;
import io.quarkus.arc.ArcContainer;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.time.Duration;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** Lets two costly requests of a service run at a time, so that the heap and the threads suffice for everything else. */
@Costly
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class CostlyRequests {
    private static final Logger LOG = Logger.getLogger(CostlyRequests.class);
    private static final Turns TURNS = new Turns(2, 16, Duration.ofSeconds(20), Message.of("too-many-large-requests"));
    private static final Duration LONGEST_WORK = Duration.ofMinutes(1);
    private static final String DEADLINE = CostlyRequests.class.getName();

    @AroundInvoke
    Object inTurn(InvocationContext route) throws Exception {
        return TURNS.take(stopCheck(), () -> {
            request().ifPresent(http -> http.put(DEADLINE, System.nanoTime() + LONGEST_WORK.toNanos()));
            return route.proceed();
        });
    }

    /**
     * What a long loop runs at each step. It throws once the client has left, or a costly request has had its time.
     * Outside a request it does nothing.
     */
    public static Runnable stopCheck() {
        return request()
                .<Runnable>map(http -> {
                    Long deadline = http.get(DEADLINE);
                    return () -> {
                        if (http.response().closed()) {
                            LOG.infof("Gave up %s, since its client has left", http.normalizedPath());
                            throw Refusal.busy(Message.of("client-left"));
                        }
                        if (deadline != null && System.nanoTime() - deadline > 0) {
                            throw Refusal.busy(Message.of("took-too-long").with("seconds", LONGEST_WORK.toSeconds()));
                        }
                    };
                })
                .orElse(() -> {});
    }

    private static Optional<RoutingContext> request() {
        ArcContainer beans = Arc.container();
        return beans == null || !beans.requestContext().isActive()
                ? Optional.empty()
                : Optional.ofNullable(
                        beans.instance(CurrentVertxRequest.class).get().getCurrent());
    }
}
