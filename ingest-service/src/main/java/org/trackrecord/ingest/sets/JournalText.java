package org.trackrecord.ingest.sets;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.LooseText;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.requests.StateNames;

/** The wording of the Official Journal's tables of values: headings, footnote marks, states and runs of numbers. */
final class JournalText {
    private static final int LONGEST_CELL = 400;
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String MEASURE = "([13][.,][12]|[2456])(?![.,]?\\d)";
    private static final String POWER = "(?:10 ?\\^? ?\\(?-|(?<![\\d.,])1? ?[eE] ?-) ?0?(\\d{1,2})(?![\\d.,])";

    /** What may follow a heading's name: a power of ten, and anything in brackets. */
    private static final String REMARKS =
            "(?: ?(?:\\((?:[^()]|\\([^()]*\\))*\\)|\\[[^\\]]*]|[×x·] ?(?:10|1? ?[eE])[ ^-]*\\d{0,3}))*";

    private static final Pattern NRV = Pattern.compile("(?i:NRV|VNR|VRN)[ _]?" + MEASURE + "(" + REMARKS + ")");
    private static final Pattern NRV_HEADINGS = Pattern.compile("[\\p{L} '’-]{0,40}?(?:" + NRV.pattern() + " ?)+");
    private static final Pattern CST_HEADING =
            Pattern.compile("[\\p{L} '’-]*(?i:CST|OSC|OCS)[\\p{L} -]*\\([^()]*(?:10|[eE] ?-).*");
    private static final Pattern CST =
            Pattern.compile("(?:^|[\\t ])(?i:CST|OSC|OCS) ?" + MEASURE + "(?:$|[\\t ]+([^\\t ]+))");
    private static final Pattern MARK = Pattern.compile(
            "\\( ?(?:\\d{1,2}|\\*+|[a-z]|[" + RAISED + "]+) ?\\)|\\[\\d{1,2}]|[" + RAISED + "*†]+(?! ?10)");
    private static final Pattern STATE = Pattern.compile(
            "(\\p{L}[\\p{L} '’.&-]*?)(?: ?\\(([A-Z]{2})\\))?(?: ((?:[\\d:–—-]|[nN]\\.?/?[aAdD]\\b).*))?");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(?: \\d{3})+(?:[.,]\\d+)?(?= |$)|\\S+");

    /** The titles and headings of the English annexes, by their keys without digits. */
    private static final Pattern FIXED = Pattern.compile(
            "annex|memberstates?|riskcategory|nationalreferencevalues(?:nrvs)?|(?:nrvs?for)?(?:riskto(?:passengers|employees|levelcrossingusers|(?:personsclassifiedas)?others|unauthorisedpersonsonrailwaypremises|thewholesociety)|societalrisks?)(?:nrv(?:andnrv)?)?");

    /** @param remarks what follows its name, in which its power of ten should be */
    record Heading(Measure measure, String remarks) {}

    /** @param rest what follows the state in the same cell */
    record StateCell(String code, String rest) {}

    /** @param value null if it is in a later cell */
    record CstCell(Measure measure, @Nullable String value) {}

    private JournalText() {}

    /** A cell with plain spaces, minus signs and exponents, and without its footnote marks. */
    static String plain(String cell) {
        String text = StringUtils.left(cell, LONGEST_CELL)
                .replaceAll("[\\p{Z}\\s]+", " ")
                .replace('（', '(')
                .replace('）', ')');
        text = Pattern.compile("10 ?[⁻–−-]([" + RAISED + "]+)")
                .matcher(text)
                .replaceAll(power -> "10-" + Normalizer.normalize(power.group(1), Normalizer.Form.NFKC));
        text = text.replaceAll("(?<=10|10 |10\\^|[\\d (][eE])[‐‑‒–—−⁻]", "-");
        return MARK.matcher(text).replaceAll("").replaceAll(" +", " ").strip();
    }

    /** Those of a cell that holds nothing else, but for the heading of the states' column. */
    static List<Heading> nrvHeadings(String cell) {
        return NRV_HEADINGS.matcher(cell).matches()
                ? NRV.matcher(cell)
                        .results()
                        .map(found -> new Heading(measure(found.group(1)), found.group(2)))
                        .toList()
                : List.of();
    }

    static boolean isFixedWording(String text) {
        return FIXED.matcher(LooseText.key(text).replaceAll("\\d", "")).matches() && !text.matches("(?s).*\\d\\d.*");
    }

    static boolean isRemark(String cell) {
        return cell.matches(REMARKS);
    }

    static boolean isCstHeading(String cell) {
        return CST_HEADING.matcher(cell).matches();
    }

    /** The negative exponent that a heading gives, if it gives exactly one. */
    static Optional<Integer> power(String heading) {
        List<String> powers = Pattern.compile(POWER)
                .matcher(heading)
                .results()
                .map(found -> found.group(1))
                .toList();
        // "10E-9" is written for both 10⁻⁹ and 10⁻⁸.
        return powers.size() != 1 || heading.matches(".*10 ?[eE].*")
                ? Optional.empty()
                : Optional.of(Integer.valueOf(powers.get(0))).filter(power -> power >= 3 && power <= 15);
    }

    /** From a row's cells with tabs between them. */
    static Optional<CstCell> cst(String line) {
        return CST.matcher(line)
                .results()
                .findFirst()
                .map(found -> new CstCell(measure(found.group(1)), found.group(2)));
    }

    /** Empty too where the name and the code in brackets are those of two states. */
    static Optional<StateCell> state(String cell) {
        Matcher parts = STATE.matcher(cell);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Set<String> codes = Stream.of(parts.group(1), parts.group(2))
                .filter(Objects::nonNull)
                .flatMap(name -> StateNames.state(name).stream())
                .collect(Collectors.toSet());
        return codes.size() == 1
                ? Optional.of(new StateCell(codes.iterator().next(), Objects.requireNonNullElse(parts.group(3), "")))
                : Optional.empty();
    }

    /** Splits values that only spaces separate. A space also groups thousands, so the count of columns decides. */
    static List<String> values(String run, int columns) {
        List<String> grouped =
                GROUPED.matcher(run).results().map(MatchResult::group).toList();
        return grouped.size() >= columns ? grouped : List.of(run.split(" ", -1));
    }

    private static Measure measure(String number) {
        return Labels.find(Measure.class, number.replace(',', '.')).orElseThrow();
    }
}
