package org.trackrecord.crossing.study;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Where a crossing is, and what was found there (annex 1, 2 and 3.1). None of it changes a rating.
 *
 * @param latitude in degrees of WGS 84, as the longitude is
 * @param unused whether nobody uses the crossing any more
 * @param hasAgreement for a private crossing, whether its use rests on an agreement
 * @param cutsLandOff for a private crossing, whether closing it would leave land without access
 * @param mustStayOpen whether road users must still be able to cross here, be it by a bridge
 * @param crossingClass as its list has it
 */
public record Site(
        @Nullable String roadName,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable Diagnosis diagnosis,
        @Nullable Boolean unused,
        @Nullable Boolean hasAgreement,
        @Nullable Boolean cutsLandOff,
        @Nullable Boolean mustStayOpen,
        @Nullable String commune,
        @Nullable String crossingClass,
        @Nullable String presentEquipment) {

    /** The inspection by SETRA's grid, from which the family and the scores come. */
    public record Diagnosis(
            @Nullable String by,
            @Nullable LocalDate date,
            @Nullable String reference) {}

    public boolean located() {
        return latitude != null && longitude != null;
    }

    public boolean outOfUse() {
        return Boolean.TRUE.equals(unused);
    }

    public boolean onlyAccess() {
        return Boolean.TRUE.equals(cutsLandOff);
    }

    public boolean staysOpen() {
        return Boolean.TRUE.equals(mustStayOpen);
    }

    Site free() {
        return new Site(
                roadName,
                latitude,
                longitude,
                diagnosis,
                unused,
                hasAgreement,
                cutsLandOff,
                null,
                commune,
                crossingClass,
                presentEquipment);
    }
}
