package org.trackrecord.assessment.method;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Act;
import org.trackrecord.reports.Adoption;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.Source;

/**
 * A reference set's CSTs and NRVs, with their workings.
 *
 * @param nrvs for the members and every other state that the set assesses, by state and then measure
 * @param aboveCst the states whose costs and benefits are assessed (article 4(3))
 */
public record ReferenceValues(
        String set,
        boolean binding,
        YearRange baseYears,
        List<String> memberStates,
        Source prevailingSource,
        @Nullable Adoption adoption,
        List<Act> acts,
        List<Cst> csts,
        List<Nrv> nrvs,
        List<AboveCst> aboveCst) {

    /** @param timetable by the assessment year from which it holds, each interim value */
    public record AboveCst(String state, Measure measure, double nrv, double cst, Map<Integer, Double> timetable) {}

    public Cst cst(Measure measure) {
        return csts.stream().filter(cst -> cst.measure() == measure).findFirst().orElseThrow();
    }
}
