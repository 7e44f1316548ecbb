package org.trackrecord.standalone.command;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.folder.ProgramFolder;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.standalone.signin.TokenHolder;

/** Loads the sample through the public API. A file in the data folder remembers that it began, and that it ended. */
final class DemoLoader {
    private static final String NOTICE =
            "This demo's data is an unofficial sample, and its results are not the findings of the EU Agency for Railways.";
    private static final String BEGUN = "begun";
    private static final String LOADED = "loaded";
    private static final List<String> REFERENCE_SETS = List.of("2011", "2010-2015");
    private static final int TRIES = 30;

    private final ProgramFolder programs;
    private final DataFolder folder;
    private final boolean wanted;
    private final String stage;

    DemoLoader(ProgramFolder programs, DataFolder folder, boolean wanted) throws IOException {
        this.programs = programs;
        this.folder = folder;
        this.wanted = wanted;
        stage = Files.exists(folder.demo()) ? Files.readString(folder.demo()).strip() : "";
    }

    /** A folder that ever got the sample says so for good. */
    @Nullable
    String notice() {
        return wanted || !stage.isEmpty() ? NOTICE : null;
    }

    static void markLoaded(DataFolder folder) throws IOException {
        folder.write(folder.demo(), LOADED);
    }

    boolean isWanted() {
        return wanted;
    }

    boolean isPending() {
        return wanted && !stage.equals(LOADED);
    }

    void load() throws Exception {
        ApiClient api = DataOption.client(folder, TokenHolder.of(Role.AGENCY, null, "demo"));
        if (stage.isEmpty()
                && !retrying(() -> api.get("/api/reports")).path("items").isEmpty()) {
            throw new CommandFailure("This installation already holds reports, which the sample would overwrite."
                    + " Leave out --demo, or give the demo a folder of its own with --data.");
        }
        folder.write(folder.demo(), BEGUN);
        JsonNode last = retrying(() -> api.upload("/api/imports?source=csi", programs.example("eu-figures.csv")));
        for (String id : REFERENCE_SETS) {
            String set = Files.readString(programs.example("reference-set-" + id + ".json"));
            last = retrying(() -> api.put("/api/reference-sets/" + id, set));
        }
        ApiClient engineer = DataOption.client(folder, TokenHolder.of(Role.ENGINEER, null, "demo"));
        String study = Files.readString(programs.example("demo-study.json"));
        retrying(() -> engineer.put("/api/studies/example", study));
        markLoaded(folder);
        long position = last.required("position").asLong();
        retrying(() -> api.get("/api/cases?minPosition=" + position));
    }

    /** Repeats a call while a service is away. That is safe, since writing the same content again changes nothing. */
    private static JsonNode retrying(Callable<Answer> request) throws Exception {
        Answer answer = request.call();
        for (int tries = 1; answer.status() == 503 && tries < TRIES; tries++) {
            Thread.sleep(1000);
            answer = request.call();
        }
        return answer.ok();
    }
}
