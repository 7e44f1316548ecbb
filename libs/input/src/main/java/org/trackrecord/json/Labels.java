package org.trackrecord.json;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The names of constants in the API. */
public final class Labels {
    /** {@code GRADE_SEPARATE} is "grade-separate". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant whose {@code toString()} is this label. */
    public static <T extends Enum<T>> Optional<T> find(Class<T> type, String label) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.toString().equals(label))
                .findFirst();
    }

    public static List<String> all(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Object::toString).toList();
    }
}
