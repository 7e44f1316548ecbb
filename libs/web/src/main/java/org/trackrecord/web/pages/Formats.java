package org.trackrecord.web.pages;

import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Message;
import org.trackrecord.input.Numbers;
import org.trackrecord.input.Wording;

/** How pages and documents write values, as in {@code {fmt:number(value)}}. A missing value is a dash, never a zero. */
@TemplateExtension(namespace = "fmt")
public final class Formats {
    private static final String MISSING = "–";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'").withZone(ZoneOffset.UTC);

    /** A number as number-input.js reads it back. It would take 1.234 for a thousand or so, and refuse it. */
    public static String typed(BigDecimal value) {
        String text = value.stripTrailingZeros().toPlainString();
        if (text.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
            return text + "0";
        }
        return value.abs().doubleValue() < 10_000
                ? text
                : Numbers.decimals(value, 0, 18, "en").replace('\u202f', ' ');
    }

    /** Up to three decimals, or three significant digits below 1: 6 465.5. */
    public static String number(@Nullable Number value) {
        if (value == null) {
            return MISSING;
        }
        return Math.abs(value.doubleValue()) < 1
                ? Numbers.significant(value.doubleValue(), 3, "en")
                : Numbers.decimals(value, 0, 3, "en");
    }

    /** A message as a sentence of a page. */
    public static String sentence(Message message) {
        String text = Wording.PAGE.of(message);
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** 31 March 2026. */
    public static String day(LocalDate date) {
        return DAY.format(date);
    }

    public static String time(@Nullable Instant instant) {
        return instant == null ? MISSING : TIME.format(instant);
    }

    /** A name of the API in words: "level-crossing-users" and "trainKm" give "Level crossing users" and "Train km". */
    public static String words(Object name) {
        String spaced = name.toString()
                .replaceAll("([a-z])([A-Z])", "$1 $2")
                .replace('-', ' ')
                .toLowerCase(Locale.ROOT);
        return spaced.isEmpty() ? spaced : spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
    }
}
