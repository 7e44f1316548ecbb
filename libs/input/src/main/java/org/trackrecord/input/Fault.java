package org.trackrecord.input;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong or odd in the input, with its field or its row and column. Errors and warnings share this form.
 *
 * @param message in the API's English, until it is written for a request. No code reads it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Fault(
        @Nullable String field,
        @Nullable Integer row,
        @Nullable String column,
        String code,
        Map<String, Object> values,
        @InWording String message)
        implements InWording.Owner {

    public Fault(@Nullable String field, @Nullable Integer row, @Nullable String column, Message what) {
        this(field, row, column, what.code(), what.values(), what.toString());
    }

    public static Fault of(Message what) {
        return new Fault(null, null, null, what);
    }

    public static Fault inField(String field, Message what) {
        return new Fault(field, null, null, what);
    }

    /** Rows count from 1, as in a spreadsheet. */
    public static Fault inCell(int row, @Nullable String column, Message what) {
        return new Fault(null, row, column, what);
    }

    @Override
    public Message what() {
        return new Message(code, values);
    }

    public Fault in(Wording wording) {
        return new Fault(field, row, column, code, values, wording.of(what()));
    }

    /** The place and the message in one line. */
    public Message withPlace() {
        if (row == null) {
            return field == null
                    ? what()
                    : Message.of("in-field").with("place", field).with("fault", what());
        }
        return column == null
                ? Message.of("in-row").with("row", row).with("fault", what())
                : Message.of("in-cell").with("row", row).with("column", column).with("fault", what());
    }
}
