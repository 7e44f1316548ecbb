package org.trackrecord.crossing.requests;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Site;
import org.trackrecord.input.JsonInput;

/** Reads where a crossing is, and what was found there. */
final class SiteReader {

    static Site read(JsonInput in, LocalDate today) {
        JsonInput latitude = in.field("latitude");
        JsonInput longitude = in.field("longitude");
        if (latitude.present() || longitude.present()) {
            latitude.required();
            longitude.required();
        }
        return new Site(
                FieldReader.name(in, "roadName"),
                degrees(latitude, 90),
                degrees(longitude, 180),
                diagnosis(in.field("diagnosis"), today),
                in.field("unused").bool().orElse(null),
                in.field("hasAgreement").bool().orElse(null),
                in.field("cutsLandOff").bool().orElse(null),
                in.field("mustStayOpen").bool().orElse(null));
    }

    private static @Nullable Double degrees(JsonInput field, int most) {
        return field.number(v -> Math.abs(v) <= most, "from -%d to %d".formatted(most, most))
                .orElse(null);
    }

    private static Site.@Nullable Diagnosis diagnosis(JsonInput in, LocalDate today) {
        in.allowOnly(FieldReader.namesOf(Site.Diagnosis.class));
        Site.Diagnosis diagnosis = new Site.Diagnosis(
                FieldReader.name(in, "by"),
                in.field("date").present() ? FieldReader.pastDate(in.field("date"), today) : null,
                FieldReader.name(in, "reference"));
        return diagnosis.equals(new Site.Diagnosis(null, null, null)) ? null : diagnosis;
    }
}
