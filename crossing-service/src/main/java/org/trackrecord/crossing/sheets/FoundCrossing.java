package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.trackrecord.input.Fault;

/**
 * A crossing, and where it stands in its file.
 *
 * @param line empty if its row names none
 * @param rank the section of the line that its position is counted in
 * @param listed whether it is from a published list, which the sender cannot mend
 */
record FoundCrossing(ObjectNode crossing, String line, String rank, boolean listed, Fault place) {}
