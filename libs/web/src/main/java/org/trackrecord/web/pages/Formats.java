package org.trackrecord.web.pages;

import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How pages and documents write values, as in {@code {fmt:number(value)}}. A missing value is a dash, never a zero. */
@TemplateExtension(namespace = "fmt")
public final class Formats {
    private static final String MISSING = "–";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'").withZone(ZoneOffset.UTC);

    /** Rounded to this many digits, with narrow spaces between thousands. */
    public static String significant(double value, int digits) {
        return grouped("#,##0.##################").format(new BigDecimal(value, new MathContext(digits)));
    }

    /** A number as number-input.js reads it back. It would take 1.234 for a thousand or so, and refuse it. */
    public static String typed(BigDecimal value) {
        String text = value.stripTrailingZeros().toPlainString();
        return text.matches("[1-9]\\d{0,2}\\.\\d{3}")
                ? text + "0"
                : value.abs().doubleValue() < 10_000
                        ? text
                        : grouped("#,##0.##################").format(value).replace('\u202f', ' ');
    }

    /** Up to three decimals, or three significant digits below 1, with narrow spaces between thousands: 6 465.5. */
    public static String number(@Nullable Number value) {
        if (value == null) {
            return MISSING;
        }
        if (Math.abs(value.doubleValue()) < 1) {
            return BigDecimal.valueOf(value.doubleValue())
                    .round(new MathContext(3))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return grouped("#,##0.###").format(value);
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

    private static DecimalFormat grouped(String pattern) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
        symbols.setGroupingSeparator('\u202f');
        return new DecimalFormat(pattern, symbols);
    }
}
