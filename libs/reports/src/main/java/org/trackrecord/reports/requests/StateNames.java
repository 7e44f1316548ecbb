package org.trackrecord.reports.requests;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trackrecord.input.LooseText;
import org.trackrecord.reports.States;

/** Tells which state a code or a name stands for. */
public final class StateNames {
    private static final String SUMMARY =
            "(?:(?:grand|sub|sous)?total|average|avg|mean|median|moyenne|durchschnitt|(?:ins)?gesamt)";
    private static final Pattern AGGREGATE = Pattern.compile(
            "(?:eu|ue|ea|eea|efta|sera|europe(?:an)?)(?:\\d.*|v|" + SUMMARY
                    + ".*)?|(?:europeanunion|unioneuropeenne|europaischeunion|euroarea|zoneeuro).*|(?:\\d+(?:years?|ans)?)?"
                    + SUMMARY
                    + ".*|summe|sum|ensemble|razem|celkem|min(?:imum)?|max(?:imum)?|all(?:countries|(?:member)?states|years)?");
    private static final Pattern REMARK = Pattern.compile(
            "\\s*\\((?:\\d|[¹²³⁴⁵⁶⁷⁸⁹]|([A-Z]{2})|(?:until|jusqu.en|bis) 1990[^)]*|under United Nations[^)]*)\\)$");
    private static final Map<String, String> CODES = codes();

    private static Map<String, String> codes() {
        Map<String, String> codes = new HashMap<>();
        for (String code : States.CODES) {
            Locale country = new Locale("", Map.of("EL", "GR", "UK", "GB").getOrDefault(code, code));
            if (!code.equals("CT") && !code.equals("XK")) {
                codes.put(LooseText.key(country.getISO3Country()), code);
                for (String language :
                        "en fr de es it nl pl pt cs sk sl hr hu ro bg el da sv fi no et lv lt".split(" ", -1)) {
                    codes.put(LooseText.key(country.getDisplayCountry(new Locale(language))), code);
                }
            }
            codes.put(LooseText.key(States.name(code)), code);
            codes.put(LooseText.key(code), code);
        }
        Map.ofEntries(
                        entry("CT", "Chunnel, Eurotunnel, Tunnel sous la Manche"),
                        entry("CZ", "Czech Republic, République tchèque"),
                        entry("EL", "GR, Hellas"),
                        entry("UK", "GB, Great Britain"),
                        entry("NL", "The Netherlands"),
                        entry("SK", "Slovak Republic"),
                        entry("TR", "Türkiye, Turkey"),
                        entry("BA", "Bosnia and Herzegovina"),
                        entry("MD", "Republic of Moldova"),
                        entry("MK", "Former Yugoslav Republic of Macedonia, Former Yugoslav Republic of Macedonia the"))
                .forEach((code, names) -> LooseText.keys(names).forEach(key -> codes.put(key, code)));
        return Map.copyOf(codes);
    }

    public static Optional<String> state(String text) {
        String code = CODES.get(LooseText.key(text));
        Matcher remark = REMARK.matcher(text);
        if (code != null || text.length() > 200 || !remark.find()) {
            return Optional.ofNullable(code);
        }
        // "UK (NI)" is a part of a state.
        String inBrackets = remark.group(1);
        return Optional.ofNullable(CODES.get(LooseText.key(text.substring(0, remark.start()))))
                .filter(named -> inBrackets == null || named.equals(CODES.get(LooseText.key(inBrackets))));
    }

    public static boolean isAggregate(String text) {
        return AGGREGATE.matcher(LooseText.key(text)).matches();
    }
}
