package org.trackrecord.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Optional;

/** The one writer of numbers. Thousands are set apart by narrow spaces in every language. */
public final class Numbers {
    private Numbers() {}

    /** For a program: every digit, and no exponent unless the number would be endless. */
    public static String plain(double value) {
        return !Double.isFinite(value) || Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-9)
                ? Double.toString(value)
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** With so many decimals at the least, and at the most. */
    public static String decimals(Number value, int least, int most, String language) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
        symbols.setGroupingSeparator('\u202f');
        symbols.setDecimalSeparator(language.equals("fr") ? ',' : '.');
        DecimalFormat format = new DecimalFormat("#,##0", symbols);
        format.setMinimumFractionDigits(least);
        format.setMaximumFractionDigits(most);
        return format.format(value);
    }

    public static String significant(double value, int digits, String language) {
        return decimals(new BigDecimal(value, new MathContext(digits)), 0, 18, language);
    }

    static String inSentence(double value, String language, boolean grouped) {
        String plain = plain(value);
        return grouped && Math.abs(value) >= 10_000 && Math.abs(value) < 1e15
                ? decimals(value, 0, 18, language)
                : language.equals("fr") ? plain.replace('.', ',') : plain;
    }

    /** A number in a parameter of a request. In an address, the plus of 1e+6 arrives as a space. */
    public static Optional<BigDecimal> parameter(String text) {
        return text.matches("-?(?:\\d{1,20}(?:\\.\\d{0,20})?|\\.\\d{1,20})(?:[eE][-+ ]?\\d{1,2})?")
                ? Optional.of(new BigDecimal(text.replace(' ', '+')))
                : Optional.empty();
    }
}
