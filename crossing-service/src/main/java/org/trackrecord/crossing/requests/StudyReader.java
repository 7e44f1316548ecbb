package org.trackrecord.crossing.requests;

import java.io.InputStream;
import java.time.LocalDate;
import org.trackrecord.crossing.study.Study;

/** Reads the study in a request, or refuses it with every fault. No stored study passes here, so rules may tighten. */
public final class StudyReader {

    public static Study read(InputStream body, LocalDate today) {
        PartialStudy study = PartialStudy.of(StudyLimits.parse(body, 1), today);
        study.faults().check();
        return study.usable();
    }
}
