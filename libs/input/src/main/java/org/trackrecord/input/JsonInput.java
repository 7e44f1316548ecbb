package org.trackrecord.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trackrecord.json.Labels;

/**
 * One place in a JSON body. Reading it as the wrong type records a fault under its path and gives nothing, so a reader
 * goes on and finds every fault. An absent field and a null are the same.
 */
public final class JsonInput {
    private final JsonNode node;
    private final String path;
    private final Faults faults;

    private JsonInput(JsonNode node, String path, Faults faults) {
        this.node = node;
        this.path = path;
        this.faults = faults;
    }

    public static JsonInput of(JsonNode body) {
        return new JsonInput(body, "", new Faults());
    }

    public Faults faults() {
        return faults;
    }

    public String path() {
        return path;
    }

    public JsonNode node() {
        return node;
    }

    public void fault(String message) {
        faults.add(path, message);
    }

    public boolean present() {
        return !node.isMissingNode() && !node.isNull();
    }

    public JsonInput field(String name) {
        return new JsonInput(node.path(name), path.isEmpty() ? name : path + "." + name, faults);
    }

    /** This place under another path, such as one that names a list's element by its id. */
    public JsonInput at(String otherPath) {
        return new JsonInput(node, otherPath, faults);
    }

    /** This place as a body of its own, whose faults are kept apart and named from here. */
    public JsonInput apart() {
        return of(node);
    }

    /** Records a fault if nothing is here. */
    public JsonInput required() {
        if (!present()) {
            fault("is required");
        }
        return this;
    }

    /** The names of an object's fields. */
    public List<String> names() {
        return as(JsonNode::isObject, "an object").stream()
                .flatMap(object -> object.properties().stream())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Records a fault, with a suggestion, for each field that is not one of these. */
    public JsonInput allowOnly(Collection<String> known) {
        names().stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> field(name).fault(Spelling.notOneOf(name, known)));
        return this;
    }

    public List<JsonInput> elements() {
        int size = as(JsonNode::isArray, "a list").map(JsonNode::size).orElse(0);
        return IntStream.range(0, size)
                .mapToObj(index -> new JsonInput(node.get(index), path + "[" + index + "]", faults))
                .toList();
    }

    public Optional<Double> number() {
        return as(n -> n.isNumber() && Double.isFinite(n.doubleValue()), "a number")
                .map(n -> n.doubleValue() + 0.0); // Adding zero turns -0 into 0.
    }

    /** A number that passes a test, where {@code what} says in words what does: "above 0". */
    public Optional<Double> number(Predicate<Double> test, String what) {
        return number().filter(value -> holds(test.test(value), "must be " + what + ", not " + node));
    }

    public Optional<Long> whole(long least, long most) {
        return number(v -> v == Math.rint(v) && v >= least && v <= most, "a whole number from " + least + " to " + most)
                .map(Double::longValue);
    }

    public Optional<Integer> integer(int least, int most) {
        return whole(least, most).map(Long::intValue);
    }

    public Optional<Boolean> bool() {
        return as(JsonNode::isBoolean, "true or false").map(JsonNode::booleanValue);
    }

    public Optional<String> text(int longest) {
        return as(JsonNode::isTextual, "text")
                .map(JsonNode::textValue)
                .filter(text -> holds(text.length() <= longest, "is longer than " + longest + " characters"))
                .filter(text -> holds(text.codePoints().allMatch(JsonInput::printable), "holds a control character"));
    }

    /** Text that must be there and say something. */
    public Optional<String> requiredText(int longest) {
        return required().text(longest).filter(text -> holds(!text.isBlank(), "must not be empty"));
    }

    public Optional<LocalDate> date() {
        return text(40).flatMap(text -> {
            try {
                return Optional.of(LocalDate.parse(text));
            } catch (DateTimeParseException e) {
                fault(Faults.quote(text) + " is not a date of the form 2013-07-24");
                return Optional.empty();
            }
        });
    }

    /** The constant whose {@code toString()} is the text here. */
    public <T extends Enum<T>> Optional<T> choice(Class<T> type) {
        return text(100).flatMap(text -> {
            Optional<T> constant = Labels.find(type, text);
            if (constant.isEmpty()) {
                fault(Spelling.notOneOf(text, Labels.all(type)));
            }
            return constant;
        });
    }

    private static boolean printable(int c) {
        return c == '\n'
                || c == '\r'
                || c == '\t'
                || !(Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
    }

    private Optional<JsonNode> as(Predicate<JsonNode> type, String what) {
        if (!present()) {
            return Optional.empty();
        }
        if (!type.test(node)) {
            String found = node.isTextual() ? "the text " + Faults.quote(node.textValue()) : node.asText();
            fault("must be " + what + (found.isEmpty() ? "" : ", not " + found));
            return Optional.empty();
        }
        return Optional.of(node);
    }

    private boolean holds(boolean condition, String otherwise) {
        if (!condition) {
            fault(otherwise);
        }
        return condition;
    }
}
