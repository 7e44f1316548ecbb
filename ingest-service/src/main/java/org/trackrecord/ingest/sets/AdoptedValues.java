package org.trackrecord.ingest.sets;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.requests.ReferenceSetInput;
import org.trackrecord.tabular.Cell;
import org.trackrecord.tabular.DecimalMark;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.tabular.NumberText;
import org.trackrecord.tabular.TableFile;

/** The values of the Official Journal's tables as plain rates. */
final class AdoptedValues {
    /** A hundredth of the smallest value ever adopted. Anything less has had its power of ten applied twice. */
    private static final double SMALLEST = 1e-13;

    final Map<String, Map<Measure, Double>> nrvs = new TreeMap<>();
    final Map<Measure, Double> csts = new EnumMap<>(Measure.class);

    private final ImportNotes notes;
    private final Set<DecimalMark> marks;
    private final boolean markStated;
    private final Set<String> refusedHeadings = new HashSet<>();

    private AdoptedValues(ImportNotes notes, Set<DecimalMark> marks, boolean markStated) {
        this.notes = notes;
        this.marks = marks;
        this.markStated = markStated;
    }

    static AdoptedValues read(TableFile file) {
        DecimalMark stated = file.statedMark().orElse(null);
        List<JournalTables.Printed> printed = JournalTables.read(file);
        Set<DecimalMark> proved = printed.stream()
                .filter(value -> value.cell().kind() == Cell.Kind.TEXT)
                .flatMap(value -> NumberText.of(value.cell().text()).proves().stream())
                .collect(Collectors.toSet());
        AdoptedValues values =
                new AdoptedValues(file.notes(), stated != null ? Set.of(stated) : proved, stated != null);
        printed.forEach(values::take);
        file.notes().faults().check();
        if (values.count() == 0) {
            throw file.notes().nothing("The table holds no value.");
        }
        return values;
    }

    int count() {
        return csts.size() + nrvs.values().stream().mapToInt(Map::size).sum();
    }

    private void take(JournalTables.Printed printed) {
        String state = printed.state();
        String name = state == null ? "CST " + printed.measure() : state + " " + printed.measure();
        if (printed.cell().isMissing()) {
            notes.leaveOut("no value is given", name);
            return;
        }
        number(printed).flatMap(number -> rate(printed, number)).ifPresent(rate -> {
            Map<Measure, Double> values =
                    state == null ? csts : nrvs.computeIfAbsent(state, code -> new EnumMap<>(Measure.class));
            Double earlier = values.put(printed.measure(), rate);
            if (earlier != null && !earlier.equals(rate)) {
                refuse(printed, name + " has already been given another value");
            }
        });
    }

    private Optional<BigDecimal> number(JournalTables.Printed printed) {
        Cell cell = printed.cell();
        if (cell.kind() == Cell.Kind.NUMBER) {
            return Optional.of(new BigDecimal(cell.text()));
        }
        NumberText numeral = NumberText.of(cell.text());
        if (!numeral.isNumber()) {
            return refuse(printed, Faults.quote(cell.text()) + " is not a number");
        }
        if (!numeral.isAmbiguous()) {
            return numeral.with(numeral.proves().orElse(DecimalMark.POINT));
        }
        if (marks.size() != 1) {
            return refuse(
                    printed,
                    Faults.quote(cell.text())
                            + " is ambiguous. Say which mark it has with decimal=point or decimal=comma");
        }
        Optional<BigDecimal> number = numeral.with(marks.iterator().next());
        if (!markStated) {
            notes.warn(at(
                    printed,
                    "%s is read as %s, like the table's other numbers"
                            .formatted(Faults.quote(cell.text()), number.orElseThrow())));
        }
        return number;
    }

    private Optional<Double> rate(JournalTables.Printed printed, BigDecimal number) {
        Optional<Integer> power = JournalText.power(printed.heading());
        double rate = number.scaleByPowerOfTen(-power.orElse(0)).doubleValue();
        if (ReferenceSetInput.isPlainRate(rate) && (rate == 0 || rate >= SMALLEST)) {
            return Optional.of(rate);
        }
        String quoted = Faults.quote(printed.cell().text());
        if (power.isPresent() || rate < 0) {
            return refuse(printed, "%s would be %s, which is no plausible rate".formatted(quoted, rate));
        }
        return refusedHeadings.add(printed.heading())
                ? refuse(
                        printed,
                        "the heading %s has no readable power of ten, such as (× 10–9), and %s is no plain rate"
                                .formatted(Faults.quote(printed.heading()), quoted))
                : Optional.empty();
    }

    private <T> Optional<T> refuse(JournalTables.Printed printed, String why) {
        notes.faults().add(at(printed, why));
        return Optional.empty();
    }

    private static Fault at(JournalTables.Printed printed, String message) {
        return Fault.inCell(printed.row(), printed.heading(), message);
    }
}
