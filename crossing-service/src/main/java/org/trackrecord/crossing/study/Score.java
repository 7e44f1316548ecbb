package org.trackrecord.crossing.study;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trackrecord.input.NumberText;
import org.trackrecord.input.Numbers;

/** A score as the engineer gave it: its number, a named {@link ScoreLevel}, or a measured approach speed. */
public sealed interface Score permits Score.Points, Score.Speed, ScoreLevel {
    /** The same observation can score differently from one family to another. */
    int pointsIn(Family family);

    /** A level of this criterion by its name, or for the approach a speed such as "45 km/h". */
    static Optional<Score> inWords(Criterion criterion, String text) {
        Matcher speed = Speed.WRITTEN.matcher(text);
        if (criterion == Criterion.APPROACH_SPEED && speed.matches()) {
            return NumberText.ungrouped(speed.group(1)).map(kmh -> new Speed(kmh.doubleValue()));
        }
        return ScoreLevel.offered(Family.URBAN, criterion).stream()
                .filter(level -> level.toString().equals(text))
                .findFirst()
                .map(Score.class::cast);
    }

    /** Written as a number. */
    record Points(int value) implements Score {
        @Override
        public int pointsIn(Family family) {
            return value;
        }

        @Override
        public String toString() {
            return Integer.toString(value);
        }
    }

    /** Written as "45 km/h". */
    record Speed(double kmh) implements Score {
        private static final Pattern WRITTEN = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,6})?) ?km/h");

        @Override
        public int pointsIn(Family family) {
            return ScoreLevel.ofApproachSpeed(kmh).pointsIn(family);
        }

        @Override
        public String toString() {
            return Numbers.plain(kmh) + " km/h";
        }
    }
}
