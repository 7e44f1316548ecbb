package org.trackrecord.systemtests.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trackrecord.client.ApiClient;
import org.trackrecord.systemtests.harness.BrowserTab;

/**
 * Made-up figures for what the sample does not reach, withdrawn on closing. The set judges 2010 and 2011, whose windows
 * have four years. Every state has the same 10 million train-km, but Serbia a hundred times that.
 */
final class MadeUpFigures implements AutoCloseable {
    static final String SET = "worked-cases";
    private static final String HEADER =
            "state,year,employeesKilled,employeesSeriouslyInjured,passengersKilled,passengersSeriouslyInjured,levelCrossingUsersKilled,levelCrossingUsersSeriouslyInjured,othersKilled,othersSeriouslyInjured,unauthorisedKilled,unauthorisedSeriouslyInjured,significantAccidents,levelCrossingAccidents,trainKm,passengerTrainKm,levelCrossings,trackKm\n";
    private static final int FIRST_YEAR = 2002;

    private final ApiClient agency;
    private final List<String> written = new ArrayList<>();
    private final StringBuilder file = new StringBuilder(HEADER);
    private long position;

    MadeUpFigures(ApiClient agency) {
        this.agency = agency;
    }

    /** Gives the position of the last write. */
    long submit() {
        // Employees killed from 2002 to 2010. Albania passes only without its accident of 2009.
        state("AL", 10_000_000, 1, 1, 1, 1, 1, 1, 2, 9, 1);
        // Bosnia and Herzegovina's NRV is over ten times the European average, which Serbia keeps low.
        state("BA", 10_000_000, 9, 8, 9, 7, 9, 8, 9, 8, 9);
        state("RS", 1_000_000_000, 1, 2, 1, 2, 1, 1, 2, 1, 1);
        agency.post("/api/imports", file.toString()).ok();
        put("/api/reports/RS/2008?source=eurostat", "{\"employeesKilled\": 3}");
        put("/api/accidents/AL/old", "{\"date\": \"2003-05-01\", \"employeesKilled\": 1}");
        put("/api/accidents/AL/lesser", "{\"date\": \"2008-05-01\", \"employeesKilled\": 2}");
        put("/api/accidents/AL/worst", "{\"date\": \"2009-05-01\", \"employeesKilled\": 8}");
        put("/api/accidents/AL/too-large", "{\"date\": \"2007-05-01\", \"employeesKilled\": 30}");
        // Only its declaration shows that no accident of Bosnia and Herzegovina's base years was as bad as that of
        // 2008.
        put("/api/accidents/BA/old", "{\"date\": \"2003-05-01\", \"employeesKilled\": 2}");
        IntStream.rangeClosed(1, 5)
                .forEach(size -> put(
                        "/api/accidents/BA/small-" + size,
                        "{\"date\": \"2004-05-01\", \"employeesSeriouslyInjured\": " + size + "}"));
        put("/api/accidents/BA/new", "{\"date\": \"2008-05-01\", \"employeesKilled\": 3}");
        put("/api/accident-declarations/BA/2002-2005", "{}");
        String set = """
                {"baseFrom": 2002, "baseTo": 2005, "appliesFrom": 2010, "appliesTo": 2011, "binding": false,
                 "poissonBaseline": "base-years", "timetables": {"BA": {"2": {"2011": 3e-7}}},
                 "prevailingSource": "eurostat", "memberStates": ["AL", "BA", "RS"], "note": "%s"}""";
        position = agency.put("/api/reference-sets/" + SET, set.formatted(BrowserTab.HOSTILE.replace("\"", "\\\"")))
                .ok()
                .get("position")
                .asLong();
        return position;
    }

    @Override
    public void close() {
        written.forEach(
                path -> position = agency.delete(path).ok().get("position").asLong());
        agency.get("/api/cases?minPosition=" + position).ok();
    }

    private void state(String state, long trainKm, int... employees) {
        for (int i = 0; i < employees.length; i++) {
            int year = FIRST_YEAR + i;
            int accidents = year == 2009 ? 40 : 10 + i;
            file.append("%s,%d,%d,0,1,%d,%d,3,0,0,2,1,%d,4,%d,%d,%d,800\n"
                    .formatted(state, year, employees[i], i, 1 + i % 3, accidents, trainKm, trainKm / 2, 500 - 10 * i));
            written.add("/api/reports/" + state + "/" + year);
        }
    }

    private void put(String path, String json) {
        agency.put(path, json).ok();
        written.add(path);
    }
}
