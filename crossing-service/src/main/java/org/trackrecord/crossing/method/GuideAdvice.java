package org.trackrecord.crossing.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Site;
import org.trackrecord.crossing.study.Study;

/** What the guide asks of a study beyond its verdict and its validation, in the guide's order. */
final class GuideAdvice {

    static List<Finding> of(TreatedLine line) {
        Study study = line.study();
        List<Finding> advice = new ArrayList<>();
        // Annex 1, 2.
        List<Crossing> undiagnosed = study.crossings().stream()
                .filter(crossing -> !isWhole(crossing.site().diagnosis()))
                .toList();
        if (!undiagnosed.isEmpty()) {
            advice.add(new Fact.DiagnosisMissing(
                            undiagnosed.size(), undiagnosed.get(0).id())
                    .ofLine());
        }
        for (Crossing crossing : study.crossings()) {
            Option chosen = crossing.chosenIn(study.plans().plan());
            closure(crossing, chosen.type(), fact -> advice.add(fact.at(crossing.id())));
        }
        // Annex 1, 4.
        if (!line.kept().isEmpty() && study.declarations().informationCampaign() == null) {
            advice.add(new Fact.CampaignMissing().ofLine());
        }
        if (!line.kept().isEmpty() && study.declarations().checksCommitment() == null) {
            advice.add(new Fact.CommitmentMissing().ofLine());
        }
        return advice;
    }

    private static boolean isWhole(Site.@Nullable Diagnosis diagnosis) {
        return diagnosis != null && diagnosis.by() != null && diagnosis.date() != null && diagnosis.reference() != null;
    }

    /** Annex 1, 3.1. */
    private static void closure(Crossing crossing, Option.Type treatment, Consumer<Fact> advise) {
        Site site = crossing.site();
        boolean isPrivate = crossing.family() == Family.PRIVATE;
        boolean mayClose = !site.onlyAccess() && !site.staysOpen();
        if (treatment == Option.Type.KEEP && site.outOfUse() && mayClose) {
            advise.accept(new Fact.UnusedKept());
        } else if (treatment == Option.Type.KEEP && isPrivate && mayClose) {
            advise.accept(new Fact.PrivateKept());
        } else if (treatment == Option.Type.CLOSE && site.onlyAccess()) {
            advise.accept(new Fact.LandCutOff());
        }
        if (isPrivate && !Boolean.TRUE.equals(site.hasAgreement())) {
            advise.accept(new Fact.PrivateWithoutAgreement());
        }
    }
}
