package org.trackrecord.crossing.requests;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Turns;

/** Rations the heap and the processors, so that large studies and long searches leave room for other requests. */
@Singleton
public class WorkloadLimiter {
    private static final int MEDIUM_BYTES = 64 * 1024;
    private static final int LARGE_BYTES = 512 * 1024;
    private static final int OPTIMISERS = 2;
    /** Searches that run or wait hold their options in memory. This admits 40 small studies, or 4 of the largest. */
    private static final int MAX_ADMITTED_OPTIONS = 160_000;

    private static final int LEAST_OPTIONS_COUNTED = 4000;
    private static final Duration QUEUE_TIMEOUT = Duration.ofSeconds(20);
    private static final Message TOO_MANY_LARGE = Message.of("too-many-large-requests");
    private static final Message OPTIMISER_FULL = Message.of("optimiser-busy");

    private final Turns medium = new Turns(4, QUEUE_TIMEOUT, TOO_MANY_LARGE);
    private final Turns large = new Turns(1, QUEUE_TIMEOUT, TOO_MANY_LARGE);
    private final Turns optimisers = new Turns(OPTIMISERS, QUEUE_TIMEOUT, OPTIMISER_FULL);
    private final Semaphore admittedOptions = new Semaphore(MAX_ADMITTED_OPTIONS);
    private final Clock clock;

    public WorkloadLimiter(Clock clock) {
        this.clock = clock;
    }

    /** Works on the study in a request. Large ones take turns, and are not read until theirs comes. */
    public <T> T withStudy(InputStream body, Function<Study, T> work) {
        return withBody(body, whole -> work.apply(StudyReader.read(whole, LocalDate.now(clock))));
    }

    /** The same for a study that may be unfinished. */
    public <T> T withPartialStudy(InputStream body, Function<PartialStudy, T> work) {
        return withStudies(body, 1, json -> work.apply(PartialStudy.of(json, LocalDate.now(clock))));
    }

    /** The same for a body that holds this many studies, which may be anything. */
    public <T> T withStudies(InputStream body, int count, Function<ObjectNode, T> work) {
        return withBody(body, whole -> work.apply(StudyLimits.parse(whole, count)));
    }

    private <T> T withBody(InputStream body, Function<InputStream, T> work) {
        byte[] head;
        try {
            head = body.readNBytes(LARGE_BYTES);
        } catch (IOException e) {
            throw Bodies.cutShort();
        }
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), body);
        return withSize(head.length, () -> work.apply(whole));
    }

    /** Works on a study of this many bytes. */
    public <T> T withSize(int bytes, Supplier<T> work) {
        return bytes < MEDIUM_BYTES ? work.get() : (bytes < LARGE_BYTES ? medium : large).take(work::get);
    }

    /** Searches and trials share one queue. */
    public <T> T optimising(Study study, Supplier<T> search) {
        int given = study.crossings().stream()
                .mapToInt(crossing -> crossing.options().size())
                .sum();
        int options = Math.max(LEAST_OPTIONS_COUNTED, given);
        if (!admittedOptions.tryAcquire(options)) {
            throw Refusal.busy(OPTIMISER_FULL);
        }
        try {
            return optimisers.take(search::get);
        } finally {
            admittedOptions.release(options);
        }
    }
}
