package org.trackrecord.assessment.cases;

import java.util.SortedMap;
import java.util.TreeMap;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.eventstore.view.InCollection;

/**
 * The Agency's own words for a year's next draft or edition.
 *
 * @param results by state and category, such as HU-employees
 */
@InCollection("commentaries")
public record Commentary(String set, int year, int revision, String overall, SortedMap<String, String> results)
        implements Entry {
    public static Commentary none(String set, int year) {
        return new Commentary(set, year, 0, "", new TreeMap<>());
    }

    public static String nameOf(Result result) {
        return result.state() + "-" + result.category();
    }

    @Override
    public String key() {
        return "commentaries/" + set + "/" + year;
    }

    /** Empty if it has nothing on that result. */
    public String on(Result result) {
        return results.getOrDefault(nameOf(result), "");
    }
}
