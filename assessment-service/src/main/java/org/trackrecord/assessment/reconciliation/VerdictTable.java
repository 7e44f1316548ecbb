package org.trackrecord.assessment.reconciliation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.assessment.cases.CaseId;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.requests.StateNames;
import org.trackrecord.tabular.Footnotes;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;
import org.trackrecord.tabular.TableFile;

/** Reads somebody else's verdicts: a table of year, state, category and class. */
final class VerdictTable {
    private static final int MAX_ROWS = 20_000;

    private static final Set<String> YEAR = LooseText.keys("year,assessment year,année,ano,år");
    private static final Set<String> STATE =
            LooseText.keys("state,member state,country,état,état membre,pays,estado-membro,medlemsstat");
    private static final Set<String> CATEGORY = LooseText.keys(
            "category,risk category,catégorie,catégorie de risque,categoria,categoria de risco,riskkategori");
    private static final Set<String> CLASS =
            LooseText.keys("class,classification,result,verdict,classe,résultat,resultado,resultat");

    /** The API's words, and the Decision's (3.1.5) in the languages that we have read it in. */
    private static final Map<Classification, Set<String>> CLASSES = Map.of(
            Classification.ACCEPTABLE,
            LooseText.keys(
                    "acceptable,acceptable safety performance,performances acceptables en matière de sécurité,"
                            + "performances acceptables,desempenho em matéria de segurança aceitável,aceitável,godtagbar säkerhetsnivå,godtagbar"),
            Classification.POSSIBLE_DETERIORATION,
            LooseText.keys(
                    "possible,possible deterioration,possible deterioration of safety performance,détérioration possible,"
                            + "détérioration possible des performances en matière de sécurité,possível deterioração,"
                            + "possível deterioração do desempenho em matéria de segurança,möjlig försämring,möjlig försämring av säkerheten"),
            Classification.PROBABLE_DETERIORATION,
            LooseText.keys(
                    "probable,probable deterioration,probable deterioration of safety performance,détérioration probable,"
                            + "détérioration probable des performances en matière de sécurité,provável deterioração,"
                            + "provável deterioração do desempenho em matéria de segurança,trolig försämring,trolig försämring av säkerheten"),
            Classification.NOT_ASSESSABLE,
            LooseText.keys("not assessable"));

    private static final Map<Category, Set<String>> CATEGORIES = Map.of(
            Category.PASSENGERS, LooseText.keys("passengers,passagers,passageiros,passagerare"),
            Category.EMPLOYEES, LooseText.keys("employees,staff,personnel,trabalhadores,anställda"),
            Category.LEVEL_CROSSING_USERS,
                    LooseText.keys(
                            "level crossing users,utilisateurs des passages à niveau,utilizadores de passagens de nível,plankorsningstrafikanter"),
            Category.OTHERS, LooseText.keys("others,autres,outros,övriga"),
            Category.UNAUTHORISED,
                    LooseText.keys(
                            "unauthorised,unauthorised persons,unauthorized persons,unauthorised persons on railway premises,"
                                    + "personnes non autorisées,personnes non autorisées se trouvant sur les installations ferroviaires,"
                                    + "pessoas não autorizadas nas instalações ferroviárias,obehöriga personer på järnvägsområdet"),
            Category.SOCIETY,
                    LooseText.keys(
                            "society,whole society,society as a whole,societal risk,société,société dans son ensemble,risque sociétal,"
                                    + "conjunto da sociedade,hela samhället"));

    record Verdict(int row, CaseId about, Classification classification) {}

    private final Map<CaseId, Verdict> verdicts = new LinkedHashMap<>();
    private int rows;

    private VerdictTable() {}

    static List<Verdict> read(TableFile file) {
        VerdictTable reader = new VerdictTable();
        Predicate<Row> isHeader =
                row -> Stream.of(YEAR, STATE, CATEGORY, CLASS).allMatch(names -> row.find(names) >= 0);
        file.readTables(isHeader, Message.of("verdict-table-expected"), table -> {
            List<Integer> known = Stream.of(YEAR, STATE, CATEGORY, CLASS)
                    .map(table.header()::find)
                    .toList();
            IntStream.range(0, table.header().width())
                    .filter(column -> !known.contains(column))
                    .forEach(table::leaveOutColumn);
            table.labelledBy(known);
            table.forEach(row -> reader.take(table, row));
        });
        file.notes().faults().check();
        if (reader.verdicts.isEmpty()) {
            throw file.notes().nothing(Message.of("no-verdict-in-table"));
        }
        return List.copyOf(reader.verdicts.values());
    }

    private void take(Table table, Row row) {
        if (++rows > MAX_ROWS) {
            throw Refusal.tooLarge(Message.of("too-many-verdicts"));
        }
        if (row.filled().size() <= 2
                && Footnotes.year(row.text(table.header().find(YEAR))).isEmpty()) {
            table.note(row);
            return;
        }
        if (!table.fits(row)) {
            return;
        }
        Optional<Integer> year = cell(
                table,
                row,
                YEAR,
                Message.of("verdict-year"),
                text -> Footnotes.year(text).filter(found -> found >= 1000 && found < 3000));
        Optional<String> state = cell(table, row, STATE, Message.of("verdict-state"), StateNames::state);
        Optional<Category> category = cell(
                table,
                row,
                CATEGORY,
                Message.of("verdict-word").with("known", List.of(Category.values())),
                text -> named(CATEGORIES, text));
        Optional<Classification> classification = cell(
                table,
                row,
                CLASS,
                Message.of("verdict-word").with("known", List.of(Classification.values())),
                text -> named(CLASSES, text));
        if (year.isEmpty() || state.isEmpty() || category.isEmpty() || classification.isEmpty()) {
            return;
        }
        Verdict verdict =
                new Verdict(row.number(), new CaseId(year.get(), state.get(), category.get()), classification.get());
        Verdict earlier = verdicts.putIfAbsent(verdict.about(), verdict);
        if (earlier != null && earlier.classification() == verdict.classification()) {
            table.warn(row, -1, Message.of("verdict-repeated").with("row", earlier.row()));
        } else if (earlier != null) {
            table.fault(row, -1, Message.of("verdict-differs").with("row", earlier.row()));
        }
    }

    private static <T> Optional<T> cell(
            Table table, Row row, Set<String> heading, Message unknown, Function<String, Optional<T>> reader) {
        int column = table.header().find(heading);
        table.passOverMarks(row, column);
        Optional<T> value = reader.apply(Footnotes.strip(row.text(column)));
        if (value.isEmpty()) {
            table.fault(row, column, unknown.quoting("text", row.text(column)));
        }
        return value;
    }

    private static <T> Optional<T> named(Map<T, Set<String>> names, String text) {
        String key = LooseText.key(text);
        return names.entrySet().stream()
                .filter(entry -> entry.getValue().contains(key))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
