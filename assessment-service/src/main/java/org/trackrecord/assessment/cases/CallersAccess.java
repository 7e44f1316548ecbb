package org.trackrecord.assessment.cases;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.signin.Caller;

/** Gives each route the states that its caller may write for. */
@Singleton
final class CallersAccess {
    @Produces
    @Singleton
    WriteAccess access(Caller caller) {
        return new WriteAccess(caller::has, caller::claim);
    }
}
