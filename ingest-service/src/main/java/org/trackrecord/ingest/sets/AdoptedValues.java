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
import org.trackrecord.input.DecimalMark;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.NumberText;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.requests.ReferenceSetInput;
import org.trackrecord.tabular.Cell;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.tabular.NumberReader;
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
        file.notes().check();
        if (values.count() == 0) {
            throw file.notes().nothing(Message.of("no-value-in-table"));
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
            notes.leaveOut(Message.of("left-no-value"), name);
            return;
        }
        number(printed).flatMap(number -> rate(printed, number)).ifPresent(rate -> {
            Map<Measure, Double> values =
                    state == null ? csts : nrvs.computeIfAbsent(state, code -> new EnumMap<>(Measure.class));
            Double earlier = values.put(printed.measure(), rate);
            if (earlier != null && !earlier.equals(rate)) {
                refuse(printed, Message.of("value-given-twice").with("name", name));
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
            return refuse(printed, NumberReader.notANumber(cell.text()));
        }
        if (!numeral.isAmbiguous()) {
            return numeral.with(numeral.proves().orElse(DecimalMark.POINT));
        }
        if (marks.size() != 1) {
            return refuse(printed, NumberReader.ambiguous(cell.text()));
        }
        Optional<BigDecimal> number = numeral.with(marks.iterator().next());
        if (!markStated) {
            notes.warn(at(printed, NumberReader.readAs(cell.text(), number.orElseThrow())));
        }
        return number;
    }

    private Optional<Double> rate(JournalTables.Printed printed, BigDecimal number) {
        Optional<Integer> power = JournalText.power(printed.heading());
        double rate = number.scaleByPowerOfTen(-power.orElse(0)).doubleValue();
        if (ReferenceSetInput.isPlainRate(rate) && (rate == 0 || rate >= SMALLEST)) {
            return Optional.of(rate);
        }
        String text = printed.cell().text();
        if (power.isPresent() || rate < 0) {
            return refuse(
                    printed,
                    Message.of("implausible-rate").quoting("text", text).with("rate", rate));
        }
        return refusedHeadings.add(printed.heading())
                ? refuse(
                        printed,
                        Message.of("no-power-of-ten")
                                .quoting("heading", printed.heading())
                                .quoting("text", text))
                : Optional.empty();
    }

    private <T> Optional<T> refuse(JournalTables.Printed printed, Message why) {
        notes.faults().add(at(printed, why));
        return Optional.empty();
    }

    private static Fault at(JournalTables.Printed printed, Message message) {
        return Fault.inCell(printed.row(), printed.heading(), message);
    }
}
