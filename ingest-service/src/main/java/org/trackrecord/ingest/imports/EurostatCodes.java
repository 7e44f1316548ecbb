package org.trackrecord.ingest.imports;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.trackrecord.input.LooseText;

/** Eurostat's dimensions and codes that we know, and the labels that a download may have in their place. */
final class EurostatCodes {

    private static final String TOTAL = "TOTAL=total(?:transport)?|insgesamt";
    private static final String OTHER =
            "OTH=others?(?:accidents|persons)?|autres|sonstige;UNK=unknown|inconnu|unbekannt";
    private static final String KM = "(?:km|kilomet(?:re|er)s?)";

    /** @param labels of each code; names and labels are patterns for a {@link LooseText#key} */
    private record Dimension(Pattern names, Map<String, Pattern> labels) {}

    private static final Map<String, Dimension> DIMENSIONS = Map.ofEntries(
            Map.entry("geo", dimension("geo(?:labels|codes|libelles|beschriftungen)?|geopoliticalentity.*", TOTAL)),
            Map.entry(
                    "freq",
                    dimension(
                            "freq|(?:time)?frequency|frequence.*|zeitlichefrequenz",
                            "A=annual|annuel|jahrlich;Q=quarterly;M=monthly")),
            Map.entry(
                    "unit",
                    dimension(
                            "unit(?:ofmeasure)?|unitedemesure|maßeinheit",
                            "NR=number|nombre|anzahl;KM=" + KM + ";THS_PAS=(?:thousands?|1000)(?:of)?passengers"
                                    + ";THS_TRKM=(?:thousands?|1000)(?:of)?train" + KM
                                    + "(?:trkm)?;MIO_TRKM=millions?(?:of)?train" + KM + "(?:trkm)?"
                                    + ";MIO_PKM=millions?(?:of|de)?(?:passengers?|voyageurs)" + KM
                                    + "(?:pkm)?;PCH_PRE=percentagechangeonprevious.*")),
            Map.entry(
                    "accident",
                    dimension(
                            "(?:typeof)?accidents?|unfall",
                            TOTAL + ";" + OTHER
                                    + ";LVLCROS=(?:accidentsinvolving)?levelcrossings?(?:accidents)?|accidents(?:aux|de)passages?aniveau"
                                    + ";RSTK_MOT=accidentstopersons(?:caused|involving).*rollingstockinmotion.*"
                                    + ";COLLIS_X_LVLCROS=collisions.*exclud.*;COLLIS=collisions.*;DERAIL=derail.*;RSTK_FIRE=fires?inrollingstock")),
            Map.entry(
                    "victim",
                    dimension(
                            "(?:typeof)?victime?s?(?:type)?|opfer",
                            "KIL=(?:persons)?killed|tues|getotete;INJ_SRL=seriouslyinjured|grievementblesses;INJ=injured|blesses;"
                                    + TOTAL)),
            Map.entry(
                    "person",
                    dimension(
                            "pers(?:cat|inv)|(?:categor(?:y|ies)of|categoriede)personn?e?s?.*|persons?(?:involved|categor).*",
                            TOTAL + ";" + OTHER
                                    + ";PAS=(?:rail(?:way)?)?passengers?|passagers|voyageurs;EMP=(?:rail(?:way)?)?employees?(?:(?:or|including)contractors?)?|employes"
                                    + ";LV_USR=levelcrossingusers?;UA_PER=unauthori[sz]edpersons?.*")),
            Map.entry(
                    "train",
                    dimension(
                            "(?:typeof)?trains?",
                            TOTAL + ";TRN_PAS=passengertrains?;TRN_GD=(?:goods|freight)trains?;TRN_OTH=othertrains?")),
            Map.entry(
                    "vehicle",
                    dimension(
                            "(?:typeof)?vehicles?",
                            TOTAL
                                    + ";LOC=locomotives?;RCA=railcars?;TRN_CV=conventional.*;TRN_THSPD=.*tilting.*;TRN_HSPD=.*highspeed.*")),
            Map.entry(
                    "infrastructure",
                    dimension(
                            "trainfr|transportinfrastructure",
                            TOTAL + ";RL_ELC=electrified.*;RL_NELC=no[nt]electrified.*")),
            Map.entry("energy", dimension("motnrg|motorenergy", TOTAL + ";DIE=diesel;ELC=electricity")),
            Map.entry(
                    "coverage",
                    dimension(
                            "tracov|transportcoverage",
                            TOTAL + ";NAT=national(?:transport)?;INTL=international(?:transport)?"
                                    + ";INTL_IN=.*incoming;INTL_OUT=.*outgoing;TRNS=transit.*")));

    /** "FR:France" and "France [FR]". */
    private static final Pattern BOTH = Pattern.compile("([\\w@-]{1,40}) ?:.*|.*\\[(\\w{1,40})]", Pattern.DOTALL);

    private static Dimension dimension(String names, String codes) {
        Map<String, Pattern> labels = new LinkedHashMap<>();
        Stream.of(codes.split(";", -1))
                .map(code -> code.split("=", 2))
                .forEach(code -> labels.put(code[0], Pattern.compile(code[1])));
        return new Dimension(Pattern.compile(names), labels);
    }

    /** Our name for a dimension, or else the heading. */
    static String dimension(String heading) {
        String name = withoutLabel(heading).replaceFirst("(?i) ?\\((?:labels|codes)\\)$", "");
        String key = LooseText.key(name);
        return DIMENSIONS.entrySet().stream()
                .filter(known -> known.getValue().names().matcher(key).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(name);
    }

    static boolean isDimension(String name) {
        return DIMENSIONS.containsKey(name);
    }

    /** The code that a cell gives, or else its text. */
    static String code(String dimension, String cell) {
        if (isCode(dimension, cell)) {
            return cell;
        }
        String text = withoutLabel(cell);
        String key = LooseText.key(text);
        Dimension known = DIMENSIONS.get(dimension);
        String other = text.matches("\\w+") && (text.contains("_") || key.equals("total"))
                ? text.toUpperCase(Locale.ROOT)
                : text;
        return known == null
                ? other
                : known.labels().entrySet().stream()
                        .filter(code -> LooseText.key(code.getKey()).equals(key)
                                || code.getValue().matcher(key).matches())
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(other);
    }

    static boolean isCode(String dimension, String code) {
        Dimension known = DIMENSIONS.get(dimension);
        return known != null && known.labels().containsKey(code);
    }

    static String withoutLabel(String cell) {
        String text = StringUtils.left(cell, 200).strip();
        Matcher both = BOTH.matcher(text);
        return both.matches() ? Objects.requireNonNullElse(both.group(1), both.group(2)) : text;
    }
}
