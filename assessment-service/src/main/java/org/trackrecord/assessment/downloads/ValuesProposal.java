package org.trackrecord.assessment.downloads;

import io.quarkus.qute.TemplateInstance;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Cst;
import org.trackrecord.assessment.method.Nrv;
import org.trackrecord.assessment.method.ReferenceValues;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.States;
import org.trackrecord.web.pages.Pdf;

/** What the Agency proposes to the Commission: a set's computed values, with their workings (article 4(2)). */
public final class ValuesProposal {
    record Proposal(
            ReferenceSet set,
            ReferenceValues values,
            List<Section> sections,
            long position,
            @Nullable String notice) implements TemplateInstance {}

    /** One measure, with the states that have reported any of its base years' rates. */
    public record Section(Cst cst, List<Nrv> nrvs, List<String> unreported) {}

    private ValuesProposal() {}

    static byte[] pdf(Assessor assessor, ReferenceSet set, @Nullable String notice) {
        ReferenceValues values = assessor.targets(set);
        List<Section> sections =
                values.csts().stream().map(cst -> section(cst, values.nrvs())).toList();
        return Pdf.of(new Proposal(set, values, sections, assessor.ledger().position(), notice));
    }

    private static Section section(Cst cst, List<Nrv> all) {
        List<Nrv> nrvs = all.stream()
                .filter(nrv -> nrv.measure() == cst.measure())
                .sorted(Comparator.comparing(nrv -> States.name(nrv.state())))
                .toList();
        Predicate<Nrv> reported = nrv -> nrv.baseYears().years().stream().anyMatch(year -> year.rate() != null);
        return new Section(
                cst,
                nrvs.stream().filter(reported).toList(),
                nrvs.stream()
                        .filter(reported.negate())
                        .map(nrv -> States.name(nrv.state()))
                        .toList());
    }
}
