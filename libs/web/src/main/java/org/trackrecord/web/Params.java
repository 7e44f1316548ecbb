package org.trackrecord.web;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.Spelling;
import org.trackrecord.json.Labels;

/** Reads path and query parameters. A bad one is a 400 that names it; an empty one counts as absent. */
public final class Params {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    public static Optional<String> optional(@Nullable String text) {
        return Optional.ofNullable(text).filter(value -> !value.isBlank());
    }

    /** The id that a user chose for a resource. */
    public static String id(String text) {
        if (!isId(text)) {
            throw Refusal.badParameter("id", Message.of("bad-id"));
        }
        return text;
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    public static int year(String text) {
        if (!text.matches("\\d{4}")) {
            throw Refusal.badParameter("year", Message.of("not-a-year").quoting("text", text));
        }
        return Integer.parseInt(text);
    }

    public static Optional<Integer> optionalYear(@Nullable String text) {
        return optional(text).map(Params::year);
    }

    /** A whole number, 0 or more. */
    public static Optional<Long> optionalNumber(String name, @Nullable String text) {
        return optional(text).map(value -> {
            if (!value.matches("\\d{1,18}")) {
                throw Refusal.badParameter(name, Message.of("not-a-count").quoting("text", value));
            }
            return Long.parseLong(value);
        });
    }

    /** False when absent. */
    public static boolean flag(String name, @Nullable String text) {
        if (text == null) {
            return false;
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default ->
                throw Refusal.badParameter(name, Message.of("not-boolean").quoting("found", "\"" + text + "\""));
        };
    }

    /** The constant whose {@code toString()} is the text. */
    public static <T extends Enum<T>> T choice(String name, String text, Class<T> type) {
        return Labels.find(type, text)
                .orElseThrow(() -> Refusal.badParameter(name, Spelling.unknown(text, Labels.all(type))));
    }

    public static <T extends Enum<T>> Optional<T> optionalChoice(String name, @Nullable String text, Class<T> type) {
        return optional(text).map(value -> choice(name, value, type));
    }
}
