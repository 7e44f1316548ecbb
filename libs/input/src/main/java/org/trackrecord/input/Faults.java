package org.trackrecord.input;

import java.util.ArrayList;
import java.util.List;

/** Gathers every fault of an input, so that one answer names them all. */
public final class Faults {
    /** Past this many, faults are counted but not listed. */
    public static final int MAX_LISTED = 1000;

    private final List<Fault> listed = new ArrayList<>();
    private int count;

    public void add(Fault fault) {
        if (count++ < MAX_LISTED) {
            listed.add(fault);
        }
    }

    public void add(String field, Message what) {
        add(Fault.inField(field, what));
    }

    public List<Fault> listed() {
        return List.copyOf(listed);
    }

    public int count() {
        return count;
    }

    /** Refuses the input if it has any fault. */
    public void check() {
        if (count > 0) {
            throw refusal();
        }
    }

    /** The refusal of an input that is known to have a fault. */
    public Refusal refusal() {
        if (count == 1) {
            return Refusal.invalid(listed.get(0));
        }
        return Refusal.invalid(Message.of("several-faults")
                        .with("count", count)
                        .with("first", listed.get(0).withPlace()))
                .with(listed);
    }
}
