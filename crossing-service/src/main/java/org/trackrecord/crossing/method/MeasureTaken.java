package org.trackrecord.crossing.method;

import java.time.LocalDate;

/** What was done at a crossing after its behaviour study (annex 1, 4). */
public record MeasureTaken(String crossing, LocalDate date, String description) {}
