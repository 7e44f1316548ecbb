package org.trackrecord.crossing.pages;

import io.quarkus.qute.TemplateInstance;
import io.quarkus.qute.i18n.Localized;
import io.quarkus.qute.i18n.MessageBundles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A language of the study pages and the dossier: its texts, numbers and dates. A missing value is a dash. */
public enum Language {
    EN(Locale.UK),
    FR(Locale.FRANCE);

    static final String MISSING = "–";

    final Locale locale;

    Language(Locale locale) {
        this.locale = locale;
    }

    StudyMessages messages() {
        return MessageBundles.get(StudyMessages.class, Localized.Literal.of(toString()));
    }

    DrawingMessages drawings() {
        return MessageBundles.get(DrawingMessages.class, Localized.Literal.of(toString()));
    }

    /** Without this, a template would follow the browser's language. */
    TemplateInstance apply(TemplateInstance template) {
        return template.setLocale(toString());
    }

    public MethodTexts texts() {
        return new MethodTexts(this, messages());
    }

    /** Five significant digits below 1, and otherwise up to three decimals. */
    public String number(@Nullable Number value) {
        if (value == null) {
            return MISSING;
        }
        BigDecimal exact = BigDecimal.valueOf(value.doubleValue());
        return format(
                Math.abs(value.doubleValue()) < 1
                        ? exact.round(new MathContext(5))
                        : exact.setScale(3, RoundingMode.HALF_UP));
    }

    /** With five decimals, so that a column of risks lines up. */
    public String risk(double value) {
        return String.format(locale, "%.5f", value);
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

    /** Thousands are set apart by a space in both languages: a comma would read as a decimal mark in one. */
    private String format(BigDecimal value) {
        NumberFormat format = NumberFormat.getInstance(locale);
        format.setMaximumFractionDigits(Math.max(0, value.scale()));
        return this == EN ? format.format(value).replace(',', '\u202f') : format.format(value);
    }
}
