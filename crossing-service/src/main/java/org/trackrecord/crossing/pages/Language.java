package org.trackrecord.crossing.pages;

import io.quarkus.qute.TemplateInstance;
import io.quarkus.qute.i18n.Localized;
import io.quarkus.qute.i18n.MessageBundles;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Message;
import org.trackrecord.input.Numbers;
import org.trackrecord.input.Wording;

/** A language of the study pages and the dossier: its texts, numbers and dates. A missing value is a dash. */
public enum Language {
    EN(Locale.UK),
    FR(Locale.FRANCE);

    static final String MISSING = "–";

    private static final int LONGEST_UNBROKEN = 16;

    final Locale locale;

    Language(Locale locale) {
        this.locale = locale;
    }

    public <T> T bundle(Class<T> messages) {
        return MessageBundles.get(messages, Localized.Literal.of(toString()));
    }

    public StudyMessages messages() {
        return bundle(StudyMessages.class);
    }

    DrawingMessages drawings() {
        return bundle(DrawingMessages.class);
    }

    /** Without this, a template would follow the browser's language. */
    public TemplateInstance apply(TemplateInstance template) {
        return template.setLocale(toString());
    }

    String words(Message message) {
        return new Wording(toString(), true).of(message);
    }

    public MethodTexts texts() {
        return new MethodTexts(this, messages());
    }

    /** Five significant digits below 1, and otherwise up to three decimals. */
    public String number(@Nullable Number value) {
        if (value == null) {
            return MISSING;
        }
        return Math.abs(value.doubleValue()) < 1
                ? Numbers.significant(value.doubleValue(), 5, toString())
                : Numbers.decimals(value, 0, 3, toString());
    }

    /** In French as railway people write it: PK 309+950. */
    public String position(@Nullable Double km) {
        if (km == null) {
            return MISSING;
        }
        return this == FR
                ? "PK\u00a0"
                        + Numbers.decimals(km, 3, 3, "fr").replace("\u202f", "").replace(',', '+')
                : "km\u00a0" + Numbers.decimals(km, 0, 3, "en");
    }

    public String degrees(double angle) {
        return Numbers.decimals(angle, 5, 5, toString()) + "°";
    }

    /** A crossing's id, which no line break may cut at a space unless it is too long for a cell. */
    public String id(String id) {
        return id.length() > LONGEST_UNBROKEN ? id : id.replace(' ', '\u00a0');
    }

    /** With five decimals, so that a column of risks lines up. */
    public String risk(double value) {
        return Numbers.decimals(value, 5, 5, toString());
    }

    public String euros(long cost) {
        return (cost < 0 ? "−" : "") + messages().euros(number(Math.abs(cost)));
    }

    /** Rounded down, so that a line under its allowance never shows 100%. */
    public String percent(double share) {
        return messages()
                .percent(format(BigDecimal.valueOf(share).movePointRight(2).setScale(1, RoundingMode.DOWN)));
    }

    /** For a share that the user gave, or one of trials. */
    public String share(double share) {
        return messages()
                .percent(format(BigDecimal.valueOf(share).movePointRight(2).setScale(2, RoundingMode.DOWN)));
    }

    /** To the nearest, as on the page, but a plan that does not pay never shows 1. */
    public String ratio(@Nullable Double ratio) {
        return ratio == null
                ? MISSING
                : format(BigDecimal.valueOf(ratio < 1 ? Math.min(ratio, 0.99) : ratio)
                        .setScale(2, RoundingMode.HALF_UP));
    }

    public String wholeEuros(double amount) {
        return euros(Math.round(amount));
    }

    public String growth(@Nullable Double factor) {
        if (factor == null) {
            return messages().overHundredfold();
        }
        BigDecimal increase = BigDecimal.valueOf(factor).subtract(BigDecimal.ONE);
        return "+" + messages().percent(format(increase.movePointRight(2)));
    }

    public String date(LocalDate date) {
        boolean ordinal = this == FR && date.getDayOfMonth() == 1;
        return DateTimeFormatter.ofPattern(ordinal ? "d'er' MMMM yyyy" : "d MMMM yyyy", locale)
                .format(date);
    }

    public String day(Instant instant) {
        return date(LocalDate.ofInstant(instant, ZoneOffset.UTC));
    }

    @Override
    public String toString() {
        return locale.getLanguage();
    }

    private String format(BigDecimal value) {
        return Numbers.decimals(value, 0, Math.max(0, value.scale()), toString());
    }
}
