package org.trackrecord.crossing.changes;

import java.util.List;

/** What differs between two studies. */
public record Comparison(List<Change> changes) {}
