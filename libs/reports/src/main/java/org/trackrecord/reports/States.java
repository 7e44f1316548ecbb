package org.trackrecord.reports;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The states that can report: the EU's members and the other countries in Eurostat's rail tables. */
public final class States {
    /** In the EU's own codes. CT is the Channel Tunnel, which reports as if it were a state. */
    public static final List<String> CODES = List.of(
            "AL", "AT", "BA", "BE", "BG", "CH", "CT", "CY", "CZ", "DE", "DK", "EE", "EL", "ES", "FI", "FR", "GE", "HR",
            "HU", "IE", "IS", "IT", "LI", "LT", "LU", "LV", "MD", "ME", "MK", "MT", "NL", "NO", "PL", "PT", "RO", "RS",
            "SE", "SI", "SK", "TR", "UA", "UK", "XK");

    private static final Map<String, String> FROM_ISO = Map.of("GR", "EL", "GB", "UK");
    private static final Map<String, String> NAMES =
            Map.of("CT", "Channel Tunnel", "EL", "Greece", "UK", "United Kingdom", "XK", "Kosovo");

    /** The same codes, in the order of the states' names. */
    public static final List<String> BY_NAME =
            CODES.stream().sorted(Comparator.comparing(States::name)).toList();

    /** The EU's code for a code in any letter case; GR and GB are read as EL and UK. */
    public static Optional<String> code(String text) {
        String upper = text.strip().toUpperCase(Locale.ROOT);
        return Optional.of(FROM_ISO.getOrDefault(upper, upper)).filter(CODES::contains);
    }

    /** The English name of a state. */
    public static String name(String code) {
        return NAMES.getOrDefault(code, new Locale("", code).getDisplayCountry(Locale.ENGLISH));
    }
}
