package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Function;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;

/**
 * A crossing, and where it stands in its file.
 *
 * @param line empty if its row names none
 * @param rank the section of the line that its position is counted in
 * @param listed whether it is from a published list, which the sender cannot mend
 */
record FoundCrossing(ObjectNode crossing, String line, String rank, boolean listed, Function<Message, Fault> place) {}
