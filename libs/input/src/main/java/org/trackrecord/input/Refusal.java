package org.trackrecord.input;

import java.util.List;

/** A request that is not carried out, with the reason and every fault found in it. Nothing has been changed. */
public final class Refusal extends RuntimeException {

    public enum Reason {
        /** It could not be read at all. */
        MALFORMED,
        /** It was read, but its content breaks a rule. */
        INVALID,
        TOO_LARGE,
        NOT_SIGNED_IN,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        /** It was based on a revision that is no longer the current one. */
        STALE,
        /** It may succeed later. */
        BUSY
    }

    private final Reason reason;
    private final transient Message why;
    private final transient List<Fault> faults;

    private Refusal(Reason reason, Message why, List<Fault> faults) {
        super(why.toString(), null, false, false);
        this.reason = reason;
        this.why = why;
        this.faults = List.copyOf(faults);
    }

    public static Refusal malformed(Message why) {
        return new Refusal(Reason.MALFORMED, why, List.of());
    }

    public static Refusal invalid(Message why) {
        return new Refusal(Reason.INVALID, why, List.of());
    }

    public static Refusal tooLarge(Message why) {
        return new Refusal(Reason.TOO_LARGE, why, List.of());
    }

    public static Refusal notSignedIn(Message why) {
        return new Refusal(Reason.NOT_SIGNED_IN, why, List.of());
    }

    public static Refusal forbidden(Message why) {
        return new Refusal(Reason.FORBIDDEN, why, List.of());
    }

    public static Refusal notFound(Message why) {
        return new Refusal(Reason.NOT_FOUND, why, List.of());
    }

    public static Refusal conflict(Message why) {
        return new Refusal(Reason.CONFLICT, why, List.of());
    }

    public static Refusal stale(Message why) {
        return new Refusal(Reason.STALE, why, List.of());
    }

    public static Refusal busy(Message why) {
        return new Refusal(Reason.BUSY, why, List.of());
    }

    public static Refusal badParameter(String name, Message why) {
        Fault fault = Fault.inField(name, why);
        return malformed(fault.withPlace()).with(List.of(fault));
    }

    public static Refusal invalid(Fault only) {
        return invalid(only.withPlace()).with(List.of(only));
    }

    public Refusal with(List<Fault> found) {
        return new Refusal(reason, why, found);
    }

    public Reason reason() {
        return reason;
    }

    public Message why() {
        return why;
    }

    public List<Fault> faults() {
        return faults;
    }

    /** In the API's English. */
    public String detail() {
        return why.toString();
    }
}
