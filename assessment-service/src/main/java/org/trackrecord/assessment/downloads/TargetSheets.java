package org.trackrecord.assessment.downloads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Cst;
import org.trackrecord.assessment.method.Nrv;
import org.trackrecord.assessment.method.ReferenceValues;
import org.trackrecord.assessment.method.ScalingBase;
import org.trackrecord.assessment.method.YearRange;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;

/** NRVs (2.1) and CSTs (2.2). */
final class TargetSheets {
    private static final String IN_FORCE = "In force";

    private final Assessor assessor;
    private final Map<String, ReferenceValues> service = new HashMap<>();
    private final FormulaSheet nrvs;
    private final FormulaSheet csts;
    private final FormulaSheet europe;
    private final AverageSheet averages;
    private final RateSheets rates;

    TargetSheets(Workbook book, Assessor assessor, AverageSheet averages, RateSheets rates) {
        this.assessor = assessor;
        this.averages = averages;
        this.rates = rates;
        nrvs = new FormulaSheet(
                book,
                "NRVs",
                "Set | State | Measure",
                "Base years' average | Years with no casualty | Computed | Adopted | In force | TrackRecord: computed | TrackRecord: in force | Agrees");
        csts = new FormulaSheet(
                book,
                "CSTs",
                "Set | Measure",
                "Highest NRV | European average | Members lacking figures | Computed | Adopted | In force | TrackRecord: computed | TrackRecord: in force | Agrees");
        europe = new FormulaSheet(
                book, "Europe", "Set | Measure | Year", "FWSI | Traffic | Level crossings | Track-km | Rate");
    }

    List<FormulaSheet> checked() {
        return List.of(nrvs, csts);
    }

    FormulaSheet europe() {
        return europe;
    }

    /** The cell of the NRV in force. */
    String nrv(ReferenceSet set, String state, Measure measure) {
        return nrvs.line(List.of(set.id(), state, measure), line -> {
                    Optional<Nrv> own = service(set).nrvs().stream()
                            .filter(nrv ->
                                    nrv.measure() == measure && nrv.state().equals(state))
                            .findFirst();
                    FormulaSheet.Line base = base(set, state, measure);
                    String average = line.rate("%s", base.at(AverageSheet.AVERAGE));
                    String zeros = line.formula("COUNTIF(%s,0)", AverageSheet.rates(base, YearRange.base(set)));
                    String computed = line.rate("IF(%s>%s,\"\",%s)", zeros, AboutSheet.Parameter.ZERO_YEARS, average);
                    String adopted =
                            line.input(set.nrvs().getOrDefault(state, Map.of()).get(measure));
                    String inForce = line.rate("IF(ISNUMBER(%1$s),%1$s,%2$s)", adopted, computed);
                    line.agrees(
                            line.beside(computed, own.map(Nrv::computed).orElse(null)),
                            line.beside(inForce, own.map(Nrv::value).orElse(null)));
                })
                .at(IN_FORCE);
    }

    /** The cell of the CST in force. */
    String cst(ReferenceSet set, Measure measure) {
        return csts.line(List.of(set.id(), measure), line -> {
                    Cst own = service(set).cst(measure);
                    List<String> inForceOfMembers = members(set, state -> nrv(set, state, measure));
                    String highest = line.rate(
                            "IF(%s>0,%s,\"\")",
                            FormulaSheet.over("COUNT", inForceOfMembers), FormulaSheet.over("MAX", inForceOfMembers));
                    FormulaSheet.Line pooled = averages.of(
                            set,
                            "Europe",
                            measure,
                            "Base years",
                            YearRange.base(set),
                            year -> pooled(set, measure, year));
                    String average = line.rate("%s", pooled.at(AverageSheet.AVERAGE));
                    String lacking = line.formula(
                            "%d-%s",
                            set.memberStates().size(),
                            FormulaSheet.over(
                                    "COUNT",
                                    members(
                                            set,
                                            state -> base(set, state, measure).at(AverageSheet.AVERAGE))));
                    String computed = line.rate(
                            "IF(COUNT(%1$s,%2$s)=2,MIN(%1$s,%3$s*%2$s),\"\")",
                            highest, average, AboutSheet.Parameter.AVERAGE_FACTOR);
                    String adopted = line.input(set.csts().get(measure));
                    String inForce =
                            line.rate("IF(ISNUMBER(%1$s),%1$s,IF(%2$s>0,\"\",%3$s))", adopted, lacking, computed);
                    line.agrees(line.beside(computed, own.computed()), line.beside(inForce, own.value()));
                })
                .at(IN_FORCE);
    }

    private FormulaSheet.Line base(ReferenceSet set, String state, Measure measure) {
        return averages.of(
                set,
                state,
                measure,
                "Base years",
                YearRange.base(set),
                year -> rates.rate(set, state, measure, year).at("Rate"));
    }

    /** 2.2.2: the figures are summed first, and only then divided. */
    private String pooled(ReferenceSet set, Measure measure, int year) {
        return europe.line(List.of(set.id(), measure, year), line -> {
                    String fwsi = line.formula(
                            "%s",
                            sum(
                                    set,
                                    measure,
                                    state -> rates.rate(set, state, measure, year)
                                            .at("FWSI")));
                    List<String> parts = ScalingBase.figures(measure).stream()
                            .map(figure -> line.formula(
                                    "%s", sum(set, measure, state -> rates.figure(set, state, year, figure))))
                            .toList();
                    line.skipTo("Rate");
                    line.rate("IF(%s>0,%s/(%s),\"\")", parts.get(0), fwsi, RateSheets.scalingBase(parts));
                })
                .at("Rate");
    }

    private String sum(ReferenceSet set, Measure measure, Function<String, String> cell) {
        return String.join(
                "+",
                members(
                        set,
                        state -> "IF(ISNUMBER(%s),%s,0)"
                                .formatted(base(set, state, measure).at(AverageSheet.AVERAGE), cell.apply(state))));
    }

    private static List<String> members(ReferenceSet set, Function<String, String> cell) {
        return set.memberStates().stream().map(cell).toList();
    }

    private ReferenceValues service(ReferenceSet set) {
        return service.computeIfAbsent(set.id(), id -> assessor.targets(set));
    }
}
