package org.trackrecord.crossing.study;

import org.jspecify.annotations.Nullable;

/**
 * What each usual treatment costs, in whole euros. One without a price is not offered.
 *
 * @param keep the equipment of a kept crossing, which each improvement comes on top of
 * @param slowedSpeedKmh the speed that trains are slowed to
 */
public record Prices(
        @Nullable Long keep,
        @Nullable Long close,
        @Nullable Long bridge,
        @Nullable Long mendProfile,
        @Nullable Long clearView,
        @Nullable Long slowApproach,
        @Nullable Long easeQueuing,
        @Nullable Long slowTrains,
        @Nullable Double slowedSpeedKmh) {

    public static final Prices NONE = new Prices(null, null, null, null, null, null, null, null, null);
}
