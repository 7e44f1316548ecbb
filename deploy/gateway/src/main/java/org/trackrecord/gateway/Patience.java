package org.trackrecord.gateway;

import java.time.Duration;

/**
 * How long the gateway waits.
 *
 * @param silence for any sign of life from a replica
 * @param answer for the start of an answer, once the replica has the whole request. Behind a balancer, the signs of life
 *     may be another replica's
 */
record Patience(Duration silence, Duration answer) {
    static final Patience USUAL = new Patience(Duration.ofSeconds(20), Duration.ofMinutes(3));
}
