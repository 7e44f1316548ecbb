package org.trackrecord.assessment.pages;

import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.results.AsOfParams;

/** The point of the log that a page shows. If that is past, the page's links stay there. */
public record ShownPosition(long position, boolean past) {
    static ShownPosition of(Assessor assessor, AsOfParams when) {
        return new ShownPosition(assessor.ledger().position(), when.moment().isPresent());
    }

    /** What a link's query ends with. */
    public String asOf() {
        return past ? "&asOf=" + position : "";
    }

    public String link(Result result) {
        return "/assessments/%d/%s/%s?set=%s%s"
                .formatted(result.year(), result.state(), result.category(), result.set(), asOf());
    }

    public String stateLink(String state, String set) {
        return "/states/%s?set=%s%s".formatted(state, set, asOf());
    }
}
