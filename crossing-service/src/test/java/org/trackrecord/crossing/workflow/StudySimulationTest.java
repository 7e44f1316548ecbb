package org.trackrecord.crossing.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.HashSet;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.trackrecord.crossing.history.HistoryEntry;

/** The studies' log under seeded faults. {@code -Dsimulation.seed=N -Dsimulation.schedules=1} repeats one schedule. */
class StudySimulationTest {

    @Test
    void thePromisesHoldInEverySchedule() {
        long first = Long.getLong("simulation.seed", 1);
        int schedules = Integer.getInteger("simulation.schedules", 100);
        Logger expectedFailures = Logger.getLogger("org.trackrecord.eventstore");
        expectedFailures.setLevel(Level.OFF);
        Set<HistoryEntry.Action> taken = new HashSet<>();
        try {
            for (long seed = first; seed < first + schedules; seed++) {
                StudyWorld world = new StudyWorld(seed);
                assertThatCode(world::run).as("seed %d", seed).doesNotThrowAnyException();
                world.steps.forEach(step -> taken.add(step.action()));
            }
        } finally {
            expectedFailures.setLevel(null);
        }
        assertThat(taken)
                .as("the kinds of step that the schedules took")
                .hasSizeGreaterThanOrEqualTo(Math.min(5, schedules));
    }
}
